package org.example.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.junit.jupiter.api.Test;

class ReachTest {
    @Test
    void runsTheGeneratedScript() throws Exception {
        assertThat(Reach.from("josh", TinkerFactory.createModern().traversal()))
                .toIterable()
                .map(Object::toString)
                .containsExactly("{name=[lop], steps=1}", "{name=[ripple], steps=1}");
    }
}
