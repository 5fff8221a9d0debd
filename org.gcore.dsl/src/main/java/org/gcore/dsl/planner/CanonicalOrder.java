package org.gcore.dsl.planner;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Variable;

/** Sorts the parts of a block by what they say, so that the order in which they are written does not choose the plan. */
final class CanonicalOrder {
    /** How many edges far a node's surroundings tell it from another. */
    private static final int REACH = 3;

    private final Map<Variable, String> own = new HashMap<>();
    private Map<Variable, Integer> surroundings = Map.of();

    CanonicalOrder(List<Atom> atoms, List<Condition> conditions) {
        conditions.stream()
                .sorted(conditions())
                .forEach(condition -> condition
                        .variables()
                        .forEach(variable -> own.merge(variable, condition.form(), String::concat)));
        for (int round = 0; round < REACH; round++) {
            Map<Variable, Integer> wider = new HashMap<>();
            for (Atom atom : atoms) {
                boolean directed = !(atom instanceof Atom.Edge edge) || edge.directed();
                for (int end = 0; end < atom.touches().size(); end++) {
                    wider.merge(atom.touches().get(end), (form(atom) + (directed ? end : -1)).hashCode(), Integer::sum);
                }
            }
            surroundings = wider;
        }
    }

    /** Labels, as people write them; then what keeps least. */
    static Comparator<Condition> conditions() {
        return Comparator.comparing((Condition each) ->
                        each.expr().operandsOf(Expr.Op.HAS_LABEL).isEmpty())
                .thenComparingDouble(Condition::selectivity)
                .thenComparing(Condition::form);
    }

    Comparator<Variable> nodes() {
        return Comparator.comparing((Variable node) -> form(node)).thenComparing(Variable::name);
    }

    Comparator<Atom> atoms() {
        return Comparator.comparing(this::form);
    }

    private String form(Variable variable) {
        return own.getOrDefault(variable, "").hashCode() + "/" + surroundings.getOrDefault(variable, 0);
    }

    private String form(Atom atom) {
        Stream<String> ends = atom.touches().stream().map(this::form);
        return own.getOrDefault(atom.binds().get(0), "")
                + (atom instanceof Atom.Edge edge && !edge.directed() ? ends.sorted() : ends).toList();
    }

    /** An expression without its variables. */
    static String form(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            Stream<String> operands = apply.operands().stream().map(CanonicalOrder::form);
            return apply.op()
                    + (Set.of(Expr.Op.AND, Expr.Op.OR, Expr.Op.EQUAL).contains(apply.op())
                                    ? operands.sorted()
                                    : operands)
                            .toList()
                            .toString();
        } else if (expr instanceof Expr.Call call) {
            return call.function()
                    + call.operands().stream().map(CanonicalOrder::form).toList();
        } else if (expr instanceof Expr.Subquery subquery && subquery.match() != null) {
            return subquery.match().blocks().stream()
                    .map(block -> block.atoms().size()
                            + block.conditions().stream()
                                    .map(CanonicalOrder::form)
                                    .sorted()
                                    .toList()
                                    .toString())
                    .toList()
                    .toString();
        } else if (expr instanceof Expr.Property property) {
            return property.key();
        }
        return expr instanceof Expr.Constant || expr instanceof Expr.Parameter ? expr.toString() : "";
    }
}
