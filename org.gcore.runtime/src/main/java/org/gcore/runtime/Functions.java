package org.gcore.runtime;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Ordering;
import org.gcore.runtime.internal.value.Texts;
import org.gcore.runtime.internal.value.Types;

/** The language's functions, under their own names. Null in gives null out, but for size, coalesce, greatest and least. */
public final class Functions {
    private static final double LONG_RANGE = 0x1p63;

    private Functions() {}

    public static Object id(Object object, String place) {
        return ofObject("id", object, place, Elements::id);
    }

    public static Object labels(Object object, String place) {
        return ofObject("labels", object, place, Elements::labels);
    }

    public static Object keys(Object object, String place) {
        return ofObject(
                "keys", object, place, owner -> Elements.attributes(owner).keys());
    }

    public static Object source(Object edge, String place) {
        return of("source", Edge.class, "an edge", edge, place, Edge::outVertex);
    }

    public static Object target(Object edge, String place) {
        return of("target", Edge.class, "an edge", edge, place, Edge::inVertex);
    }

    public static Object nodes(Object path, String place) {
        return of("nodes", Walk.class, "a path", path, place, Walk::nodes);
    }

    public static Object edges(Object path, String place) {
        return of("edges", Walk.class, "a path", path, place, Walk::edges);
    }

    public static Object cost(Object path, String place) {
        return of("cost", Walk.class, "a path", path, place, Walk::cost);
    }

    public static Object length(Object value, String place) {
        if (value instanceof Walk walk) {
            return (long) walk.length();
        } else if (value instanceof String text) {
            return (long) text.codePointCount(0, text.length());
        }
        return of("length", List.class, "a path, string or list", value, place, list -> (long) list.size());
    }

    public static long size(Object value) {
        return Values.members(value).size();
    }

    public static Object abs(Object value, String place) {
        return ofNumber(
                "abs", value, place, number -> number.doubleValue() < 0 ? Arithmetic.negate(number, place) : number);
    }

    public static Object floor(Object value, String place) {
        return ofNumber("floor", value, place, number -> integer(number, Math::floor, place));
    }

    public static Object ceil(Object value, String place) {
        return ofNumber("ceil", value, place, number -> integer(number, Math::ceil, place));
    }

    public static Object round(Object value, String place) {
        DoubleUnaryOperator halfUp = x -> x - Math.floor(x) >= 0.5 ? Math.ceil(x) : Math.floor(x);
        return ofNumber("round", value, place, number -> integer(number, halfUp, place));
    }

    public static Object sqrt(Object value, String place) {
        return ofNumber("sqrt", value, place, number -> {
            if (number.doubleValue() < 0) {
                throw Types.wrongType("sqrt", "a number that is not negative", number, place);
            }
            return Math.sqrt(number.doubleValue());
        });
    }

    public static Object log(Object value, String place) {
        return ofNumber("log", value, place, number -> {
            if (number.doubleValue() <= 0) {
                throw Types.wrongType("log", "a number above zero", number, place);
            }
            return Math.log(number.doubleValue());
        });
    }

    public static Object exp(Object value, String place) {
        return ofNumber("exp", value, place, number -> {
            double result = Math.exp(number.doubleValue());
            if (Double.isInfinite(result)) {
                throw new QueryException(place, "float overflow: the result of exp is too large");
            }
            return result;
        });
    }

    public static Object split(Object text, Object separator, String place) {
        return ofStrings("split", text, separator, place, Texts::split);
    }

    public static Object replace(Object text, Object part, Object substitute, String place) {
        return text == null || part == null
                ? null
                : ofString(
                        "replace",
                        substitute,
                        place,
                        with -> ofStrings(
                                "replace",
                                text,
                                part,
                                place,
                                (whole, sought) -> sought.isEmpty() ? whole : whole.replace(sought, with)));
    }

    public static Object matches(Object text, Object regex, String place) {
        return ofStrings("matches", text, regex, place, (whole, pattern) -> Texts.matches(whole, pattern, place));
    }

    public static Object lower(Object value, String place) {
        return ofString("lower", value, place, text -> text.toLowerCase(Locale.ROOT));
    }

    public static Object upper(Object value, String place) {
        return ofString("upper", value, place, text -> text.toUpperCase(Locale.ROOT));
    }

    public static Object trim(Object value, String place) {
        return ofString("trim", value, place, String::strip);
    }

    public static Object substring(Object value, Object from, String place) {
        return substring(value, from, Long.MAX_VALUE, place);
    }

    public static Object substring(Object value, Object from, Object length, String place) {
        return from == null || length == null
                ? null
                : ofString("substring", value, place, text -> {
                    int[] kept = text.codePoints()
                            .skip(count(from, place))
                            .limit(count(length, place))
                            .toArray();
                    return new String(kept, 0, kept.length);
                });
    }

    public static Object contains(Object text, Object part, String place) {
        return ofStrings("contains", text, part, place, String::contains);
    }

    public static Object startsWith(Object text, Object part, String place) {
        return ofStrings("startsWith", text, part, place, String::startsWith);
    }

    public static Object endsWith(Object text, Object part, String place) {
        return ofStrings("endsWith", text, part, place, String::endsWith);
    }

    public static Object year(Object date, String place) {
        return ofDate("year", date, place, ChronoField.YEAR);
    }

    public static Object month(Object date, String place) {
        return ofDate("month", date, place, ChronoField.MONTH_OF_YEAR);
    }

    public static Object day(Object date, String place) {
        return ofDate("day", date, place, ChronoField.DAY_OF_MONTH);
    }

    /** From 1 for Monday. */
    public static Object dayOfWeek(Object date, String place) {
        return ofDate("dayOfWeek", date, place, ChronoField.DAY_OF_WEEK);
    }

    public static Object hour(Object time, String place) {
        return ofTime("hour", time, place, ChronoField.HOUR_OF_DAY);
    }

    public static Object minute(Object time, String place) {
        return ofTime("minute", time, place, ChronoField.MINUTE_OF_HOUR);
    }

    public static Object second(Object time, String place) {
        return ofTime("second", time, place, ChronoField.SECOND_OF_MINUTE);
    }

    /** As MAX, it skips nulls and takes each member of a set. */
    public static Object greatest(List<?> values) {
        return candidates(values).max(Ordering::compare).orElse(null);
    }

    public static Object least(List<?> values) {
        return candidates(values).min(Ordering::compare).orElse(null);
    }

    private static Stream<Object> candidates(List<?> values) {
        return values.stream().flatMap(value -> value instanceof Set<?> set ? set.stream() : Stream.ofNullable(value));
    }

    /** The first value that is not null. */
    public static Object coalesce(List<?> values) {
        return values.stream().filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** {@code type} is STRING, INTEGER, FLOAT, BOOLEAN, DATE or TIMESTAMP. */
    public static Object cast(Object value, String type, String place) {
        if (value == null) {
            return null;
        }
        Object result;
        try {
            result = value instanceof String text ? parse(text, type) : convert(value, type, place);
        } catch (NumberFormatException | DateTimeException | ArithmeticException e) {
            result = null;
        }
        if (result == null) {
            throw new QueryException(place, "cannot cast " + Types.describe(value) + " to " + type);
        }
        return result;
    }

    private static Object parse(String text, String type) {
        String bare = text.strip();
        return switch (type) {
            case "INTEGER" -> Long.valueOf(bare);
            case "FLOAT" ->
                Optional.of(new BigDecimal(bare).doubleValue())
                        .filter(Double::isFinite)
                        .orElse(null);
            case "BOOLEAN" -> Map.of("true", true, "false", false).get(bare.toLowerCase(Locale.ROOT));
            case "DATE" -> Types.parseTimestamp(bare).toLocalDate();
            case "TIMESTAMP" -> Types.parseTimestamp(bare);
            default -> text;
        };
    }

    private static Object convert(Object value, String type, String place) {
        if ("STRING".equals(type)) {
            return Types.isScalar(value) ? Types.text(value) : null;
        } else if ("TIMESTAMP".equals(type) && value instanceof Long millis) {
            return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
        } else if ("INTEGER".equals(type) && value instanceof LocalDateTime timestamp) {
            return timestamp.toInstant(ZoneOffset.UTC).toEpochMilli();
        } else if (value instanceof Boolean truth) {
            return "TIMESTAMP".equals(type) ? null : convert(truth ? 1L : 0L, type, place);
        } else if (value instanceof Number number) {
            return switch (type) {
                case "INTEGER" -> (Object) integer(number, x -> x, place);
                case "FLOAT" -> (Object) number.doubleValue();
                case "BOOLEAN" -> (Object) (number.doubleValue() != 0);
                default -> null;
            };
        }
        return type.equals("DATE") || type.equals("TIMESTAMP") ? parse(Types.text(value), type) : null;
    }

    private static long integer(Number number, DoubleUnaryOperator rounding, String place) {
        if (number instanceof Long exact) {
            return exact;
        }
        double rounded = rounding.applyAsDouble(number.doubleValue());
        if (!(rounded >= -LONG_RANGE && rounded < LONG_RANGE)) {
            throw new QueryException(place, "integer overflow: " + Types.text(number) + " exceeds 64 bits");
        }
        return (long) rounded;
    }

    private static long count(Object value, String place) {
        if (value instanceof Long count && count >= 0) {
            return count;
        }
        throw Types.wrongType("substring", "integers that are not negative", value, place);
    }

    private static Object ofObject(String name, Object value, String place, Function<Object, Object> function) {
        if (value != null && !Elements.isObject(value)) {
            throw Types.wrongType(name, "a node, edge or path", value, place);
        }
        return value == null ? null : function.apply(value);
    }

    private static Object ofNumber(String name, Object value, String place, Function<Number, Object> function) {
        return of(name, Number.class, "a number", value, place, function);
    }

    private static Object ofString(String name, Object value, String place, Function<String, Object> function) {
        return of(name, String.class, "a string", value, place, function);
    }

    private static Object ofStrings(
            String name, Object a, Object b, String place, BiFunction<String, String, Object> function) {
        return b == null ? null : ofString(name, a, place, x -> ofString(name, b, place, y -> function.apply(x, y)));
    }

    private static Object ofDate(String name, Object value, String place, ChronoField field) {
        Object date = value instanceof LocalDateTime timestamp ? timestamp.toLocalDate() : value;
        return of(name, LocalDate.class, "a date or timestamp", date, place, day -> day.getLong(field));
    }

    private static Object ofTime(String name, Object value, String place, ChronoField field) {
        Object time = value instanceof LocalDateTime timestamp ? timestamp.toLocalTime() : value;
        return of(name, LocalTime.class, "a time or timestamp", time, place, own -> own.getLong(field));
    }

    private static <T> Object of(
            String name, Class<T> type, String wanted, Object value, String place, Function<T, Object> function) {
        if (value != null && !type.isInstance(value)) {
            throw Types.wrongType(name, wanted, value, place);
        }
        return value == null ? null : function.apply(type.cast(value));
    }
}
