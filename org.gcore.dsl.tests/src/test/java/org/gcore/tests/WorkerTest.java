package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.run.Outcome;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ide.run.Queries;
import org.gcore.dsl.ide.workspace.Settings;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The process that keeps an editor's graphs from one run to the next. */
class WorkerTest {
    private static final String ENDLESS = "SELECT SUM(length(p)) MATCH ()-/2000000000 SHORTEST p<(_|_^)*>/->()";
    private static final String HEAP = "-Xmx123m";

    @TempDir
    Path folder;

    private final Workspace workspace = new Workspace(SourceReader.FILES, () -> {});
    private final Queries queries = new Queries(
            System.getProperty("java.class.path"),
            List.of(HEAP, "-XX:TieredStopAtLevel=1"),
            address -> Optional.empty());

    @AfterEach
    void endTheWorker() {
        queries.close();
        workspace.close();
        assertThat(workers()).isEmpty();
    }

    private static List<ProcessHandle> workers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(HEAP))
                .toList();
    }

    private Preparation prepare(String text) {
        return Preparation.ofAll(workspace.analyse(new Source("a.gcore", folder, text)));
    }

    private CompletableFuture<Queries.Finished> start(String text) {
        return queries.run(prepare(text).job());
    }

    private static String told(CompletableFuture<Queries.Finished> run) {
        Outcome outcome = run.orTimeout(3, TimeUnit.MINUTES).join().outcome();
        return outcome.failure() == null
                ? outcome.views().get(0).table().rows().toString()
                : outcome.failure().message();
    }

    @Test
    void keepsAGraphUntilItsFileOrItsSettingsChange() throws IOException {
        Path file = Files.writeString(folder.resolve("g.csv"), "name,part\nold,a\nelse,b\n");
        String query = "LOAD GRAPH g FROM '.'; SELECT n.name MATCH (n {part = 'a'}) ON g";
        assertThat(told(start(query))).isEqualTo("[[old]]");
        List<ProcessHandle> first = workers();
        // A change that the file's size and time do not show proves that it is not read again.
        FileTime written = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, "name,part\nnew,a\nelse,b\n"), written);
        Files.writeString(folder.resolve("saved.gcore"), query);
        assertThat(told(start(query))).isEqualTo("[[old]]");
        Files.writeString(file, "name,part\nnewer,a\n");
        assertThat(told(start(query))).isEqualTo("[[newer]]");

        Files.writeString(file, "name,part\nМир,a\nelse,b\n", Charset.forName("windows-1251"));
        workspace.setSettings(new Settings(true, "g.csv", Map.of(), true, "", "windows-1251", "part"));
        assertThat(prepare("SELECT n.name MATCH (n) ON a").graphs()).isEmpty();
        assertThat(told(start("SELECT n.name MATCH (n) ON a"))).isEqualTo("[[Мир]]");
        assertThat(workers()).hasSize(1).isEqualTo(first);
    }

    @Test
    void aWorkerThatIsStoppedDiesOrFillsItsHeapIsReplaced() throws IOException {
        workspace.setSettings(
                new Settings(true, Gcore.ROOT.resolve("examples/rail.json").toString(), Map.of(), true));
        CompletableFuture<Queries.Finished> first = start("SELECT 1 AS n");
        assertThat(told(first)).isEqualTo("[[1]]");
        assertThat(told(start("SELECT a, b, c, d, e, f, g, h MATCH (a), (b), (c), (d), (e), (f), (g), (h)")))
                .contains("out of memory");
        await().atMost(Duration.ofMinutes(1)).until(() -> workers().isEmpty());

        CompletableFuture<Queries.Finished> stopped = start(ENDLESS);
        await().atMost(Duration.ofMinutes(1)).until(() -> workers().size() == 1);
        stopped.cancel(true);
        await().atMost(Duration.ofMinutes(1)).until(() -> workers().isEmpty());

        CompletableFuture<Queries.Finished> killed = start(ENDLESS);
        await().atMost(Duration.ofMinutes(1)).until(() -> workers().size() == 1);
        workers().get(0).destroyForcibly();
        assertThat(told(killed)).contains("the query's process ended");

        assertThat(told(start("SELECT 2"))).isEqualTo("[[2]]");
        queries.export(first.join().number(), 0, "csv", folder.resolve("first.csv"));
        assertThat(folder.resolve("first.csv")).hasContent("n\n1");
    }

    @Test
    void theOnlyLoadedGraphIsOfferedAsTheDefault() {
        assertThat(prepare("LOAD GRAPH g FROM 'g.csv'; SELECT n MATCH (n)").offered())
                .isEqualTo(folder.resolve("g.csv").toString());
        assertThat(prepare("LOAD GRAPH g FROM 'g.csv'; LOAD GRAPH h FROM 'h.csv'; SELECT n MATCH (n)")
                        .offered())
                .isNull();
    }
}
