package org.gcore.engine.input;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times in all the forms of ISO 8601 that Neo4j and Neptune take. Each method throws a DateTimeException. */
final class IsoTimes {
    private static final Pattern DATE = Pattern.compile("(?<year>\\d{4}|[+-]\\d{4,9}(?=-))(?:-?(?:(?<ordinal>\\d{3})"
            + "|(?<month>\\d\\d?)(?:-?(?<day>\\d\\d?))?|W(?<week>\\d\\d)(?:-?(?<weekday>\\d))?"
            + "|Q(?<quarter>\\d)(?:-?(?<quarterday>\\d\\d))?))?");
    private static final Pattern TIME = Pattern.compile(
            "T?(?<hour>\\d\\d|\\d(?=:))(?::?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)"
                    + "(?:[.,](?<fraction>\\d{1,9}))?)?)? ?(?<offset>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?(?:\\[(?<zone>.+)])?");
    private static final int JANUARY_FOURTH = 4;
    private static final int NANO_DIGITS = 9;

    private IsoTimes() {}

    static LocalDate date(String text) {
        Matcher date = matched(DATE, ValueType.iso(text));
        LocalDate newYear = LocalDate.of(number(date, "year", 0), 1, 1);
        if (date.group("ordinal") != null) {
            return newYear.withDayOfYear(number(date, "ordinal", 1));
        } else if (date.group("week") != null) {
            return newYear.withDayOfMonth(JANUARY_FOURTH)
                    .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, number(date, "week", 1))
                    .with(DayOfWeek.of(number(date, "weekday", 1)));
        } else if (date.group("quarter") != null) {
            return newYear.with(IsoFields.QUARTER_OF_YEAR, number(date, "quarter", 1))
                    .with(IsoFields.DAY_OF_QUARTER, number(date, "quarterday", 1));
        }
        return newYear.withMonth(number(date, "month", 1)).withDayOfMonth(number(date, "day", 1));
    }

    /** In UTC. {@code zone} is that of a text which names none. */
    static LocalTime time(String text, ZoneId zone) {
        return at(LocalDate.EPOCH, text.strip(), zone).toLocalTime();
    }

    /** In UTC. {@code zone} is that of a text which names none. */
    static LocalDateTime timestamp(String text, ZoneId zone) {
        String[] parts = text.strip().split("[T ]", 2);
        return at(date(parts[0]), parts.length == 1 ? "00" : parts[1], zone);
    }

    private static LocalDateTime at(LocalDate day, String text, ZoneId fallback) {
        Matcher time = matched(TIME, text);
        String fraction = Objects.requireNonNullElse(time.group("fraction"), "");
        String zone = time.group(time.group("offset") == null ? "zone" : "offset");
        return day.atTime(
                        number(time, "hour", 0),
                        number(time, "minute", 0),
                        number(time, "second", 0),
                        Integer.parseInt(fraction + "0".repeat(NANO_DIGITS - fraction.length())))
                .atZone(zone == null ? fallback : ZoneId.of(zone))
                .withZoneSameInstant(ZoneOffset.UTC)
                .toLocalDateTime();
    }

    private static Matcher matched(Pattern form, String text) {
        Matcher matcher = form.matcher(text);
        if (!matcher.matches()) {
            throw new DateTimeException(text);
        }
        return matcher;
    }

    private static int number(Matcher parts, String name, int absent) {
        return parts.group(name) == null ? absent : Integer.parseInt(parts.group(name));
    }
}
