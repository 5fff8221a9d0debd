package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gcore.engine.input.GraphFiles;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's ways to send a portable script, run as they are written against a stock server. */
class ClientsTest {
    @TempDir
    static Path folder;

    private static StockServer server;

    @BeforeAll
    static void start() throws Exception {
        Contents rail = GraphFiles.read(Gcore.ROOT.resolve("examples/rail.json"));
        server = new StockServer(rail, folder);
        Files.writeString(folder.resolve("trains.groovy"), block("groovy"));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    private static String block(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Gcore.ROOT.resolve("docs/portable.md")));
        assertThat(block.find()).isTrue();
        return block.group(1).replace("localhost:8182", "127.0.0.1:" + server.port);
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    static void needs(String... commands) throws IOException, InterruptedException {
        for (String command : commands) {
            assumeTrue(
                    System.getenv("CI") != null
                            || new ProcessBuilder("sh", "-c", "command -v " + command)
                                            .start()
                                            .waitFor()
                                    == 0,
                    "needs " + command);
        }
    }

    @Test
    void fromJavaScript() throws IOException, InterruptedException {
        needs("npm");
        for (String file : List.of("package.json", "package-lock.json")) {
            Files.copy(Gcore.ROOT.resolve("org.gcore.database.tests/javascript").resolve(file), folder.resolve(file));
        }
        Files.writeString(folder.resolve("send.mjs"), block("js"));
        run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
        assertThat(run("node", "send.mjs").lines()).containsExactly("Frankfurt 65");
    }

    @Test
    void withCurl() throws IOException, InterruptedException {
        needs("curl", "jq");
        assertThat(Gcore.json(run("sh", "-c", block("sh"))).at("/result/data").toString())
                .contains("Frankfurt", "65");
    }
}
