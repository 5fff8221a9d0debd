package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.tests.support.Gcore;

/** What the tests on a Gremlin Server share. */
final class Servers {
    static final String PASSWORD = "s3cret-word";

    private Servers() {}

    /** Chains of four nodes, which share nothing. */
    static GraphTraversalSource chains(int count) {
        TinkerGraph graph = TinkerGraph.open();
        for (int i = 0; i < count; i++) {
            Vertex last = graph.addVertex(T.label, "Start", "n", i);
            for (int step = 1; step < 4; step++) {
                Vertex next = graph.addVertex(T.label, "Stop", "n", step);
                last.addEdge("next", next, "w", step);
                last = next;
            }
        }
        return graph.traversal();
    }

    static void assertFails(Gcore.Outcome outcome, String... said) {
        assertThat(outcome.status()).as(outcome.err()).isOne();
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err().lines().findFirst().orElseThrow())
                .contains("error")
                .contains(said);
        assertThat(outcome.err()).doesNotContain(PASSWORD);
    }
}
