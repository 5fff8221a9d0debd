package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gcore.dsl.generator.Groovy.Step;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GremlinFilter;
import org.gcore.dsl.plan.GremlinFilter.Relation;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Type;

/** Writes conditions as filter steps. */
final class TestWriter {
    private final Usage usage;
    private final boolean inFilter;
    private final boolean atStart;

    /**
     * @param inFilter whether the steps stand inside another filter. There TinkerPop 3.7 treats comparing two types as
     *     an error that fails the whole filter, unless local() confines it.
     * @param atStart whether they follow V(), where an index may answer them
     */
    TestWriter(Usage usage, boolean inFilter, boolean atStart) {
        this.usage = usage;
        this.inFilter = inFilter;
        this.atStart = atStart;
    }

    /** Whether the test needs no label, given that the traverser stands on the variable. */
    static boolean readsOnly(GremlinFilter test, Variable variable) {
        if (test instanceof GremlinFilter.OfVariable own) {
            Expr operand = test instanceof GremlinFilter.Is is
                    ? is.operand()
                    : test instanceof GremlinFilter.Has has ? has.operand() : null;
            return own.subject() == variable
                    && (operand == null || operand.variables().isEmpty());
        }
        List<GremlinFilter> parts = parts(test);
        return !parts.isEmpty() && parts.stream().allMatch(part -> readsOnly(part, variable));
    }

    private static List<GremlinFilter> parts(GremlinFilter test) {
        if (test instanceof GremlinFilter.Not not) {
            return List.of(not.test());
        }
        return test instanceof GremlinFilter.All all
                ? all.tests()
                : test instanceof GremlinFilter.Any any ? any.tests() : List.of();
    }

    /** Steps that leave the traverser where it stands. */
    List<Step> filter(GremlinFilter test, Variable current) {
        if (test instanceof GremlinFilter.Is is && is.operand() instanceof Expr.Ref other) {
            return List.of(confined(is.relation(), between(is.subject(), is.relation(), other.variable(), current)));
        }
        Variable subject = subject(test);
        if (subject != null && subject != current) {
            return List.of(where(body(test, current)));
        } else if (test instanceof GremlinFilter.All all) {
            return all.tests().stream()
                    .flatMap(part -> filter(part, current).stream())
                    .toList();
        } else if (test instanceof GremlinFilter.Any any) {
            return List.of(Step.of(
                    "or",
                    any.tests().stream()
                            .map(part -> MoveWriter.anonymous(alternative(part, current)))
                            .toList()));
        } else if (test instanceof GremlinFilter.Not not) {
            return List.of(
                    not.test() instanceof GremlinFilter.HasKey has && has.subject() == current
                            ? Step.of("hasNot", Literals.string(has.key()))
                            : Step.of("not", MoveWriter.anonymous(inside().body(not.test(), current))));
        }
        List<Step> direct = direct(test);
        return direct != null ? direct : List.of(where(body(test, current)));
    }

    /** Steps that give some result exactly if the test holds. */
    List<Step> body(GremlinFilter test, Variable current) {
        List<Step> steps = new ArrayList<>();
        Variable subject = subject(test);
        if (subject != null && subject != current) {
            steps.add(Step.of("select", usage.label(subject)));
        }
        Variable at = subject == null ? current : subject;
        if (test instanceof GremlinFilter.IfBound guarded) {
            // A select, not a filter: TinkerPop reorders filters.
            steps.add(Step.of("select", usage.label(guarded.variable())));
            steps.addAll(body(guarded.test(), guarded.variable()));
        } else if (test instanceof GremlinFilter.Matches matches) {
            steps.addAll(new MoveWriter(usage, at, MoveWriter.Use.EXISTENCE)
                    .write(matches.moves())
                    .steps());
        } else if (test instanceof GremlinFilter.Count count) {
            steps.addAll(new MoveWriter(usage, at, MoveWriter.Use.COUNT)
                    .write(count.moves())
                    .steps());
            steps.addAll(List.of(Step.of("count"), is(count.relation(), count.operand())));
        } else if (test instanceof GremlinFilter.Id id) {
            steps.addAll(List.of(Step.of("id"), is(id.relation(), id.operand())));
        } else if (test instanceof GremlinFilter.HasOneValue one) {
            steps.addAll(
                    List.of(values(one.key()), Step.of("dedup"), Step.of("count"), Step.of("is", Literals.value(1L))));
        } else if (test instanceof GremlinFilter.Has has && direct(has) == null) {
            steps.addAll(againstVariable(has));
        } else {
            steps.addAll(inside().filter(test, at));
        }
        return steps;
    }

    /** The variable at which every part of a test starts; null if there is none, or a label test needs no move. */
    private static Variable subject(GremlinFilter test) {
        if (test instanceof GremlinFilter.OfVariable own) {
            return test instanceof GremlinFilter.Is is && is.operand() instanceof Expr.Ref ? null : own.subject();
        }
        // Under a NOT, selecting a variable that is not bound must not drop the row.
        List<GremlinFilter> parts = parts(test);
        if (!(test instanceof GremlinFilter.All) || parts.get(0) instanceof GremlinFilter.Not) {
            return null;
        }
        Variable first = subject(parts.get(0));
        return parts.stream()
                        .allMatch(part -> subject(part instanceof GremlinFilter.Not not ? not.test() : part) == first)
                ? first
                : null;
    }

    /** The single filter step for a test of the current object; null if it takes a child traversal. */
    private List<Step> direct(GremlinFilter test) {
        if (test instanceof GremlinFilter.Bound) {
            return List.of();
        } else if (test instanceof GremlinFilter.Label label) {
            return List.of(Step.of("hasLabel", Literals.strings(label.anyOf())));
        } else if (test instanceof GremlinFilter.HasKey has) {
            return List.of(Step.of("has", Literals.string(has.key())));
        } else if (test instanceof GremlinFilter.Is is) {
            return List.of(confined(is.relation(), is(is.relation(), is.operand())));
        } else if (test instanceof GremlinFilter.Has has
                && has.operand().variables().isEmpty()) {
            // TinkerGraph's index misses a stored 29 when asked for 29L, and within() does not use it.
            boolean number = has.operand() instanceof Expr.Constant constant && constant.value() instanceof Number;
            Groovy predicate = atStart && number && has.relation() == Relation.EQ
                    ? Groovy.call("P", "within", given(has.operand()))
                    : predicate(has.relation(), has.operand());
            Step step = Step.of("has", Literals.string(has.key()), predicate);
            return List.of(isOfOneType(has) ? step : confined(has.relation(), step));
        }
        return null;
    }

    /** Whether all values of the key can be compared with the constant. */
    private static boolean isOfOneType(GremlinFilter.Has has) {
        Type given = !(has.operand() instanceof Expr.Constant constant)
                ? null
                : constant.value() instanceof String
                        ? Type.STRING
                        : constant.value() instanceof Number ? Type.NUMBER : Type.BOOLEAN;
        return given != null && has.subject().key(has.key()).expressionTypes().equals(Set.of(given));
    }

    private List<Step> againstVariable(GremlinFilter.Has has) {
        TestWriter inside = inside();
        if (has.operand() instanceof Expr.Ref other) {
            return List.of(
                    values(has.key()),
                    inside.confined(
                            has.relation(), Step.of("where", relation(has.relation(), usage.label(other.variable())))));
        }
        Expr.Property other = (Expr.Property) has.operand();
        // The pool of names never gives out one that ends like this.
        Groovy value = Literals.string(has.subject().name() + "." + has.key() + "?");
        return List.of(
                values(has.key()),
                Step.of("as", value),
                Step.of("select", usage.label(other.owner())),
                values(other.key()),
                inside.confined(
                        has.relation(), Step.of("where", relation(has.relation().flipped(), value))));
    }

    /** TinkerPop would fold two tests of one key into a test of one value. */
    private List<Step> alternative(GremlinFilter test, Variable current) {
        Set<Groovy> keys = new HashSet<>();
        return new TestWriter(usage, inFilter, false)
                .filter(test, current).stream()
                        .map(step -> "has".equals(step.name())
                                        && !keys.add(step.arguments().get(0))
                                ? local(step)
                                : step)
                        .toList();
    }

    private Step between(Variable left, Relation relation, Variable right, Variable current) {
        if (current == left) {
            return Step.of("where", relation(relation, usage.label(right)));
        }
        return current == right
                ? Step.of("where", relation(relation.flipped(), usage.label(left)))
                : Step.of("where", usage.label(left), relation(relation, usage.label(right)));
    }

    /** where() gives labels in its child a meaning of their own; filter() does not. */
    private static Step where(List<Step> body) {
        return Step.of(hasLabels(MoveWriter.anonymous(body)) ? "filter" : "where", MoveWriter.anonymous(body));
    }

    private static boolean hasLabels(Groovy code) {
        return code instanceof Groovy.Chain chain
                && chain.steps().stream()
                        .anyMatch(step -> Set.of("as", "where").contains(step.name())
                                || step.arguments().stream().anyMatch(TestWriter::hasLabels));
    }

    private TestWriter inside() {
        return new TestWriter(usage, true, false);
    }

    private Step confined(Relation relation, Step comparison) {
        return inFilter && relation.orders() ? local(comparison) : comparison;
    }

    static Step local(Step step) {
        return Step.of("local", MoveWriter.anonymous(List.of(step)));
    }

    private static Step values(String key) {
        return Step.of("values", Literals.string(key));
    }

    static Step is(Relation relation, Expr operand) {
        return Step.of("is", predicate(relation, operand));
    }

    private static Groovy predicate(Relation relation, Expr operand) {
        if (relation == Relation.EQ && operand instanceof Expr.Constant) {
            return given(operand);
        } else if (relation != Relation.WITHIN && relation != Relation.WITHOUT) {
            return relation(relation, given(operand));
        } else if (given(operand) instanceof Groovy.ListOf list) {
            boolean few = list.members().size() <= Groovy.MOST_ARGUMENTS;
            return Groovy.call("P", name(relation), few ? list.members() : List.of(list));
        }
        // Makes a list of a parameter that holds one value.
        return relation(relation, new Groovy.Wrapped("[] + ", given(operand), ""));
    }

    private static Groovy relation(Relation relation, Groovy operand) {
        return Groovy.call("P", name(relation), operand);
    }

    private static String name(Relation relation) {
        return relation.name().toLowerCase(Locale.ROOT);
    }

    /** A constant or a parameter. */
    static Groovy given(Expr operand) {
        return operand instanceof Expr.Parameter parameter
                ? new Groovy.Wrapped("params[", Literals.string(parameter.name()), "]")
                : Literals.value(((Expr.Constant) operand).value());
    }
}
