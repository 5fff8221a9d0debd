package org.gcore.dsl.types;

import java.util.stream.DoubleStream;

/** The numbers from {@code low} to {@code high}. The operations give an interval that holds every possible result. */
public record Interval(double low, double high) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Interval of(double number) {
        return new Interval(number, number);
    }

    public boolean holds(double number) {
        return low <= number && number <= high;
    }

    /** The greatest distance from zero. */
    public double reach() {
        return low > high ? 0 : Math.max(-low, high);
    }

    public Interval or(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    public Interval and(Interval other) {
        return new Interval(Math.max(low, other.low), Math.min(high, other.high));
    }

    public Interval negated() {
        return new Interval(-high, -low);
    }

    public Interval plus(Interval other) {
        return around(low + other.low, high + other.high);
    }

    public Interval times(Interval other) {
        return around(low * other.low, low * other.high, high * other.low, high * other.high);
    }

    public Interval over(Interval other) {
        return other.holds(0) ? ALL : around(low / other.low, low / other.high, high / other.low, high / other.high);
    }

    private static Interval around(double... ends) {
        return DoubleStream.of(ends).anyMatch(Double::isNaN)
                ? ALL
                : DoubleStream.of(ends).mapToObj(Interval::of).reduce(EMPTY, Interval::or);
    }
}
