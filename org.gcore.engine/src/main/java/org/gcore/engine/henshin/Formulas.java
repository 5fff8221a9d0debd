package org.gcore.engine.henshin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.gcore.dsl.model.And;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Exists;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.Not;
import org.gcore.dsl.model.Or;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/**
 * Writes conditions on patterns as Henshin's formulas. Henshin always gives the new nodes of a condition objects of their own,
 * while in G-CORE they may share one. So a pattern becomes an alternative for each way in which they can.
 */
final class Formulas {
    private static final int MOST_WAYS = 200;

    private final Scope outer;

    Formulas(Scope outer) {
        this.outer = outer;
    }

    static boolean isNeededFor(Expression condition) {
        return Syntax.all(condition, Expression.class).stream()
                .anyMatch(part ->
                        part instanceof PatternExpression || part instanceof Exists || part instanceof LabelTest);
    }

    Rule.Formula of(Expression written) {
        Expression condition = Syntax.bare(written);
        if (condition instanceof Not not) {
            return not(of(not.getOperand()));
        } else if (condition instanceof And and) {
            return joined("And", and.getOperands().stream().map(this::of));
        } else if (condition instanceof Or or) {
            return joined("Or", or.getOperands().stream().map(this::of));
        } else if (condition instanceof PatternExpression pattern) {
            return nested(condition, List.of(pattern), List.of());
        } else if (condition instanceof Exists exists) {
            BasicQuery query = RuleBuilder.plain(exists.getQuery());
            Refusals.requireNo(query.getConstruct(), "a CONSTRUCT within a condition", "write SELECT 1");
            Refusals.requireNo(
                    query.getMatch() == null
                                    || query.getMatch().isDifferentNodes()
                                    || query.getMatch().isDifferentEdges()
                                    || !Syntax.aggregates(query.getSelect()).isEmpty()
                            ? query
                            : null,
                    "this subquery",
                    "write EXISTS (SELECT 1 MATCH ... WHERE ...)");
            Block block = query.getMatch().getBlocks().get(0);
            return nested(condition, block.getPatterns(), Syntax.conjuncts(block.getWhere()));
        }
        Refusals.requireNo(
                isNeededFor(condition)
                                && !(condition instanceof LabelTest test && outer.node(test.getOperand()) != null)
                        ? condition
                        : null,
                "a pattern or a label as a value",
                "combine such tests with AND, OR and NOT");
        return nested(condition, List.of(), List.of(condition));
    }

    /** The editors show a forbidden part only where a negation stands right before its graph. */
    private static Rule.Formula not(Rule.Formula formula) {
        return formula instanceof Rule.Both both && "Or".equals(both.operator())
                ? new Rule.Both("And", not(both.left()), not(both.right()))
                : new Rule.Not(formula);
    }

    private static Rule.Formula joined(String operator, Stream<Rule.Formula> parts) {
        // A graph with no nodes always matches.
        return parts.reduce((left, right) -> new Rule.Both(operator, left, right))
                .orElse(new Rule.Not(new Rule.Nested(new Rule.Graph(null))));
    }

    private Rule.Formula nested(Expression place, List<? extends Pattern> patterns, List<Expression> where) {
        Map<Object, EClass> known = new HashMap<>();
        outer.nodes.forEach((key, node) -> known.put(key, node.type));
        TypedBlock block = new TypedBlock(outer.names, outer.classes, known, patterns, where);
        Map<Object, Object> objects = new LinkedHashMap<>();
        outer.nodes.forEach((key, node) -> objects.put(key, node.root()));
        List<Object> fresh = block.places.keySet().stream()
                .filter(key -> !known.containsKey(key))
                .toList();
        List<Map<Object, Object>> ways = new ArrayList<>();
        choose(block, fresh, objects, ways, place);
        return joined("Or", ways.stream().filter(way -> keepsApart(block, way)).map(way -> graph(block, way)));
    }

    /** Gives each key an object: a node that is matched already, or the key itself or an earlier one for a new node. */
    private void choose(
            TypedBlock block,
            List<Object> keys,
            Map<Object, Object> objects,
            List<Map<Object, Object>> ways,
            Expression place) {
        if (objects.values().stream()
                .anyMatch(object ->
                        outer.classes.common(types(block, objects, object)).isEmpty())) {
            return;
        } else if (keys.isEmpty()) {
            ways.add(objects);
            Refusals.requireNo(
                    ways.size() > MOST_WAYS ? place : null,
                    "a condition whose nodes can share objects in over " + MOST_WAYS + " ways",
                    "give them labels that tell them apart");
            return;
        }
        Stream.of(Stream.of(keys.get(0)), outer.graph.matched(), objects.values().stream())
                .<Object>flatMap(Function.identity())
                .distinct()
                .forEach(object -> {
                    Map<Object, Object> more = new LinkedHashMap<>(objects);
                    more.put(keys.get(0), object);
                    choose(block, keys.subList(1, keys.size()), more, ways, place);
                });
    }

    private static List<EClass> types(TypedBlock block, Map<Object, Object> objects, Object object) {
        return Stream.concat(
                        object instanceof Rule.Node node ? Stream.of(node.type) : Stream.empty(),
                        objects.keySet().stream()
                                .filter(key -> objects.get(key) == object)
                                .flatMap(key -> block.required(key).stream()))
                .toList();
    }

    /** Two nodes of the left side are sure to differ only if the rule says so. */
    private boolean keepsApart(TypedBlock block, Map<Object, Object> objects) {
        for (Expression condition : block.conditions) {
            List<Object> keys = Matching.differing(condition, block);
            Refusals.requireNo(
                    keys.isEmpty()
                                    || outer.rule.injective
                                    || RuleBuilder.maySharePair(outer).findAny().isEmpty()
                            ? null
                            : condition,
                    "this test while nodes of the MATCH may share an object",
                    "write MATCH DIFFERENT NODES");
            if (!keys.isEmpty() && objects.get(keys.get(0)) == objects.get(keys.get(1))) {
                return false;
            }
        }
        return true;
    }

    private Rule.Formula graph(TypedBlock block, Map<Object, Object> objects) {
        Scope scope = outer.inner();
        Map<Object, Rule.Node> nodes = new HashMap<>();
        block.places.forEach((key, place) -> scope.nodes.put(key, nodes.computeIfAbsent(objects.get(key), object -> {
            EClass type = outer.classes.exactly(types(block, objects, object), place);
            Rule.Node node = object instanceof Rule.Node matched
                    ? scope.graph.image(matched)
                    : scope.graph.add(key instanceof Symbol symbol ? outer.rule.freeName(symbol.name()) : null, type);
            node.type = type;
            return node;
        })));
        new Matching(scope, block).build();
        return new Rule.Nested(scope.graph);
    }
}
