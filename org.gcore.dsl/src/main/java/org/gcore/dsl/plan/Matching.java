package org.gcore.dsl.plan;

import java.util.List;
import java.util.stream.Stream;

/** What a MATCH asks for, before any order is chosen: the first block, then the OPTIONAL ones. */
public record Matching(List<Block> blocks) {
    /**
     * @param nodes the node variables that the block binds
     * @param shared the variables from outside that it reads
     * @param conditions its WHERE and the filters of its patterns
     * @param quote its source text for a comment, or null
     */
    public record Block(
            List<Variable> nodes, List<Atom> atoms, List<Expr> conditions, List<Variable> shared, String quote) {
        /** The variables that it binds. */
        public List<Variable> variables() {
            return Stream.concat(nodes.stream(), atoms.stream().flatMap(atom -> atom.binds().stream()))
                    .toList();
        }
    }
}
