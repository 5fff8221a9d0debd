package org.gcore.runtime.internal.direct;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.apache.tinkerpop.gremlin.process.traversal.Scope;

/** The steps that compute one value from the current one. */
final class ValueSteps {
    private ValueSteps() {}

    /** Null for another step. */
    static UnaryOperator<Object> of(String step, Object[] arguments) {
        if (arguments.length == 0) {
            return switch (step) {
                case "asString" -> String::valueOf;
                case "toUpper" -> text -> ((String) text).toUpperCase(Locale.ROOT);
                case "toLower" -> text -> ((String) text).toLowerCase(Locale.ROOT);
                default -> null;
            };
        } else if (arguments.length == 1 && arguments[0] instanceof String text) {
            return switch (step) {
                case "math" -> math(text);
                case "concat" -> start -> start + text;
                case "conjoin" ->
                    list -> ((List<?>) list).stream().map(String::valueOf).collect(Collectors.joining(text));
                default -> null;
            };
        }
        return "count".equals(step) && arguments[0] == Scope.local ? ValueSteps::size : null;
    }

    private static Object size(Object whole) {
        return (long)
                (whole instanceof Map<?, ?> map ? map.size() : whole instanceof Collection<?> list ? list.size() : 1);
    }

    /** Of the current number, or of the numbers a and b of the current map. */
    private static UnaryOperator<Object> math(String formula) {
        boolean ofMap = formula.matches("a . b");
        Instructions.require(
                ofMap || formula.replaceAll("abs|sqrt|floor|ceil", "").matches("[^A-Za-z]*"));
        Expression expression = new ExpressionBuilder(formula)
                .variables(ofMap ? Set.of("a", "b") : Set.of("_"))
                .implicitMultiplication(false)
                .build();
        return ofMap
                ? map -> expression
                        .setVariable("a", ((Number) ((Map<?, ?>) map).get("a")).doubleValue())
                        .setVariable("b", ((Number) ((Map<?, ?>) map).get("b")).doubleValue())
                        .evaluate()
                : number -> expression
                        .setVariable("_", ((Number) number).doubleValue())
                        .evaluate();
    }
}
