package org.gcore.tests.lsp;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one server, whose default graph is the rail graph. */
abstract class OnRail {
    @TempDir
    static Path root;

    static Client client;

    @BeforeAll
    static void start() throws IOException {
        client = Client.onRail(root);
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    static Client.Document open(String marked) {
        return client.open("untitled:test", marked);
    }
}
