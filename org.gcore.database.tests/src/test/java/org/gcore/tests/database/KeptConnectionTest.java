package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gcore.tests.database.Servers.PASSWORD;
import static org.gcore.tests.database.Servers.chains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.groovy.jsr223.dsl.credential.CredentialTraversalSource;
import org.apache.tinkerpop.gremlin.server.auth.SimpleAuthenticator;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.util.GraphFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.run.LogIn;
import org.gcore.dsl.ide.run.Outcome;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ide.run.Queries;
import org.gcore.dsl.ide.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The connection that an editor's worker keeps between runs. */
class KeptConnectionTest {
    @TempDir
    Path folder;

    private final Map<String, LogIn> logIns = new ConcurrentHashMap<>();

    private LocalServer guarded(String users, int port) throws Exception {
        return new LocalServer(settings -> {
            settings.port = port == 0 ? settings.port : port;
            settings.authentication.authenticator = SimpleAuthenticator.class.getName();
            settings.authentication.config = Map.of(SimpleAuthenticator.CONFIG_CREDENTIALS_DB, users);
        });
    }

    private String count(Queries queries, String address) {
        try (Workspace workspace = new Workspace(SourceReader.FILES, () -> {})) {
            Source source = new Source(
                    "a.gcore", folder, "LOAD GRAPH db FROM '" + address + "'; SELECT COUNT(*) MATCH (n) ON db");
            Outcome outcome = queries.run(
                            Preparation.ofAll(workspace.analyse(source)).job())
                    .orTimeout(3, TimeUnit.MINUTES)
                    .join()
                    .outcome();
            return outcome.failure() == null
                    ? outcome.views().get(0).table().rows().toString()
                    : outcome.failure().message();
        }
    }

    @Test
    void aLogInGoesToItsOwnAddressAndARestartedServerIsReachedAgain() throws Exception {
        String users = Files.writeString(
                        folder.resolve("users.properties"),
                        "gremlin.graph=" + TinkerGraph.class.getName()
                                + "\ngremlin.tinkergraph.graphFormat=graphml\ngremlin.tinkergraph.graphLocation="
                                + folder.resolve("users.xml"))
                .toString();
        try (Graph graph = GraphFactory.open(users)) {
            graph.traversal(CredentialTraversalSource.class)
                    .user("reader", PASSWORD)
                    .iterate();
        }
        try (Queries queries = new Queries(
                System.getProperty("java.class.path"),
                List.of(),
                address -> Optional.ofNullable(logIns.get(address)))) {
            String address;
            int port;
            try (LocalServer server = guarded(users, 0)) {
                address = server.serve("g", chains(1));
                port = server.port;
                logIns.put(address, new LogIn("reader", PASSWORD));
                assertThat(count(queries, server.serve("other", chains(1)))).contains("refuses the user");
                assertThat(count(queries, address)).isEqualTo("[[4]]");
            }
            try (LocalServer again = guarded(users, port)) {
                again.serve("g", chains(2));
                assertThat(count(queries, address)).isEqualTo("[[8]]");
            }
        }
    }
}
