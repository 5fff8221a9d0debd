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
    DATE("a date such as 2020-01-31", text -> LocalDate.parse(text.strip())),
    TIME("a time such as 10:00:00", text -> LocalTime.parse(text.strip())),
    TIMESTAMP("a timestamp such as 2020-01-31T10:00:00", text -> timestamp(text.strip())),
    /** Gremlin CSV's date, which may have a time of day. */
    DATE_OR_TIMESTAMP(
            "a date such as 2020-01-31",
            text -> text.contains(":") ? timestamp(text.strip()) : LocalDate.parse(text.strip()));

    private final String description;
    private final Function<String, Object> parser;

    ValueType(String description, Function<String, Object> parser) {
        this.description = description;
        this.parser = parser;
    }

    /** Throws an IllegalArgumentException that says what is wrong with the text. */
    Object parse(String text) {
        Object value;
        try {
            value = parser.apply(text);
        } catch (NumberFormatException | DateTimeException e) {
            value = null;
        }
        if (value == null) {
            throw new IllegalArgumentException("'" + text + "' is not " + description);
        }
        return value;
    }

    /** One with an offset is taken to UTC. */
    private static Object timestamp(String text) {
        return text.matches(".*:.*(Z|[+-]\\d\\d:\\d\\d)")
                ? Types.normal(OffsetDateTime.parse(text.replace(' ', 'T')))
                : Types.parseTimestamp(text);
    }
}
