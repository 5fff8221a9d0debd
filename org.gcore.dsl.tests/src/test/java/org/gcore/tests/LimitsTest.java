package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What docs/limits.md says of refusals, stopping, memory and output, mostly in real processes. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class LimitsTest {
    private static final Path SOCIAL = Gcore.GRAPHS.resolve("social.json");
    /** More rows than any run will see the end of. */
    private static final String ENDLESS = "MATCH (a), (b), (c), (d), (e), (f), (h), (i), (j), (k) ";

    private static final String ROWS = "SELECT a, b, c, d, e, f, h, i, j, k " + ENDLESS;

    @TempDir
    Path folder;

    private static Gcore.Outcome outcome(Process process) throws IOException, InterruptedException {
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Gcore.Outcome(process.waitFor(), "", err);
    }

    private static ProcessBuilder run(String heap, String query, Object... more) {
        return Gcore.process(
                List.of("-Xmx" + heap),
                Stream.concat(Stream.of("run", "-e", query, "--graph", SOCIAL), Stream.of(more))
                        .toArray());
    }

    static Stream<Arguments> beyondLimits() {
        return Stream.of(
                argumentSet("size", "SELECT 1" + " + 1".repeat(3_000_000), "at most 8 MB"),
                argumentSet(
                        "nesting",
                        "SELECT " + "[(".repeat(1_000_000),
                        ":1:108: error: brackets and CASE may be nested at most 100"),
                argumentSet("regex", "SELECT 1 MATCH ()-/<(:a*{1000})*{1000}>/->()", "more than 10000 steps"),
                argumentSet("range", "SELECT size([1..9223372036854775807])", "at most 10000000 integers"));
    }

    @ParameterizedTest
    @MethodSource("beyondLimits")
    void refusesInASmallHeap(String query, String message) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("a.gcore"), query);
        Gcore.Outcome outcome =
                outcome(Gcore.process(List.of("-Xmx256m"), "run", source).start());
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT SUM(a.age + k.age) " + ENDLESS + "WHERE [b, c, d, e] <> [f, h, i, j]",
                "SELECT COUNT(*) MATCH ()-/1000000000 SHORTEST p <(_|_^)*>/->()",
                "SELECT size([x IN [1..100000] WHERE size([y IN [1..100000] WHERE y = x]) > 1])"
            })
    void timeoutStopsAQuery(String query) {
        Gcore.Outcome outcome = Gcore.command("run", "-e", query, "--graph", SOCIAL, "--timeout", "1");
        assertThat(outcome.err()).contains("error", "--timeout").doesNotContain("internal");
        assertThat(outcome.status()).isEqualTo(1);
        Gcore.await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("gcore query")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {ROWS + "ORDER BY k => ORDER BY", "CONSTRUCT (a)-[:r]->() " + ENDLESS + " => CONSTRUCT"})
    void runningOutOfMemoryNamesTheClause(String query, String clause) throws IOException, InterruptedException {
        Gcore.Outcome outcome = outcome(run("96m", query).start());
        assertThat(outcome.err()).contains("ran out of memory for " + clause, "GCORE_JAVA_OPTS=-Xmx");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    @Tag("long")
    void rowsStreamAndAClosedPipeEndsQuietly() throws IOException, InterruptedException {
        Process process = run("96m", ROWS, "--format", "csv").start();
        try (InputStream out = process.getInputStream()) {
            out.skipNBytes(150_000_000);
        }
        Gcore.Outcome outcome = outcome(process);
        assertThat(outcome.err()).doesNotContain("error", "Exception");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void aKillInMidWriteLeavesTheOldOutput() throws IOException, InterruptedException {
        Path output = Files.writeString(folder.resolve("out.csv"), "old");
        for (boolean forcibly : List.of(false, true)) {
            Process process = run("256m", ROWS, "-o", output).start();
            try {
                Gcore.await(() -> Stream.of(folder.toFile().listFiles()).anyMatch(file -> file.length() > 1_000));
            } finally {
                if (forcibly) {
                    process.destroyForcibly();
                } else {
                    process.destroy();
                }
                process.waitFor();
            }
            assertThat(output).hasContent("old");
            assertThat(folder.toFile().list()).hasSize(forcibly ? 2 : 1);
        }
    }

    /** A limit on the size of files fails a write just as a full disk does. */
    @Test
    void aFullDiskLeavesTheOldOutput() throws IOException, InterruptedException {
        Path output = Files.writeString(folder.resolve("out.csv"), "old");
        ProcessBuilder command = run("256m", ROWS, "-o", output);
        command.command().addAll(0, List.of("sh", "-c", "ulimit -f 1000; exec \"$@\"", "sh"));
        Gcore.Outcome outcome = outcome(command.start());
        assertThat(outcome.err()).contains("out.csv: error: cannot write").doesNotContain("\tat ");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }
}
