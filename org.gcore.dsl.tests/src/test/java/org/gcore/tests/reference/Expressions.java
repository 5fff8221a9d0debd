package org.gcore.tests.reference;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gcore.dsl.model.And;
import org.gcore.dsl.model.Arithmetic;
import org.gcore.dsl.model.BooleanLiteral;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Case;
import org.gcore.dsl.model.CaseBranch;
import org.gcore.dsl.model.Cast;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.Comprehension;
import org.gcore.dsl.model.Exists;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.FloatLiteral;
import org.gcore.dsl.model.Index;
import org.gcore.dsl.model.IntegerLiteral;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.ListLiteral;
import org.gcore.dsl.model.Minus;
import org.gcore.dsl.model.Not;
import org.gcore.dsl.model.NullLiteral;
import org.gcore.dsl.model.NullTest;
import org.gcore.dsl.model.Or;
import org.gcore.dsl.model.Parenthesized;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.SortKey;
import org.gcore.dsl.model.StringLiteral;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.model.TemporalLiteral;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;

/** Evaluates every operand, so that it meets every error that any order of evaluation could. */
final class Expressions {
    private Expressions() {}

    /** True for no condition. */
    static boolean holds(Expression condition, Context at) {
        return condition == null || Boolean.TRUE.equals(value(condition, at));
    }

    static List<Object> values(List<Expression> expressions, Context at) {
        return expressions.stream().map(each -> value(each, at)).toList();
    }

    /** As a value, but a table gives the members of all its cells. */
    static Object whole(Expression expression, Context at) {
        return Syntax.bare(expression) instanceof TableValue table
                ? ((Tables.Table) Evaluator.query(table.getQuery(), at))
                        .rows().stream()
                                .flatMap(row -> Scalars.members(row.get(0)).stream())
                                .filter(Objects::nonNull)
                                .toList()
                : value(expression, at);
    }

    static boolean hasLabels(Object value, List<LabelChoice> choices) {
        return choices.stream()
                .allMatch(choice -> value instanceof Data.Ref ref
                        && !Collections.disjoint(choice.getNames(), ref.thing().labels()));
    }

    static Object value(Expression expression, Context at) {
        if (expression == null || expression instanceof NullLiteral) {
            return null;
        } else if (expression instanceof Parenthesized it) {
            return value(it.getOperand(), at);
        } else if (expression instanceof VariableUse it) {
            return variable(it.getVariable().getName(), at);
        } else if (expression instanceof PropertyAccess it) {
            Object owner = value(it.getOwner(), at);
            return owner == null || owner instanceof Data.Walk
                    ? null
                    : Scalars.ofValues(Undefined.unless(Data.Ref.class, owner).values(it.getKey()));
        } else if (expression instanceof Call it) {
            return Builtin.isAggregate(it)
                    ? aggregate(it, at)
                    : Calls.function(it.getName(), values(it.getArguments(), at));
        } else if (expression instanceof Arithmetic it) {
            return Scalars.arithmetic(it.getOperator(), value(it.getLeft(), at), value(it.getRight(), at));
        } else if (expression instanceof Minus it) {
            return Scalars.arithmetic("*", -1L, value(it.getOperand(), at));
        } else if (expression instanceof Cast it) {
            return Scalars.cast(value(it.getOperand(), at), it.getType());
        } else if (expression instanceof Case it) {
            return it.getBranches().stream()
                    .filter(branch -> it.getSubject() == null
                            ? holds(branch.getCondition(), at)
                            : Scalars.equal(value(it.getSubject(), at), value(branch.getCondition(), at)))
                    .findFirst()
                    .map(CaseBranch::getValue)
                    .or(() -> Optional.ofNullable(it.getOtherwise()))
                    .map(chosen -> value(chosen, at))
                    .orElse(null);
        } else if (expression instanceof TableValue it) {
            List<List<Object>> rows = ((Tables.Table) Evaluator.query(it.getQuery(), at)).rows();
            if (rows.size() > 1) {
                throw new Undefined("several rows");
            }
            return rows.isEmpty() ? null : rows.get(0).get(0);
        }
        return Optional.ofNullable(literal(expression))
                .or(() -> Optional.ofNullable(condition(expression, at)))
                .orElseGet(() -> list(expression, at));
    }

    private static Object literal(Expression expression) {
        if (expression instanceof IntegerLiteral it) {
            return Long.valueOf(it.getDigits());
        } else if (expression instanceof FloatLiteral it) {
            return it.getValue();
        } else if (expression instanceof StringLiteral it) {
            return it.getValue();
        } else if (expression instanceof TemporalLiteral it) {
            return Scalars.cast(it.getText(), it.getType().getName());
        }
        return expression instanceof BooleanLiteral it ? it.isValue() : null;
    }

    private static Boolean condition(Expression expression, Context at) {
        if (expression instanceof And it) {
            return values(it.getOperands(), at).stream().allMatch(Boolean.TRUE::equals);
        } else if (expression instanceof Or it) {
            return values(it.getOperands(), at).stream().anyMatch(Boolean.TRUE::equals);
        } else if (expression instanceof Not it) {
            return !holds(it.getOperand(), at);
        } else if (expression instanceof Comparison it) {
            return Scalars.compare(
                    it.getOperator(),
                    "SUBSET OF".equals(it.getOperator()) ? whole(it.getLeft(), at) : value(it.getLeft(), at),
                    it.getOperator().matches("IN|SUBSET OF") ? whole(it.getRight(), at) : value(it.getRight(), at));
        } else if (expression instanceof NullTest it) {
            return value(it.getOperand(), at) == null != it.isNegated();
        } else if (expression instanceof LabelTest it) {
            return hasLabels(value(it.getOperand(), at), it.getLabels());
        } else if (expression instanceof PatternExpression it) {
            return Matches.exists(it, at);
        } else if (expression instanceof Exists it) {
            Object result = Evaluator.query(it.getQuery(), at);
            return !(result instanceof Data graph ? graph.all("node") : ((Tables.Table) result).rows()).isEmpty();
        }
        return null;
    }

    private static Object list(Expression expression, Context at) {
        if (expression instanceof ListLiteral it) {
            List<Object> members = values(it.getMembers(), at);
            return !it.isRange()
                    ? members
                    : members.stream().anyMatch(Objects::isNull)
                            ? null
                            : LongStream.rangeClosed(
                                            Undefined.unless(Long.class, members.get(0)),
                                            Undefined.unless(Long.class, members.get(1)))
                                    .boxed()
                                    .toList();
        } else if (expression instanceof Comprehension it) {
            String name = it.getVariable().getName();
            return Scalars.members(value(it.getList(), at)).stream()
                    .map(member -> at.bind(name, member))
                    .filter(each -> holds(it.getWhere(), each))
                    .map(each -> it.getValue() == null ? each.row().get(name) : value(it.getValue(), each))
                    .toList();
        }
        Object list = value(((Index) expression).getList(), at);
        Object index = value(((Index) expression).getIndex(), at);
        if (list == null || index == null) {
            return null;
        }
        List<?> members = Undefined.unless(List.class, list);
        long position = Undefined.unless(Long.class, index);
        return position >= members.size() || position < -members.size()
                ? null
                : members.get(Math.floorMod(position, members.size()));
    }

    private static Object variable(String name, Context at) {
        Context.Alias alias = at.aliases().get(name);
        return alias == null ? at.row().get(name) : value(alias.value(), at.withAliases(alias.earlier()));
    }

    private static Object aggregate(Call call, Context at) {
        if (call.isStar()) {
            return at.group().stream()
                    .filter(row -> !row.row().containsKey(Context.UNCOUNTED))
                    .count();
        }
        Map<String, Context.Alias> aliases = new HashMap<>(at.aliases());
        aliases.keySet().removeIf(at.row()::containsKey);
        record Sorted(Object value, List<Object> keys) {}
        List<Expression> keys =
                call.getOrderBy().stream().map(SortKey::getValue).toList();
        List<Object> values = at.group().stream()
                .map(row -> row.withAliases(aliases))
                .flatMap(row -> Scalars.ofSet(value(call.getArguments().get(0), row))
                        .map(value -> new Sorted(value, values(keys, row))))
                .sorted((a, b) -> keys.isEmpty()
                        ? 0
                        : IntStream.range(0, keys.size())
                                .map(i -> Scalars.order(a.keys.get(i), b.keys.get(i))
                                        * (call.getOrderBy().get(i).isDescending() ? -1 : 1))
                                .filter(order -> order != 0)
                                .findFirst()
                                .orElseGet(() -> Scalars.order(a.value, b.value)))
                .map(Sorted::value)
                .toList();
        return Calls.aggregate(call.getName(), call.isDistinct() ? Scalars.distinct(values) : values, !keys.isEmpty());
    }
}
