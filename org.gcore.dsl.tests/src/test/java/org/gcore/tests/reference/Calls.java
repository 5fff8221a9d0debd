package org.gcore.tests.reference;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Functions and aggregates, by their names in lower case. */
final class Calls {
    private Calls() {}

    static Object aggregate(String name, List<Object> values, boolean sorted) {
        return switch (name) {
            case "count" -> (long) values.size();
            case "sum" ->
                values.stream()
                        .reduce(
                                0L,
                                (sum, value) -> Scalars.arithmetic("+", sum, Undefined.unless(Number.class, value)));
            case "avg" ->
                values.isEmpty()
                        ? null
                        : Scalars.arithmetic("/", aggregate("sum", values, false), (long) values.size());
            case "min" -> values.stream().min(Scalars::order).orElse(null);
            case "max" -> values.stream().max(Scalars::order).orElse(null);
            case "collect" -> sorted ? values : Scalars.ascending(values);
            default ->
                values.isEmpty()
                        ? null
                        : (sorted ? values : Scalars.ascending(values))
                                .stream()
                                        .map(value -> (String) Scalars.cast(value, "string"))
                                        .collect(Collectors.joining(","));
        };
    }

    static Object function(String name, List<Object> arguments) {
        Object x = arguments.get(0);
        return switch (name) {
            case "coalesce" ->
                arguments.stream().filter(Objects::nonNull).findFirst().orElse(null);
            case "greatest", "least" ->
                aggregate(
                        "least".equals(name) ? "min" : "max",
                        arguments.stream().flatMap(Scalars::ofSet).toList(),
                        false);
            case "size" -> (long) Scalars.members(x).size();
            case "between" -> Scalars.compare(">=", x, arguments.get(1)) && Scalars.compare("<=", x, arguments.get(2));
            default -> arguments.stream().anyMatch(Objects::isNull) ? null : strict(name, x, arguments);
        };
    }

    private static Object strict(String name, Object x, List<Object> arguments) {
        IntFunction<String> text = i -> Undefined.unless(String.class, arguments.get(i));
        DoubleSupplier number = () -> Undefined.unless(Number.class, x).doubleValue();
        Supplier<Data.Ref> object = () -> Undefined.unless(Data.Ref.class, x);
        Supplier<Data.Walk> walk =
                () -> x instanceof Data.Ref stored ? stored.walk() : Undefined.unless(Data.Walk.class, x);
        Supplier<LocalDate> date = () -> LocalDate.from(Undefined.unless(Temporal.class, x));
        return switch (name) {
            case "id" -> x instanceof Data.Walk ? null : Scalars.id(object.get());
            case "labels" ->
                x instanceof Data.Walk
                        ? List.of()
                        : List.copyOf(object.get().thing().labels());
            case "keys" ->
                x instanceof Data.Walk
                        ? List.of()
                        : List.copyOf(object.get().thing().properties().keySet());
            case "source" -> walk.get().first();
            case "target" -> walk.get().last();
            case "nodes" -> walk.get().nodes();
            case "edges" -> walk.get().edges();
            case "cost" -> walk.get().cost();
            case "length" ->
                x instanceof String string
                        ? string.codePoints().count()
                        : (long) (x instanceof List<?> list ? list : walk.get().edges()).size();
            case "abs" -> number.getAsDouble() < 0 ? Scalars.arithmetic("*", -1L, x) : x;
            case "sqrt" -> Scalars.arithmetic("^", number.getAsDouble(), 0.5);
            case "floor" -> (long) Math.floor(number.getAsDouble());
            case "ceil" -> (long) Math.ceil(number.getAsDouble());
            case "round" -> Math.round(number.getAsDouble());
            case "lower" -> text.apply(0).toLowerCase(Locale.ROOT);
            case "upper" -> text.apply(0).toUpperCase(Locale.ROOT);
            case "trim" -> text.apply(0).strip();
            case "substring" ->
                text.apply(0)
                        .codePoints()
                        .skip((Long) arguments.get(1))
                        .limit(arguments.size() > 2 ? (Long) arguments.get(2) : Long.MAX_VALUE)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
            case "contains" -> text.apply(0).contains(text.apply(1));
            case "startswith" -> text.apply(0).startsWith(text.apply(1));
            case "endswith" -> text.apply(0).endsWith(text.apply(1));
            case "log" -> Scalars.arithmetic("+", Math.log(number.getAsDouble()), 0.0);
            case "exp" -> Scalars.arithmetic("+", Math.exp(number.getAsDouble()), 0.0);
            case "split" -> List.of(text.apply(0).replace(text.apply(1), "\0").split("\0", -1));
            case "replace" -> text.apply(0).replace(text.apply(1), text.apply(2));
            case "matches" -> text.apply(0).matches(text.apply(1));
            case "dayofweek" -> (long) date.get().getDayOfWeek().getValue();
            case "hour" -> (long) Undefined.unless(LocalDateTime.class, x).getHour();
            case "minute" -> (long) Undefined.unless(LocalDateTime.class, x).getMinute();
            case "second" -> (long) Undefined.unless(LocalDateTime.class, x).getSecond();
            case "year" -> (long) date.get().getYear();
            case "month" -> (long) date.get().getMonthValue();
            case "day" -> (long) date.get().getDayOfMonth();
            default -> throw new IllegalArgumentException("the reference lacks the function " + name);
        };
    }
}
