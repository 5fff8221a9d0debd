package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.dsl.generator.Groovy.Step;
import org.gcore.dsl.plan.Aggregation;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Expr.Op;
import org.gcore.dsl.syntax.Builtin;

/** Writes the expressions that the runtime evaluates, over the row {@code it}. */
final class ExprWriter {
    private static final Map<Op, String> COMPARISONS = Map.of(
            Op.EQUAL,
            "equal",
            Op.LESS,
            "less",
            Op.LESS_OR_EQUAL,
            "lessOrEqual",
            Op.GREATER,
            "greater",
            Op.GREATER_OR_EQUAL,
            "greaterOrEqual",
            Op.IN,
            "isIn",
            Op.SUBSET,
            "isSubset",
            Op.HAS_LABEL,
            "hasLabel");
    private static final Set<String> ARITHMETIC =
            Set.of("add", "subtract", "multiply", "divide", "remainder", "power", "negate");
    private static final Map<String, String> OTHER_CLASSES =
            Map.of("property", "Values", "index", "Values", "range", "Values", "reversed", "Walk");

    private final StatementWriter statement;
    private final Usage usage;

    ExprWriter(StatementWriter statement) {
        this.statement = statement;
        this.usage = statement.usage();
    }

    Groovy.Closure function(Expr expr) {
        return Groovy.closure(value(expr));
    }

    Groovy.Closure predicate(Expr expr) {
        return Groovy.closure(condition(expr));
    }

    Groovy.Closure listFunction(List<Expr> exprs) {
        return function(new Expr.Apply(Op.LIST, exprs));
    }

    Groovy value(Expr expr) {
        if (expr instanceof Expr.Constant) {
            return TestWriter.given(expr);
        } else if (expr instanceof Expr.Parameter) {
            return Groovy.call("Values", "of", TestWriter.given(expr));
        } else if (expr instanceof Expr.Ref ref) {
            return Groovy.call("it", "get", usage.column(ref.variable()));
        } else if (expr instanceof Expr.Property property) {
            return property("value", property);
        } else if (expr instanceof Expr.Call call) {
            List<Groovy> arguments = Stream.concat(
                            call.operands().stream().map(this::value),
                            Stream.ofNullable(call.place()).map(Literals::string))
                    .toList();
            String owner = ARITHMETIC.contains(call.function())
                    ? "Arithmetic"
                    : OTHER_CLASSES.getOrDefault(call.function(), "Functions");
            return Groovy.call(owner, call.function(), arguments);
        } else if (expr instanceof Expr.Comprehension each) {
            return Groovy.call(
                    "it",
                    "collect",
                    Literals.string(each.variable().name()),
                    value(each.list()),
                    predicate(each.condition()),
                    function(each.value()));
        } else if (expr instanceof Expr.Subquery subquery) {
            Step answer = subquery.place() == null
                    ? Step.of("any")
                    : Step.of("only", usage.column(subquery.result()), Literals.string(subquery.place()));
            return Groovy.then(statement.pipelines().fromRow(subquery.rows(), subquery.shared()), List.of(answer));
        } else if (expr instanceof Expr.HasNode exists) {
            return Groovy.call("Graphs", "hasNode", statement.graphs().write(exists.graph()));
        }
        return apply((Expr.Apply) expr);
    }

    Groovy property(String method, Expr.Property property) {
        return Groovy.call("it", method, usage.column(property.owner()), Literals.string(property.key()));
    }

    private Groovy apply(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        return switch (apply.op()) {
            case AND, OR ->
                Groovy.infix(
                        apply.op() == Op.AND ? " &&" : " ||",
                        operands.stream().map(each -> enclosed(condition(each))).toList());
            case NOT ->
                operands.get(0).operandsOf(Op.IS_NULL).isEmpty()
                        ? new Groovy.Wrapped("!", enclosed(condition(operands.get(0))), "")
                        : nullTest(operands.get(0).operandsOf(Op.IS_NULL).get(0), " !=");
            case IS_NULL -> nullTest(operands.get(0), " ==");
            case LIST -> new Groovy.ListOf(operands.stream().map(this::value).toList());
            case CASE -> choice(operands);
            default ->
                Groovy.call(
                        "Values",
                        COMPARISONS.get(apply.op()),
                        operands.stream().map(this::value).toList());
        };
    }

    private Groovy nullTest(Expr operand, String operator) {
        return Groovy.infix(operator, List.of(enclosed(value(operand)), Literals.value(null)));
    }

    private Groovy choice(List<Expr> operands) {
        List<Groovy> parts = new ArrayList<>();
        List<String> operators = new ArrayList<>();
        for (int i = 0; i + 1 < operands.size(); i += 2) {
            parts.addAll(List.of(enclosed(condition(operands.get(i))), enclosed(value(operands.get(i + 1)))));
            operators.addAll(List.of(" ?", " :"));
        }
        parts.add(enclosed(value(operands.get(operands.size() - 1))));
        return new Groovy.Infix(parts, operators);
    }

    /** Groovy's truth is not the language's, so anything that may be no boolean is tested for being true. */
    private Groovy condition(Expr expr) {
        boolean isBoolean = expr instanceof Expr.Apply apply && apply.op() != Op.CASE && apply.op() != Op.LIST
                || expr instanceof Expr.Constant constant && constant.value() instanceof Boolean
                || expr instanceof Expr.HasNode;
        return isBoolean ? value(expr) : Groovy.call("Values", "isTrue", value(expr));
    }

    private static Groovy enclosed(Groovy operand) {
        return operand instanceof Groovy.Infix ? new Groovy.Wrapped("(", operand, ")") : operand;
    }

    /** A map from the name of each result to its aggregate. */
    Groovy aggregates(List<Aggregation> aggregations) {
        if (aggregations.isEmpty()) {
            return Groovy.text("[:]");
        }
        return new Groovy.ListOf(aggregations.stream()
                .<Groovy>map(
                        each -> new Groovy.Wrapped(Literals.quote(each.result().name()) + ": ", aggregate(each), ""))
                .toList());
    }

    private Groovy aggregate(Aggregation aggregation) {
        Builtin function = aggregation.function();
        String name = function == Builtin.GROUP_CONCAT
                ? "groupConcat"
                : function.name().toLowerCase(Locale.ROOT);
        boolean mayFail = Set.of(Builtin.SUM, Builtin.AVG, Builtin.GROUP_CONCAT).contains(function);
        Step step = mayFail ? Step.of(name, Literals.string(aggregation.place())) : Step.of(name);
        step = aggregation.argument() == null ? step : step.with(function(aggregation.argument()));
        return Groovy.chain("Aggregate", aggregation.distinct() ? List.of(step, Step.of("distinct")) : List.of(step));
    }
}
