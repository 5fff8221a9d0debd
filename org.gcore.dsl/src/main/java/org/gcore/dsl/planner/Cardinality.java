package org.gcore.dsl.planner;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DataType;
import org.gcore.dsl.types.GraphType;
import org.gcore.dsl.types.KeyType;
import org.gcore.dsl.types.ObjectType;
import org.gcore.dsl.types.ObjectTypes;
import org.gcore.dsl.types.TypeEntry;

/**
 * Estimates from the counts of graph types, as if all values were equally common and all conditions independent. Without counts
 * each is NaN.
 */
final class Cardinality {
    /** For a type whose count is left out, while others have one. */
    private static final double NODES = 1000;

    private static final double EDGES_FOR_NODE = 3;
    private static final double REPEATS_OF_VALUE = 10;

    /** The members of a list that is a parameter. */
    private static final double MEMBERS = 5;

    private final boolean counted;
    private final Map<Atom, Double> pairs = new IdentityHashMap<>();

    Cardinality(Matching.Block block) {
        counted = Stream.concat(block.nodes().stream(), block.atoms().stream().flatMap(atom -> atom.touches().stream()))
                .allMatch(variable ->
                        variable.types().isPresent() && variable.graph().type().hasCounts());
    }

    boolean isCounted() {
        return counted;
    }

    static double count(ObjectType type) {
        if (type.count() != TypeEntry.UNCOUNTED) {
            return type.count();
        }
        return type.kind() == Type.NODE ? NODES : EDGES_FOR_NODE * count(type.sources());
    }

    /** At least one, so that it can divide. */
    static double count(ObjectTypes types) {
        return Math.max(1, types.stream().mapToDouble(Cardinality::count).sum());
    }

    /** Of some nodes, the share that is among others. */
    static double share(ObjectTypes nodes, ObjectTypes among) {
        return nodes.meets(among) ? count(nodes.and(among)) / count(nodes) : 0;
    }

    double objects(Variable variable) {
        return counted ? count(types(variable)) : Double.NaN;
    }

    /** The share of all pairs of its ends that an edge or path joins; for a path, times the walks that it gives for one. */
    double density(Atom atom) {
        return counted
                ? pairs.computeIfAbsent(atom, this::pairs)
                        / objects(atom.touches().get(0))
                        / objects(atom.touches().get(1))
                : Double.NaN;
    }

    private double pairs(Atom atom) {
        ObjectTypes sources = types(atom.touches().get(0));
        ObjectTypes targets = types(atom.touches().get(1));
        if (atom instanceof Atom.Path path && path.walks() instanceof Atom.Computed computed) {
            return count(sources)
                    * new SearchEstimate(path, sources, computed.forwards()).ends(targets)
                    * path.quantifier().count();
        }
        boolean directed = atom instanceof Atom.Edge edge
                ? edge.directed()
                : ((Atom.Stored) ((Atom.Path) atom).walks()).directed();
        ObjectTypes links = types(atom.binds().get(0));
        return between(links, sources, targets) + (directed ? 0 : between(links, targets, sources));
    }

    private static double between(ObjectTypes links, ObjectTypes sources, ObjectTypes targets) {
        return links.stream()
                .mapToDouble(link -> count(link) * share(link.sources(), sources) * share(link.targets(), targets))
                .sum();
    }

    /** How many edges a hop reads at one node, also those that lead to the wrong kind of node. */
    double degree(Atom.Edge edge, boolean backwards) {
        Variable from = backwards ? edge.target() : edge.source();
        GraphType graph = from.graph().type();
        ObjectTypes links = graph.of(Type.EDGE).labelled(types(edge.edge()).labels());
        double out = backwards && edge.directed() ? 0 : between(links, types(from), graph.of(Type.NODE));
        double in = !backwards && edge.directed() ? 0 : between(links, graph.of(Type.NODE), types(from));
        return (out + in) / objects(from);
    }

    /** The share of rows that pass. */
    double share(Expr condition) {
        if (!(condition instanceof Expr.Apply apply)) {
            return Selectivity.of(condition);
        }
        List<Expr> operands = apply.operands();
        return switch (apply.op()) {
            case AND -> operands.stream().mapToDouble(this::share).reduce(1, (a, b) -> a * b);
            case OR ->
                1 - operands.stream().mapToDouble(each -> 1 - share(each)).reduce(1, (a, b) -> a * b);
            case NOT -> operands.get(0) instanceof Expr.Apply ? 1 - share(operands.get(0)) : Selectivity.of(condition);
            case HAS_LABEL ->
                operands.get(0) instanceof Expr.Ref ref
                                && ref.variable().types().isPresent()
                        ? share(types(ref.variable()), types(ref.variable()).labelled(Pushdown.labels(operands.get(1))))
                        : Selectivity.of(condition);
            case IS_NULL -> 1 - present(operands.get(0));
            case EQUAL -> equality(operands.get(0), operands.get(1), condition);
            case IN -> Math.min(1, members(operands.get(1)) * equality(operands.get(0), operands.get(1), condition));
            default -> Selectivity.of(condition);
        };
    }

    private double equality(Expr left, Expr right, Expr condition) {
        double values = Math.max(distinct(left), distinct(right));
        return values == 0 ? Selectivity.of(condition) : present(left) * present(right) / values;
    }

    private static double members(Expr list) {
        if (list instanceof Expr.Constant constant && constant.value() instanceof List<?> values) {
            return values.size();
        }
        return list instanceof Expr.Parameter
                ? MEMBERS
                : Math.max(1, list.operandsOf(Expr.Op.LIST).size());
    }

    /** How many different values it has; 0 if that is not known. */
    private static double distinct(Expr value) {
        Variable object = value instanceof Expr.Ref ref ? ref.variable() : Pushdown.idOwner(value);
        if (object != null) {
            return object.types().map(Cardinality::count).orElse(0.0);
        }
        return value instanceof Expr.Property property
                ? types(property.owner()).having(property.key()).stream()
                        .mapToDouble(type -> distinct(type, type.key(property.key())))
                        .sum()
                : 0;
    }

    private static double distinct(ObjectType type, KeyType key) {
        double guess = key.types().equals(Set.of(DataType.BOOLEAN)) ? 2 : holders(type, key) / REPEATS_OF_VALUE;
        return Math.max(
                1, key.distinct() != TypeEntry.UNCOUNTED ? key.distinct() : key.unique() ? holders(type, key) : guess);
    }

    private static double holders(ObjectType type, KeyType key) {
        return key.required()
                ? count(type)
                : key.count() == TypeEntry.UNCOUNTED ? count(type) / 2 : Math.min(key.count(), count(type));
    }

    /** The share of rows in which it is not null. */
    private static double present(Expr value) {
        if (!(value instanceof Expr.Property property)
                || property.owner().types().isEmpty()) {
            return 1;
        }
        ObjectTypes owners = types(property.owner());
        return owners.having(property.key()).stream()
                        .mapToDouble(type -> holders(type, type.key(property.key())))
                        .sum()
                / count(owners);
    }

    private static ObjectTypes types(Variable variable) {
        return variable.types().orElse(ObjectTypes.NONE);
    }
}
