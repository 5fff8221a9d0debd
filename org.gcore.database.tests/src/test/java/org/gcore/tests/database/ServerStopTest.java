package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gcore.tests.database.Servers.assertFails;
import static org.gcore.tests.database.Servers.chains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries on a Gremlin Server that end before their result is whole. */
class ServerStopTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void stoppingTheCommandStopsTheServersWork(boolean byTimeout) throws Exception {
        Supplier<Boolean> working = () -> Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().startsWith("gremlin-server"))
                .flatMap(thread -> Arrays.stream(thread.getValue()))
                .anyMatch(frame -> frame.getClassName().endsWith("ReducingBarrierStep"));
        String endless =
                "SELECT COUNT(*) MATCH (a), (b), (c), (d), (e), (f) WHERE a <> f AND b <> f AND c <> f AND d <> f AND e <> f";
        try (LocalServer patient = new LocalServer(settings -> settings.evaluationTimeout = 0)) {
            Path errors = folder.resolve("stopped" + byTimeout);
            Process command = Gcore.process(
                            List.of(),
                            "run",
                            "-e",
                            endless,
                            "--graph",
                            patient.serve("g", chains(100)),
                            byTimeout ? "--timeout=15" : "--session")
                    .redirectError(errors.toFile())
                    .start();
            try {
                Gcore.await(working::get);
                if (!byTimeout) {
                    command.destroy();
                }
                assertThat(command.waitFor()).isNotZero();
                assertThat(Files.readString(errors).contains("time limit of 15 s"))
                        .isEqualTo(byTimeout);
                Gcore.await(() -> !working.get());
            } finally {
                command.destroyForcibly();
            }
        }
    }

    @Test
    void aTimeOutInMidResultGivesNoRows() throws Exception {
        try (LocalServer hasty = new LocalServer(settings -> settings.evaluationTimeout = 1500)) {
            String address = hasty.serve(
                    "g",
                    chains(100)
                            .withStrategies(new Watch(result -> LockSupport.parkNanos(result > 200 ? 50_000_000 : 0))));
            assertFails(
                    Gcore.command("run", "-e", "SELECT n MATCH (n)", "--graph", address), "<query>:1:1", "time limit");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SELECT n MATCH (n)", "SELECT SUM(n.n + 1) MATCH (n)", "CONSTRUCT (n) MATCH (n)"})
    void aServerThatDiesInMidResultGivesNoneAndKeepsTheOldFile(String query) throws Exception {
        Process dying = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Dying.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String address = dying.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("ws:"))
                    .findFirst()
                    .orElseThrow();
            Path output = Files.writeString(folder.resolve("out.json"), "old");
            assertFails(
                    Gcore.command("run", "-e", query, "--graph", address, "-o", output),
                    "the connection broke before the result was whole");
            assertThat(output).hasContent("old");
        } finally {
            dying.destroyForcibly();
        }
    }

    /** A server whose process ends after it has sent some results. */
    static final class Dying {
        private Dying() {}

        public static void main(String[] arguments) throws Exception {
            System.out.println(new LocalServer(settings -> {})
                    .serve("g", chains(500).withStrategies(new Watch(result -> {
                        if (result == 1000) {
                            LockSupport.parkNanos(500_000_000);
                            Runtime.getRuntime().halt(1);
                        }
                    }))));
        }
    }
}
