package org.gcore.dsl.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Direction;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Test;
import org.gcore.dsl.plan.Variable;

/** Takes the steps that the block planner chooses: as moves of the open traversal if possible, else in the runtime. */
final class Steps {
    private final Flow flow;
    private final Remainder rest;
    private final Pushdown pushdown;

    Steps(Flow flow, Remainder rest) {
        this.flow = flow;
        this.rest = rest;
        this.pushdown = new Pushdown(flow);
    }

    /** Tests the conditions whose variables are bound: Gremlin's first, since any other closes the traversal. */
    void testReady() {
        List<Condition> ready = rest.conditions().stream()
                .filter(each -> !each.variables().isEmpty() && flow.binds(each.variables()))
                .toList();
        rest.conditions().removeAll(Set.copyOf(ready));
        Comparator<Condition> cheapFirst = Comparator.comparing(each -> hasSubquery(each.expr()));
        List<Condition> left = ready.stream()
                .sorted(cheapFirst)
                .filter(each -> !push(each.expr()))
                .toList();
        left.forEach(each -> flow.filter(each.expr()));
    }

    void test(Expr condition) {
        if (!push(condition)) {
            flow.filter(condition);
        }
    }

    private boolean push(Expr condition) {
        if (condition.variables().stream()
                .anyMatch(each -> !flow.mayBeNull(each) && Expr.isBound(each).equals(condition))) {
            return true;
        }
        Test test = flow.route() == null ? null : pushdown.test(condition);
        if (test != null) {
            flow.move(new Move.Check(test), flow.current());
        }
        return test != null;
    }

    private static boolean hasSubquery(Expr expr) {
        return expr instanceof Expr.Subquery
                || expr instanceof Expr.Apply apply && apply.operands().stream().anyMatch(Steps::hasSubquery);
    }

    /** Starts the flow's first traversal, at given ids if a condition has them. */
    void start(Variable node) {
        List<Expr> ids = List.of();
        for (Condition condition : rest.conditions()) {
            for (List<Expr> sides : condition.sides(true)) {
                if (ids.isEmpty() && Pushdown.idOwner(sides.get(0)) == node) {
                    ids = ids(sides.get(1));
                }
            }
        }
        flow.open(null, new Move.Start(node, ids));
        rest.nodes().remove(node);
    }

    private static List<Expr> ids(Expr given) {
        if (!(given instanceof Expr.Constant constant)) {
            return given instanceof Expr.Parameter ? List.of(given) : List.of();
        }
        List<?> values = constant.value() instanceof List<?> list ? list : Collections.singletonList(constant.value());
        boolean usable = values.stream().allMatch(value -> value instanceof Long || value instanceof String);
        return usable ? values.stream().<Expr>map(Expr.Constant::new).toList() : List.of();
    }

    void hop(Atom.Edge atom, boolean backwards) {
        Variable from = backwards ? atom.target() : atom.source();
        Variable to = backwards ? atom.source() : atom.target();
        if (!flow.sees(from)) {
            flow.open(from, new Move.Start(from, List.of()));
        }
        boolean closes = flow.sees(to);
        boolean rejoins = !closes && flow.isBound(to);
        if (closes && flow.mayBeNull(to)) {
            flow.move(new Move.Check(new Test.Bound(to)), flow.current());
        }
        flow.bind(List.of(atom.edge()));
        List<Test> tests = takeTestsOf(atom.edge());
        List<String> labels = List.of();
        for (int i = 0; i < tests.size() && labels.isEmpty(); i++) {
            if (tests.get(i) instanceof Test.Label label) {
                labels = label.anyOf();
                tests.remove(i);
            }
        }
        Direction direction = !atom.directed() ? Direction.BOTH : backwards ? Direction.IN : Direction.OUT;
        flow.move(new Move.Hop(from, atom.edge(), to, direction, labels, tests, closes), to);
        flow.bind(List.of(from, to));
        rest.done(atom);
        if (rejoins) {
            // The traversal cannot see the node that it has to reach: the join right after it checks that.
            flow.route().rejoined().add(to);
            flow.close();
        }
    }

    private List<Test> takeTestsOf(Variable edge) {
        List<Test> tests = new ArrayList<>();
        rest.conditions().removeIf(condition -> {
            Test test = condition.variables().equals(Set.of(edge)) && !hasSubquery(condition.expr())
                    ? pushdown.test(condition.expr())
                    : null;
            return test != null && tests.add(test);
        });
        return tests;
    }

    void unnest(Atom.Value atom) {
        Expr.Property property = new Expr.Property(atom.owner(), atom.key());
        if (pushdown.isReadable(property)) {
            flow.move(new Move.Unnest(atom.owner(), atom.key(), atom.variable()), null);
        } else {
            flow.add(new Operator.BindEach(atom.variable(), property));
        }
        flow.bind(atom.binds());
        flow.markNullable(atom.variable());
        rest.done(atom);
    }

    void path(Atom.Path atom, boolean backwards) {
        flow.add(
                atom.walks() instanceof Atom.Stored
                        ? new Operator.StoredPaths(atom)
                        : new Operator.Search(atom, backwards));
        flow.bind(atom.touches());
        flow.bind(atom.binds());
        rest.done(atom);
    }

    /** Binds the node to the one that an expression gives, as read in the node's own graph. */
    void identify(Variable node, Expr known, Condition equality) {
        Variable from = known instanceof Expr.Ref ref ? ref.variable() : null;
        if (from != null && from.kind() == Variable.Kind.NODE && flow.sees(from) && from.graph() == node.graph()) {
            flow.move(new Move.Alias(node, from), node);
            flow.bind(List.of(node));
        } else {
            if (from == null) {
                // The pool of names never gives out one that ends like this.
                from = new Variable(node.name() + "?", Variable.Kind.VALUE, null);
                flow.add(new Operator.Bind(from, flow.prepare(known)));
            }
            flow.open(from, new Move.Start(node, List.of()));
        }
        rest.nodes().remove(node);
        rest.conditions().remove(equality);
    }

    /** Adds a part that shares no variable with what is bound: by a hash join if a condition gives keys. */
    void combine(Matching.Block component) {
        List<Remainder.JoinKey> keys = rest.joinKeys(component);
        Flow other = new Flow(null).match(new Matching(List.of(component)));
        rest.done(component);
        if (keys.isEmpty()
                && other.isOneTraversal()
                && flow.route() != null
                && flow.route().graph() == other.route().graph()) {
            // Ids come with a dedup, which in mid-traversal would reach across rows. Their condition is still tested.
            other.route()
                    .moves()
                    .forEach(move -> flow.move(
                            move instanceof Move.Start start ? new Move.Start(start.node(), List.of()) : move,
                            other.current()));
        } else {
            boolean equal = !keys.isEmpty() && keys.get(0).equality();
            List<Expr> ours =
                    keys.stream().map(key -> flow.prepare(key.bound())).toList();
            List<Expr> theirs =
                    keys.stream().map(key -> other.prepare(key.other())).toList();
            flow.add(new Operator.Join(other.pipeline(), ours, theirs, equal));
            if (equal) {
                keys.forEach(key -> rest.conditions().remove(key.condition()));
            }
        }
        flow.bind(component.variables());
        component.variables().stream().filter(other::mayBeNull).forEach(flow::markNullable);
    }
}
