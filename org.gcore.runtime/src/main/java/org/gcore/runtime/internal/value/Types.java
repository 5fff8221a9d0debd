package org.gcore.runtime.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.QueryException;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.MemoryElement;

/** The Java types that stand for the language's values, and how values read as text. */
public final class Types {
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e16;

    private Types() {}

    /** A database's or a caller's value in the language's own types. A type with no counterpart stays as it is. */
    public static Object normal(Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Long
                || value instanceof Double
                || value instanceof MemoryElement
                || value instanceof Element) {
            return value;
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof BigInteger big && big.bitLength() < Long.SIZE) {
            return big.longValue();
        } else if (value instanceof Float narrow) {
            // The number that was written, not its nearest in 32 bits.
            return Double.valueOf(narrow.toString());
        } else if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof CharSequence || value instanceof Character) {
            return value.toString();
        } else if (value instanceof ValueSet) {
            return value;
        } else if (value instanceof Set<?> set) {
            return ValueSet.ofSorted(ValueSet.sorted(set));
        } else if (value instanceof Collection<?> list) {
            return list.stream().map(Types::normal).toList();
        }
        return normalTime(value);
    }

    private static Object normalTime(Object value) {
        if (value instanceof Date date) {
            return LocalDateTime.ofInstant(Instant.ofEpochMilli(date.getTime()), ZoneOffset.UTC);
        } else if (value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
            return LocalDateTime.ofInstant(Instant.from((TemporalAccessor) value), ZoneOffset.UTC);
        }
        return value;
    }

    public static boolean isScalar(Object value) {
        return !(value instanceof Collection || value instanceof Element || value instanceof Walk);
    }

    /** The value's type, with its article, for a message. */
    public static String describe(Object value) {
        if (value == null) {
            return "null";
        } else if (value instanceof Set) {
            return "a set of several values";
        } else if (value instanceof List) {
            return "a list";
        } else if (value instanceof Element) {
            return value instanceof Vertex ? "a node" : "an edge";
        } else if (value instanceof Walk) {
            return "a path";
        } else if (value instanceof String text) {
            return "the string '" + text + "'";
        }
        return "the " + scalarName(value) + " " + text(value);
    }

    public static String scalarName(Object value) {
        if (value instanceof Number) {
            return value instanceof Long ? "integer" : "float";
        } else if (value instanceof Boolean) {
            return "boolean";
        } else if (value instanceof LocalDate) {
            return "date";
        } else if (value instanceof LocalTime) {
            return "time";
        } else if (value instanceof LocalDateTime) {
            return "timestamp";
        }
        return value instanceof String ? "string" : "value";
    }

    public static QueryException wrongType(String operation, String wanted, Object found, String place) {
        return new QueryException(place, operation + " needs " + wanted + ", but got " + describe(found));
    }

    /** A scalar as CAST and concatenation write it. */
    public static String text(Object value) {
        if (value instanceof Double number) {
            double size = Math.abs(number);
            if (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) {
                String plain = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
                return plain.contains(".") ? plain : plain + ".0";
            }
        } else if (value instanceof LocalDateTime timestamp) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(timestamp);
        } else if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return String.valueOf(value);
    }

    /** Takes a blank or a T between date and time, and a date alone as midnight. */
    public static LocalDateTime parseTimestamp(String text) {
        String iso = text.replace(' ', 'T');
        return iso.contains("T")
                ? LocalDateTime.parse(iso)
                : LocalDate.parse(iso).atStartOfDay();
    }
}
