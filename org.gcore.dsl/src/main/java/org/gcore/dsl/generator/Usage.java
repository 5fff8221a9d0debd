package org.gcore.dsl.generator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gcore.dsl.plan.Variable;

/**
 * Which variables a statement reads, so that it labels and carries no others: unlabelled traversers can merge. A
 * statement is written again until a pass learns of no new one.
 */
final class Usage {
    private final Set<Variable> labels = new HashSet<>();
    private final Set<Variable> columns = new HashSet<>();

    /** The variable's name, for a step that reads its label. */
    Groovy label(Variable variable) {
        labels.add(variable);
        return Literals.string(variable.name());
    }

    /** The variable's name, for the runtime to read from a row. */
    Groovy column(Variable variable) {
        columns.add(variable);
        return Literals.string(variable.name());
    }

    Groovy columns(List<Variable> variables) {
        return new Groovy.ListOf(variables.stream().map(this::column).toList());
    }

    boolean needsLabel(Variable variable) {
        return labels.contains(variable);
    }

    boolean needsColumn(Variable variable) {
        return columns.contains(variable);
    }

    int size() {
        return labels.size() + columns.size();
    }
}
