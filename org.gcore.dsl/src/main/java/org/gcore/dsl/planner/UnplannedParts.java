package org.gcore.dsl.planner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Variable;

/** The part of a block that is not planned yet. */
final class UnplannedParts {
    private final PipelineBuilder builder;
    private final Set<Variable> nodes;
    private final List<Atom> atoms;
    private final List<Condition> conditions;
    private final Map<Variable, Double> firstSelectivities;
    /** Of the whole block. */
    private final Map<Variable, List<Atom>> incident = new HashMap<>();

    /** Conditions are only ever taken away, so their number tells whether these still hold. */
    private Map<Variable, Double> selectivities;

    private int conditionsCounted = -1;

    UnplannedParts(Matching.Block block, PipelineBuilder builder) {
        this.builder = builder;
        List<Condition> original = block.conditions().stream()
                .map(Condition::new)
                .sorted(CanonicalOrder.conditions())
                .toList();
        CanonicalOrder order = new CanonicalOrder(block.atoms(), original);
        nodes = block.nodes().stream()
                .filter(node -> !builder.isBound(node))
                .sorted(order.nodes())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        atoms = new ArrayList<>(block.atoms());
        atoms.sort(order.atoms());
        atoms.forEach(atom -> atom.touches()
                .forEach(end -> incident.computeIfAbsent(end, absent -> new ArrayList<>())
                        .add(atom)));
        conditions = new ArrayList<>(original);
        firstSelectivities = Selectivity.byVariable(original);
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
        if (conditionsCounted != conditions.size()) {
            conditionsCounted = conditions.size();
            selectivities = Selectivity.byVariable(conditions);
        }
        return selectivities.getOrDefault(variable, 1.0);
    }

    boolean isRead(Atom.Value value) {
        return conditions.stream().anyMatch(each -> each.variables().contains(value.variable()));
    }

    /** The tests of the node's labels and of its keys or id against given values; none unless one is of the latter kind. */
    List<Condition> lookUp(Variable node) {
        List<Condition> own = conditions.stream()
                .filter(each -> each.variables().equals(Set.of(node)))
                .filter(each -> each.isLookUp()
                        || !each.expr().operandsOf(Expr.Op.HAS_LABEL).isEmpty())
                .toList();
        return own.stream().anyMatch(Condition::isLookUp) ? own : List.of();
    }

    /** The label tests of the node that are left. */
    List<List<String>> labels(Variable node) {
        return conditions.stream()
                .map(each -> each.expr().operandsOf(Expr.Op.HAS_LABEL))
                .filter(operands -> !operands.isEmpty() && operands.get(0).equals(new Expr.Ref(node)))
                .map(operands -> Pushdown.labels(operands.get(1)))
                .toList();
    }

    boolean isDeadEnd(Variable node) {
        return nodes.contains(node) && incident(node).size() == 1;
    }

    private List<Atom> incident(Variable node) {
        return incident.getOrDefault(node, List.of());
    }

    /** The node, and those that the atoms which are left connect it with. */
    Set<Variable> ahead(Variable node) {
        Set<Atom> left = Collections.newSetFromMap(new IdentityHashMap<>());
        left.addAll(atoms);
        Set<Variable> seen = new HashSet<>(List.of(node));
        for (Deque<Variable> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            incident(open.poll()).stream()
                    .filter(left::remove)
                    .forEach(atom -> atom.touches().stream().filter(seen::add).forEach(open::add));
        }
        return seen;
    }

    boolean wasSelective(Variable variable) {
        return firstSelectivities.getOrDefault(variable, 1.0) <= Selectivity.LOOK_UP;
    }

    /** A selective edge next to a node counts too, but less: no index leads to it. */
    double startSelectivity(Variable node) {
        double bestEdge = incident(node).stream()
                .filter(Atom.Edge.class::isInstance)
                .mapToDouble(atom -> selectivity(atom.binds().get(0)))
                .filter(share -> share <= Selectivity.LOOK_UP)
                .min()
                .orElse(1);
        return selectivity(node) * Math.sqrt(bestEdge);
    }

    /** Twice the edges that a match from this node would follow against their direction, and one if it has to come back here. */
    int detours(Variable node) {
        int detours = incident(node).size() > 1 ? 1 : 0;
        Set<Variable> seen = new HashSet<>(List.of(node));
        for (Deque<Variable> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            Variable at = open.poll();
            for (Atom atom : incident(at)) {
                for (Variable next : atom.touches()) {
                    if (seen.add(next)) {
                        open.add(next);
                        detours += atom instanceof Atom.Edge edge && edge.directed() && edge.target() == at ? 2 : 0;
                    }
                }
            }
        }
        return detours;
    }

    /** The parts that are left, each found from its first node in the given order. */
    List<Matching.Block> components(Comparator<Variable> order) {
        List<Matching.Block> components = new ArrayList<>();
        for (Variable node : nodes.stream().sorted(order).toList()) {
            if (components.stream().noneMatch(component -> component.nodes().contains(node))) {
                components.add(component(node));
            }
        }
        return components;
    }

    /** All that is connected to the node and reads nothing bound, as a block of its own. */
    private Matching.Block component(Variable node) {
        Set<Variable> variables = new HashSet<>(List.of(node));
        Set<Atom> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        int size = -1;
        while (size < taken.size()) {
            size = taken.size();
            for (Atom atom : atoms) {
                boolean free = atom.touches().stream().noneMatch(builder::isBound)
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

    /** The conditions that give keys to join what is bound with the component: all equalities, or else one IN. */
    List<JoinKey> joinKeys(Matching.Block component) {
        List<JoinKey> equalities = joinKeys(component, false).toList();
        return equalities.isEmpty() ? joinKeys(component, true).limit(1).toList() : equalities;
    }

    private Stream<JoinKey> joinKeys(Matching.Block component, boolean orMembership) {
        return conditions.stream()
                .flatMap(condition -> condition.sides(orMembership).stream()
                        .filter(sides -> sides.stream()
                                .noneMatch(side -> side.variables().isEmpty()))
                        .filter(sides -> builder.binds(sides.get(0).variables())
                                && component
                                        .variables()
                                        .containsAll(sides.get(1).variables()))
                        .map(sides -> new JoinKey(condition, sides.get(0), sides.get(1), !orMembership)));
    }

    record JoinKey(Condition condition, Expr bound, Expr other, boolean equality) {}
}
