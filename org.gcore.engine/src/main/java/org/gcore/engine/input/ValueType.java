package org.gcore.engine.input;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcore.runtime.internal.value.Types;

/** The types of values in graph files. */
enum ValueType {
    STRING("text", text -> text),
    INTEGER("an integer of at most 64 bits", text -> Long.valueOf(text.strip())),
    FLOAT(
            "a number such as 1.5",
            text -> Optional.of(new BigDecimal(text.strip()).doubleValue())
                    .filter(Double::isFinite)
                    .orElse(null)),
    BOOLEAN(
            "true or false",
            text -> Map.of("true", true, "false", false).get(text.strip().toLowerCase(Locale.ROOT))),
    DATE("a date such as 2020-01-31", text -> LocalDate.parse(iso(text))),
    TIME("a time such as 10:00:00", text -> LocalTime.parse(text.strip())),
    TIMESTAMP("a timestamp such as 2020-01-31T10:00:00", text -> timestamp(iso(text))),
    /** Gremlin CSV's date, which may have a time of day. */
    DATE_OR_TIMESTAMP(
            "a date such as 2020-01-31",
            text -> text.contains(":") ? timestamp(iso(text)) : LocalDate.parse(iso(text))),
    /** Of another tool, such as a point or a duration. */
    FOREIGN("text", text -> text);

    /** But for 1,234, which may be over a thousand. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("\\s*-?(?![1-9]\\d{0,2},\\d{3}\\s*$)\\d+,\\d+([eE][+-]?\\d+)?\\s*");

    private static final Pattern OTHER_DATE =
            Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})|(\\d{4})/(\\d\\d?)/(\\d\\d?)");

    private final String description;
    private final Function<String, Object> parser;

    ValueType(String description, Function<String, Object> parser) {
        this.description = description;
        this.parser = parser;
    }

    /** Throws an IllegalArgumentException that says what is wrong with the text. */
    Object parse(String text) {
        return parse(text, false);
    }

    Object parse(String text, boolean decimalCommas) {
        Object value = orNull(text, decimalCommas);
        if (value == null) {
            throw new IllegalArgumentException(misfit(text));
        }
        return value;
    }

    boolean fits(String text, boolean decimalCommas) {
        return orNull(text, decimalCommas) != null;
    }

    String misfit(String text) {
        return "'" + text + "' is not " + description;
    }

    Object orNull(String text, boolean decimalCommas) {
        try {
            return parser.apply(
                    this == FLOAT
                                    && decimalCommas
                                    && DECIMAL_COMMA.matcher(text).matches()
                            ? text.replace(',', '.')
                            : text);
        } catch (NumberFormatException | DateTimeException e) {
            return null;
        }
    }

    /** 31.01.2020 and 2020/01/31 have one reading each, unlike 01/02/2020. */
    static String iso(String text) {
        String date = text.strip();
        Matcher other = OTHER_DATE.matcher(date);
        if (!other.lookingAt()) {
            return date;
        }
        int[] parts = IntStream.of(other.group(1) == null ? new int[] {4, 5, 6} : new int[] {3, 2, 1})
                .map(group -> Integer.parseInt(other.group(group)))
                .toArray();
        return LocalDate.of(parts[0], parts[1], parts[2]) + date.substring(other.end());
    }

    /** One with an offset is taken to UTC. */
    private static Object timestamp(String text) {
        return text.matches(".*:.*(Z|[+-]\\d\\d:\\d\\d)")
                ? Types.normal(OffsetDateTime.parse(text.replace(' ', 'T')))
                : Types.parseTimestamp(text);
    }
}
