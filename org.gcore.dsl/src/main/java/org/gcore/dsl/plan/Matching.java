package org.gcore.dsl.plan;

import java.util.List;
import java.util.stream.Stream;

/** What a MATCH asks for, before any order is chosen: the sources of FROM, the first block, then the OPTIONAL ones. */
public record Matching(List<Input> inputs, List<Block> blocks) {
    public Matching(List<Block> blocks) {
        this(List.of(), blocks);
    }

    /** A source of FROM. It extends each row so far. */
    public sealed interface Input {}

    public record Members(Variable variable, Expr list, String quote) implements Input {}

    /** The rows of all the tables. {@code columns} has a variable for each of their columns, or null for one that is not read. */
    public record Tables(List<Table> tables, List<Variable> columns, List<Variable> shared) implements Input {}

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
