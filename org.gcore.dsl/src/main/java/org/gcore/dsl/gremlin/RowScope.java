package org.gcore.dsl.gremlin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.planner.PipelineBuilder;

/** Where the steps so far have put the variables of a row, and where the traverser stands. */
final class RowScope {
    /**
     * A value that is read out of another object, such as a group.
     *
     * @param holder null if the term may start anywhere
     * @param absent whether an OPTIONAL block may have left the holder unbound
     * @param field what has to be noted as read, for the holder to have it; or null
     */
    record Held(Variable holder, Term term, boolean absent, Variable field) {}

    /** Null if it stands on no known variable. */
    Variable at;

    /** Whether later steps of the match may still drop the row, so that a variable may not be of its final types. */
    boolean provisional;

    final Map<Variable, ValueType> labelled = new LinkedHashMap<>();
    final Map<Expr, Held> held = new LinkedHashMap<>();

    /** Computed where they are read, so after a LIMIT, and never for a row that does not read them. */
    final Map<Variable, Expr> deferred = new HashMap<>();

    /** The hop that bound each edge. */
    final Map<Variable, Move.Hop> hops = new HashMap<>();

    RowScope copy() {
        RowScope copy = new RowScope();
        copy.become(this);
        return copy;
    }

    void become(RowScope other) {
        at = other.at;
        provisional = other.provisional;
        replace(labelled, other.labelled);
        replace(held, other.held);
        replace(deferred, other.deferred);
        replace(hops, other.hops);
    }

    private static <K, V> void replace(Map<K, V> own, Map<K, V> other) {
        own.clear();
        own.putAll(other);
    }

    /** For steps that come after the traverser has moved on. */
    RowScope away() {
        RowScope copy = copy();
        copy.at = null;
        return copy;
    }

    /** The traverser has come to stand on the variable. */
    void bind(Variable variable, ValueType type) {
        labelled.put(variable, type);
        held.remove(new Expr.Ref(variable));
        at = variable;
    }

    /** The term starts where the traverser stands now. */
    void hold(Expr value, Term term, Variable field) {
        held.put(value, new Held(at, term, false, field));
    }

    boolean has(Variable variable) {
        return labelled.containsKey(variable) || held.containsKey(new Expr.Ref(variable));
    }

    /** Takes over what an OPTIONAL block has bound. */
    void addOptional(RowScope block) {
        block.labelled.forEach((variable, type) -> {
            if (!has(variable) && !deferred.containsKey(variable)) {
                labelled.put(variable, type.nullIf(true));
            }
        });
        block.held.forEach((value, its) -> held.putIfAbsent(value, new Held(its.holder, its.term, true, its.field)));
        hops.putAll(block.hops);
        at = null;
    }

    /** Notes that a node or an edge has one of the labels. */
    void narrow(Variable variable, List<String> anyOf) {
        labelled.computeIfPresent(
                variable,
                (same, type) -> type.objects() == null
                        ? type
                        : type.among(type.objects().labelled(anyOf)));
    }

    /** The match is complete. */
    void settle() {
        labelled.replaceAll(
                (variable, type) -> variable.types().map(type::among).orElse(type));
        provisional = false;
    }

    /** To plan a condition or a subquery as part of this traversal, which reads the graph. */
    PipelineBuilder planner(GraphRef graph) {
        // To the planner, a variable that is no node or edge holds one value of a property.
        List<Variable> plain = labelled.keySet().stream()
                .filter(variable -> variable.kind() != Variable.Kind.VALUE
                        || labelled.get(variable).isScalar())
                .toList();
        return PipelineBuilder.inTraversal(
                graph,
                plain,
                plain.stream()
                        .filter(variable -> labelled.get(variable).nullable())
                        .toList(),
                at);
    }
}
