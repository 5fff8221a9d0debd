package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    @Test
    void followsSourcesAndTheirImports(@TempDir Path folder) throws Exception {
        Path library = Files.writeString(folder.resolve("library.gcore"), "GRAPH VIEW v AS (CONSTRUCT (:Old))");
        Path source = Files.writeString(
                Files.createDirectory(folder.resolve("queries")).resolve("a.gcore"), "IMPORT '../library.gcore'; v");
        Path script = source.resolveSibling("a.groovy");
        Thread watcher = new Thread(() -> Gcore.command("compile", "--watch", source.getParent()));
        watcher.start();
        try {
            await().untilAsserted(() -> assertThat(script).content().contains("Old"));
            Files.writeString(library, "GRAPH VIEW v AS (CONSTRUCT (:Newer))");
            await().untilAsserted(() -> assertThat(script).content().contains("Newer"));
            Files.writeString(source, "SELECT (");
            await().untilAsserted(() -> assertThat(script).content().contains("out of date"));
            Files.delete(source);
            await().untilAsserted(() -> assertThat(script).doesNotExist());
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }
}
