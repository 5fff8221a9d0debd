package org.gcore.dsl.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Variable;

/** The part of a block that is not planned yet. */
final class Remainder {
    private final Flow flow;
    private final Set<Variable> nodes;
    private final List<Atom> atoms;
    private final List<Condition> conditions;
    private final List<Condition> original;

    Remainder(Matching.Block block, Flow flow) {
        this.flow = flow;
        nodes = block.nodes().stream()
                .filter(node -> !flow.isBound(node))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        atoms = new ArrayList<>(block.atoms());
        original = block.conditions().stream().map(Condition::new).toList();
        conditions = new ArrayList<>(original);
    }

    Set<Variable> nodes() {
        return nodes;
    }

    List<Atom> atoms() {
        return atoms;
    }

    List<Condition> conditions() {
        return conditions;
    }

    boolean isMatched() {
        return nodes.isEmpty() && atoms.isEmpty();
    }

    void done(Atom atom) {
        atoms.removeIf(each -> each == atom);
        atom.touches().forEach(nodes::remove);
    }

    void done(Matching.Block component) {
        component.nodes().forEach(nodes::remove);
        component.atoms().forEach(this::done);
        conditions.removeIf(condition -> component.conditions().stream().anyMatch(each -> each == condition.expr()));
    }

    double selectivity(Variable variable) {
        return Selectivity.of(variable, conditions);
    }

    boolean wasSelective(Variable variable) {
        return Selectivity.of(variable, original) <= Selectivity.LOOK_UP;
    }

    /** A selective edge next to a node counts too, but less: no index leads to it. */
    double startSelectivity(Variable node) {
        double bestEdge = atoms.stream()
                .filter(atom -> atom instanceof Atom.Edge && atom.touches().contains(node))
                .mapToDouble(atom -> selectivity(atom.binds().get(0)))
                .filter(share -> share <= Selectivity.LOOK_UP)
                .min()
                .orElse(1);
        return selectivity(node) * Math.sqrt(bestEdge);
    }

    /** All that is connected to the node and reads nothing bound, as a block of its own. */
    Matching.Block component(Variable node) {
        Set<Variable> variables = new HashSet<>(List.of(node));
        Set<Atom> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        int size = -1;
        while (size < taken.size()) {
            size = taken.size();
            for (Atom atom : atoms) {
                boolean free = atom.touches().stream().noneMatch(flow::isBound)
                        && !(atom instanceof Atom.Path path && !path.needs().isEmpty());
                if (free && !Collections.disjoint(atom.touches(), variables) && taken.add(atom)) {
                    variables.addAll(atom.touches());
                    variables.addAll(atom.binds());
                }
            }
        }
        return new Matching.Block(
                nodes.stream().filter(variables::contains).toList(),
                atoms.stream().filter(taken::contains).toList(),
                conditions.stream()
                        .filter(each -> !each.variables().isEmpty() && variables.containsAll(each.variables()))
                        .map(Condition::expr)
                        .toList(),
                List.of(),
                null);
    }

    /** The sides of an = or IN between what is bound and the component, in that order. */
    Optional<List<Expr>> joinKeys(Matching.Block component) {
        return conditions.stream()
                .flatMap(condition -> condition.sides(true).stream())
                .filter(sides ->
                        sides.stream().noneMatch(side -> side.variables().isEmpty()))
                .filter(sides -> flow.binds(sides.get(0).variables())
                        && component.variables().containsAll(sides.get(1).variables()))
                .findFirst();
    }
}
