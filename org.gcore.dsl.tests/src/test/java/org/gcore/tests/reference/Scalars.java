package org.gcore.tests.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Comparisons, arithmetic and conversions. A set of two or more values is a Set, in ascending order. */
final class Scalars {
    private static final List<Class<?>> ORDER =
            List.of(Boolean.class, Number.class, LocalDate.class, LocalDateTime.class, String.class, LocalTime.class);

    private Scalars() {}

    static <V> List<V> concat(Collection<? extends V> a, Collection<? extends V> b) {
        return Stream.<V>concat(a.stream(), b.stream()).toList();
    }

    static <V> List<V> reversed(List<V> list) {
        List<V> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    static Object ofValues(List<Object> values) {
        return values.size() > 1
                ? new LinkedHashSet<>(values)
                : values.stream().findFirst().orElse(null);
    }

    static List<Object> members(Object value) {
        return value instanceof Collection<?> members
                ? new ArrayList<>(members)
                : value == null ? List.of() : List.of(value);
    }

    static Object id(Data.Ref ref) {
        if (ref.key().isNew()) {
            throw new Undefined("a new id");
        }
        return ref.key().id();
    }

    /** The same for equal values. */
    static Object key(Object value) {
        if (value instanceof Number number) {
            return exact(number).stripTrailingZeros();
        } else if (value instanceof Collection<?> members) {
            List<Object> keys = members.stream().map(Scalars::key).toList();
            return value instanceof Set ? new HashSet<>(keys) : keys;
        } else if (value instanceof Data.Walk walk) {
            return Map.entry(key(walk.nodes()), key(walk.edges()));
        }
        return value instanceof Data.Ref ref ? ref.key() : value;
    }

    private static BigDecimal exact(Number number) {
        return number instanceof Long ? BigDecimal.valueOf(number.longValue()) : new BigDecimal(number.doubleValue());
    }

    static <V> List<V> distinct(List<V> values) {
        Set<Object> seen = new HashSet<>();
        return values.stream().filter(value -> seen.add(key(value))).toList();
    }

    static List<Object> ascending(List<Object> values) {
        return values.stream().sorted(Scalars::order).toList();
    }

    static boolean equal(Object a, Object b) {
        return a != null && key(a).equals(key(b));
    }

    static boolean isIn(Object value, Object whole) {
        return !(value instanceof Set) && members(whole).stream().anyMatch(member -> equal(value, member));
    }

    private static int rank(Object value) {
        return value == null
                ? -1
                : (int) ORDER.stream()
                        .takeWhile(type -> !type.isInstance(value))
                        .count();
    }

    @SuppressWarnings("unchecked")
    static int order(Object a, Object b) {
        if (rank(a) != rank(b) || Objects.equals(key(a), key(b))) {
            return rank(a) - rank(b);
        } else if (a instanceof Data.Ref x
                && b instanceof Data.Ref y
                && x.key().kind().equals(y.key().kind())
                && !"path".equals(x.key().kind())) {
            return order(id(x), id(y));
        } else if (rank(a) == ORDER.size()) {
            throw new Undefined("the order of the rest");
        }
        return ((Comparable<Object>) key(a)).compareTo(key(b));
    }

    static boolean compare(String operator, Object a, Object b) {
        return switch (operator) {
            case "=" -> equal(a, b);
            case "<>" -> !equal(a, b);
            case "IN" -> isIn(a, b);
            case "<", "<=", ">", ">=" ->
                ofSet(a).anyMatch(x -> ofSet(b).anyMatch(y -> rank(x) == rank(y)
                        && rank(x) < ORDER.size()
                        && (order(x, y) == 0 ? operator.endsWith("=") : order(x, y) < 0 == operator.startsWith("<"))));
            default -> members(a).stream().allMatch(member -> isIn(member, b));
        };
    }

    /** The members of a set, no value for null, and else the value. */
    static Stream<Object> ofSet(Object value) {
        return value instanceof Set<?> ? members(value).stream() : Stream.ofNullable(value);
    }

    static Object arithmetic(String operator, Object a, Object b) {
        if (a == null || b == null) {
            return null;
        } else if ("+".equals(operator) && (a instanceof String || b instanceof String)) {
            return cast(a, "string") + (String) cast(b, "string");
        } else if (a instanceof LocalDate date && "+-".contains(operator)) {
            return b instanceof LocalDate other && "-".equals(operator)
                    ? (Object) ChronoUnit.DAYS.between(other, date)
                    : date.plusDays(Undefined.unless(Long.class, b) * ("+".equals(operator) ? 1 : -1));
        } else if (a instanceof LocalDateTime last && b instanceof LocalDateTime first && "-".equals(operator)) {
            return ChronoUnit.MILLIS.between(first, last);
        }
        double x = Undefined.unless(Number.class, a).doubleValue();
        double y = Undefined.unless(Number.class, b).doubleValue();
        double result =
                switch (operator) {
                    case "+" -> x + y;
                    case "-" -> x - y;
                    case "*" -> x * y;
                    case "/" -> x / y;
                    case "%" -> x % y;
                    default -> Math.pow(x, y);
                };
        boolean integers = a instanceof Long && b instanceof Long && !"/^".contains(operator);
        if (!Double.isFinite(result)
                || integers && Math.max(Math.abs(result), Math.max(Math.abs(x), Math.abs(y))) >= 0x1p53) {
            throw new Undefined("beyond what a double tells exactly");
        }
        return integers ? (Object) (long) result : (Object) result;
    }

    static Object cast(Object value, String type) {
        if (value == null) {
            return null;
        } else if (rank(value) == ORDER.size()) {
            throw new Undefined("wrong type");
        }
        LocalDateTime epoch = LocalDate.EPOCH.atStartOfDay();
        if (value instanceof Long millis && "timestamp".equalsIgnoreCase(type)) {
            return epoch.plus(millis, ChronoUnit.MILLIS);
        } else if (value instanceof LocalDateTime moment && "integer".equalsIgnoreCase(type)) {
            return ChronoUnit.MILLIS.between(epoch, moment);
        }
        String text = value instanceof LocalDateTime time
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time)
                : value instanceof LocalTime time ? DateTimeFormatter.ISO_LOCAL_TIME.format(time) : value.toString();
        try {
            return switch (type.toLowerCase(Locale.ROOT)) {
                case "string" -> text;
                case "integer" -> (Object) new BigDecimal(text).longValue();
                case "float" -> (Object) Double.valueOf(text);
                case "boolean" ->
                    Undefined.unless(
                            Boolean.class, Map.of("true", true, "false", false).get(text));
                case "date" -> value instanceof LocalDateTime time ? time.toLocalDate() : LocalDate.parse(text);
                case "time" -> LocalTime.parse(text);
                default ->
                    text.contains(":")
                            ? LocalDateTime.parse(text.replace(' ', 'T'))
                            : LocalDate.parse(text).atStartOfDay();
            };
        } catch (NumberFormatException | DateTimeParseException e) {
            throw new Undefined("no such value");
        }
    }
}
