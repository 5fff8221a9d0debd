package org.gcore.engine.henshin;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SetOperator;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.engine.emf.Metamodel;

/** Makes a rule of one query. Its matches are the query's bindings. */
final class RuleBuilder {
    private final Rule rule;
    private final Scope scope;

    private RuleBuilder(String name, Names names, Metamodel metamodel) {
        rule = new Rule(name);
        scope = new Scope(rule, names, new Classes(metamodel));
    }

    /** Throws a {@link Failure} at the first part that Henshin cannot express. */
    static Rule of(String name, Query query, Names names, Metamodel metamodel) {
        RuleBuilder builder = new RuleBuilder(name, names, metamodel);
        // The query's own parameters keep their names.
        Syntax.all(query, Parameter.class).forEach(builder.scope::input);
        BasicQuery basic = plain(query);
        if (basic.getMatch() != null) {
            builder.match(basic.getMatch());
        }
        if (basic.getSelect() != null) {
            basic.getSelect().getItems().forEach(builder::output);
        }
        new Creation(builder.scope).build(basic.getConstruct());
        return builder.rule;
    }

    /** The one MATCH with its SELECT or CONSTRUCT. Uniting that with a graph changes nothing, since a rule keeps the model. */
    static BasicQuery plain(Query query) {
        Refusals.requireNo(query.getClauses(), "a PATH or GRAPH clause", null);
        Syntax.all(query, SetOperation.class)
                .forEach(each -> Refusals.requireNo(
                        each.getOperator() == SetOperator.UNION ? null : each,
                        each.getOperator().getName(),
                        null));
        List<QueryBody> parts = Syntax.operands(query.getBody()).stream()
                .filter(BasicQuery.class::isInstance)
                .toList();
        Refusals.requireNo(
                parts.size() == 1 ? null : query,
                "a query that is not one MATCH",
                "give each MATCH a query of its own");
        BasicQuery basic = (BasicQuery) parts.get(0);
        String hint = "a rule finds every match, one by one";
        Refusals.requireNo(basic.getFrom(), "FROM", null);
        Refusals.requireNo(basic.getGroupBy(), "GROUP BY", hint);
        Refusals.requireNo(basic.getHaving(), "HAVING", hint);
        Refusals.requireNo(basic.getOrderBy(), "ORDER BY", hint);
        Refusals.requireNo(basic.getLimit(), "LIMIT", hint);
        Refusals.requireNo(basic.getOffset(), "OFFSET", hint);
        Refusals.requireNo(
                basic.getSelect() != null && basic.getSelect().isDistinct() ? basic.getSelect() : null,
                "DISTINCT",
                hint);
        if (basic.getMatch() != null) {
            List<Block> blocks = basic.getMatch().getBlocks();
            Refusals.requireNo(
                    blocks.subList(1, blocks.size()), "an OPTIONAL block", "export it as a query of its own");
        }
        return basic;
    }

    /** The pairs of nodes of the left side that one object can match. */
    static Stream<Set<Rule.Node>> maySharePair(Scope scope) {
        List<Rule.Node> nodes = scope.rule.left.nodes;
        return IntStream.range(0, nodes.size())
                .boxed()
                .flatMap(i -> nodes.subList(0, i).stream()
                        .filter(other -> scope.classes.meet(nodes.get(i).type, other.type))
                        .map(other -> Set.of(nodes.get(i), other)));
    }

    private void match(Match match) {
        Block written = match.getBlocks().get(0);
        TypedBlock block = new TypedBlock(
                scope.names, scope.classes, Map.of(), written.getPatterns(), Syntax.conjuncts(written.getWhere()));
        block.places.forEach((key, place) -> scope.nodes.put(
                key,
                rule.left.add(
                        key instanceof Symbol symbol ? rule.freeName(symbol.name()) : null,
                        scope.classes.exactly(block.required(key), place))));
        rule.injective = match.isDifferentNodes() | keepsAllApart(block, match.isDifferentNodes());
        List<EReference> references =
                block.references().stream().map(TypedBlock.Reference::type).toList();
        Refusals.requireNo(
                match.isDifferentEdges() && new HashSet<>(references).size() < references.size() ? match : null,
                "DIFFERENT EDGES",
                "write DIFFERENT NODES");
        new Matching(scope, block).build();
    }

    /** Henshin keeps all nodes apart or none, so {@code a <> b} must be said of every pair that could share an object. */
    private boolean keepsAllApart(TypedBlock block, boolean already) {
        Set<Set<Rule.Node>> open = maySharePair(scope).collect(Collectors.toSet());
        Expression first = null;
        for (Expression condition : block.conditions) {
            List<Object> keys = Matching.differing(condition, block);
            Refusals.requireNo(
                    !keys.isEmpty() && keys.get(0) == keys.get(1) ? condition : null, "a test that never holds", null);
            if (open.remove(keys.stream().map(scope.nodes::get).collect(Collectors.toSet())) && first == null) {
                first = condition;
            }
        }
        Refusals.requireNo(
                already || open.isEmpty() ? null : first,
                "that only some of its nodes differ",
                "write MATCH DIFFERENT NODES, which keeps all of them apart");
        return first != null;
    }

    /** A column becomes a parameter that a match gives back. */
    private void output(Item item) {
        Rule.Node node = scope.node(item.getValue());
        if (node != null) {
            if (rule.parameters.stream().noneMatch(each -> each.name.equals(node.name))) {
                rule.parameters.add(new Rule.Parameter(node.name, Rule.Kind.OUT, node.type));
            }
        } else if (Syntax.bare(item.getValue()) instanceof PropertyAccess access
                && scope.node(access.getOwner()) != null) {
            Rule.Node owner = scope.node(access.getOwner());
            giveBack(scope.read(owner, Classes.attribute(owner.type, access.getKey(), access)));
        } else if (!isCountOfAll(item)
                && TokenText.constant(Syntax.bare(item.getValue())).isEmpty()) {
            Term value = scope.values.get(scope.names.symbol(Syntax.variable(item.getValue())));
            Refusals.requireNo(value == null ? item : null, "this column", "select nodes and their properties");
            giveBack(value);
        }
    }

    /** The number of matches. */
    private static boolean isCountOfAll(Item item) {
        return Syntax.bare(item.getValue()) instanceof Call call
                && call.isStar()
                && ((Select) item.eContainer()).getItems().size() == 1;
    }

    private static void giveBack(Term value) {
        if (value.parameter() != null && value.parameter().kind == Rule.Kind.VAR) {
            value.parameter().kind = Rule.Kind.OUT;
        }
    }
}
