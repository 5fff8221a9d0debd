package org.gcore.runtime;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.gcore.runtime.internal.value.Types;

/** Exact arithmetic: null gives null; overflow, division by zero and a wrong type are errors. */
public final class Arithmetic {
    private Arithmetic() {}

    public static Object add(Object a, Object b, String place) {
        if (a != null && b != null && (a instanceof String || b instanceof String)) {
            return text(a, place) + text(b, place);
        } else if (a instanceof LocalDate date && b != null) {
            return moved(date, b, 1, place);
        } else if (b instanceof LocalDate date && a != null) {
            return moved(date, a, 1, place);
        }
        return apply("+", a, b, Math::addExact, Double::sum, place);
    }

    public static Object subtract(Object a, Object b, String place) {
        if (a instanceof LocalDate last && b instanceof LocalDate first) {
            return last.toEpochDay() - first.toEpochDay();
        } else if (a instanceof LocalDate date && b != null) {
            return moved(date, b, -1, place);
        } else if (a instanceof LocalDateTime && b instanceof LocalDateTime) {
            return subtract(Functions.cast(a, "INTEGER", place), Functions.cast(b, "INTEGER", place), place);
        }
        return apply("-", a, b, Math::subtractExact, (x, y) -> x - y, place);
    }

    public static Object multiply(Object a, Object b, String place) {
        return apply("*", a, b, Math::multiplyExact, (x, y) -> x * y, place);
    }

    public static Object divide(Object a, Object b, String place) {
        checkDivisor(a, b, place);
        return apply("/", a, b, null, (x, y) -> x / y, place);
    }

    public static Object remainder(Object a, Object b, String place) {
        checkDivisor(a, b, place);
        return apply("%", a, b, (x, y) -> x % y, (x, y) -> x % y, place);
    }

    public static Object power(Object a, Object b, String place) {
        if (b instanceof Number exponent && exponent.doubleValue() < 0) {
            checkDivisor(b, a, place);
        }
        return apply("^", a, b, null, Math::pow, place);
    }

    public static Object negate(Object a, String place) {
        return apply("-", -1L, a, Math::multiplyExact, (x, y) -> -y, place);
    }

    private static LocalDate moved(LocalDate date, Object days, int sign, String place) {
        if (!(days instanceof Long count)) {
            throw Types.wrongType("moving a date", "an integer of days", days, place);
        }
        try {
            return sign > 0 ? date.plusDays(count) : date.minusDays(count);
        } catch (DateTimeException | ArithmeticException e) {
            throw new QueryException(place, "there is no date " + count + " days from " + date);
        }
    }

    private static String text(Object value, String place) {
        if (!Types.isScalar(value)) {
            throw Types.wrongType("+", "single values", value, place);
        }
        return Types.text(value);
    }

    private static void checkDivisor(Object dividend, Object divisor, String place) {
        if (dividend instanceof Number && divisor instanceof Number number && number.doubleValue() == 0) {
            throw new QueryException(place, "division by zero");
        }
    }

    /** {@code onIntegers} is null for an operator that always gives a float. */
    private static Object apply(
            String operator,
            Object a,
            Object b,
            LongBinaryOperator onIntegers,
            DoubleBinaryOperator onFloats,
            String place) {
        if (a == null || b == null) {
            return null;
        }
        if (!(a instanceof Number x && b instanceof Number y)) {
            throw Types.wrongType(operator, "numbers", a instanceof Number ? b : a, place);
        }
        if (onIntegers != null && x instanceof Long && y instanceof Long) {
            try {
                return onIntegers.applyAsLong(x.longValue(), y.longValue());
            } catch (ArithmeticException e) {
                throw new QueryException(place, "integer overflow: the result of " + operator + " exceeds 64 bits");
            }
        }
        double result = onFloats.applyAsDouble(x.doubleValue(), y.doubleValue());
        if (Double.isNaN(result)) {
            throw new QueryException(place, Types.text(x) + " " + operator + " " + Types.text(y) + " is no number");
        } else if (Double.isInfinite(result)) {
            throw new QueryException(place, "float overflow: the result of " + operator + " is too large");
        }
        return result;
    }
}
