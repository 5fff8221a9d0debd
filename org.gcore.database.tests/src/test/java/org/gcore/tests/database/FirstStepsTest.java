package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's first page, pasted into a shell block by block. */
class FirstStepsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```\\s*(?:```text\n(.*?)```)?");

    @Test
    void eachCommandPrintsWhatThePageShows(@TempDir Path work, @TempDir Path tools) throws Exception {
        ClientsTest.needs("curl", "jq");
        Path launcher = Files.writeString(
                tools.resolve("gcore"),
                Gcore.process(List.of()).command().stream()
                        .map(word -> "'" + word + "'")
                        .collect(Collectors.joining(" ", "#!/bin/sh\nexec ", " \"$@\"\n")));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        List<MatchResult> blocks = BLOCK.matcher(Files.readString(Gcore.ROOT.resolve("docs/first-steps.md")))
                .results()
                .toList();
        assertThat(blocks).hasSizeGreaterThan(5);
        StockServer server = new StockServer(new Contents(), tools);
        try {
            for (MatchResult block : blocks) {
                ProcessBuilder shell = new ProcessBuilder(
                                "sh", "-ec", block.group(1).replace("localhost:8182", "127.0.0.1:" + server.port))
                        .directory(work.toFile())
                        .redirectErrorStream(true);
                shell.environment().merge("PATH", tools.toString(), (path, own) -> own + File.pathSeparator + path);
                Process process = shell.start();
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

                assertThat(process.waitFor()).as(output).isZero();
                assertThat(output).as(block.group(1)).isEqualTo(block.group(2) == null ? "" : block.group(2));
            }
        } finally {
            server.close();
        }
        assertThat(work.resolve("needs.html")).content().contains("needs", "ledger");
    }
}
