package org.gcore.engine.input;

import java.math.BigDecimal;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQuery;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gcore.dsl.types.DataType;

/** Numbers, dates and truth values as people write them in one column. Values with one reading settle those with two. */
final class LocalNotation {
    private static final String GROUPED =
            "(?:[1-9]\\d{0,2}(?:[G '\u2019\u00A0\u202F]\\d{3})++|[1-9]\\d?(?:G\\d\\d(?=G))++G\\d{3}|\\d*)";
    private static final Pattern WITH_POINT =
            Pattern.compile(GROUPED.replace('G', ',') + "(\\.\\d*)?([eE][+-]?\\d{1,3})?");
    private static final Pattern WITH_COMMA =
            Pattern.compile(GROUPED.replace("G", "\\.") + "(,\\d+)?([eE][+-]?\\d{1,3})?");
    private static final Pattern AMOUNT = Pattern.compile(
            "(?<sign>[-+\u2212(])?(?<before>\\p{Sc})?\\h?(?<digits>[\\d.,].*?)\\h?(?<after>\\p{Sc})?(?<close>\\))?");
    private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_TIME = Pattern.compile("(?i)(.+?),?[ T](\\d\\d?:\\d\\d.*)");
    private static final List<DateTimeFormatter> DAYS =
            formats("d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu");
    private static final List<DateTimeFormatter> TIMES = formats("H:mm[:ss]", "h:mm[:ss][ ]a");
    private static final int MONTHS = 12;

    private final Set<DataType> types;
    private boolean decimalPoint;
    private boolean decimalComma;
    private boolean dayFirst;
    private boolean monthFirst;
    private String currency;

    LocalNotation(Set<DataType> types) {
        this.types = types;
    }

    private static List<DateTimeFormatter> formats(String... patterns) {
        return Stream.of(patterns)
                .map(pattern -> new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(pattern)
                        .toFormatter(Locale.US)
                        .withResolverStyle(ResolverStyle.STRICT))
                .toList();
    }

    void learnFrom(String text) {
        Matcher amount = AMOUNT.matcher(text.strip());
        if (amount.matches()) {
            boolean point = WITH_POINT.matcher(amount.group("digits")).matches();
            boolean comma = WITH_COMMA.matcher(amount.group("digits")).matches();
            decimalPoint |= point && !comma;
            decimalComma |= comma && !point;
        }
        Matcher date = SLASHED.matcher(text.strip());
        if (date.lookingAt()) {
            dayFirst |= Integer.parseInt(date.group(1)) > MONTHS;
            monthFirst |= Integer.parseInt(date.group(2)) > MONTHS;
        }
    }

    /** Null if the text is of none of the types. Throws an IllegalArgumentException if it has two readings. */
    Object read(String text) {
        return types.stream()
                .sorted(Comparator.comparing(type -> type == DataType.BOOLEAN))
                .map(type -> read(text.strip(), type))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private Object read(String text, DataType type) {
        try {
            return switch (type) {
                case BOOLEAN ->
                    text.matches("(?i)true|t|yes|y|1")
                            ? Boolean.TRUE
                            : text.matches("(?i)false|f|no|n|0") ? Boolean.FALSE : null;
                case INTEGER ->
                    types.contains(DataType.FLOAT) && !text.matches("[-+]?\\d+")
                            ? null
                            : number(text).map(BigDecimal::longValueExact).orElse(null);
                case FLOAT -> number(text).map(BigDecimal::doubleValue).orElseGet(() -> PropertyValues.infinity(text));
                case DATE -> date(text);
                case TIME -> time(text);
                case TIMESTAMP -> timestamp(text);
                default -> text;
            };
        } catch (ArithmeticException | NumberFormatException | DateTimeException e) {
            return null;
        }
    }

    private Optional<BigDecimal> number(String text) {
        if (text.matches("[-+]?[\\d.,]+\\h?%")) {
            throw new IllegalArgumentException(
                    "'" + text + "' may be a number or a hundredth of it; remove the percent sign");
        }
        Matcher amount = AMOUNT.matcher(text);
        if (!amount.matches() || "(".equals(amount.group("sign")) != (amount.group("close") != null)) {
            return Optional.empty();
        }
        requireOneCurrency(text, amount.group(amount.group("before") == null ? "after" : "before"));
        String digits = amount.group("digits");
        boolean point = WITH_POINT.matcher(digits).matches();
        boolean comma = WITH_COMMA.matcher(digits).matches();
        if (!point && !comma) {
            return Optional.empty();
        } else if (point && comma && digits.matches(".*[.,].*")) {
            point = hasDecimalPoint(text);
        }
        BigDecimal size = new BigDecimal(
                digits.replaceAll(point ? "[^\\d.eE+-]" : "[^\\d,eE+-]", "").replace(',', '.'));
        return Optional.of(amount.group("sign") == null || "+".equals(amount.group("sign")) ? size : size.negate());
    }

    private void requireOneCurrency(String text, String sign) {
        if (sign != null && currency != null && !sign.equals(currency)) {
            throw new IllegalArgumentException("'" + text + "' is in another currency than the amounts in " + currency);
        }
        currency = sign == null ? currency : sign;
    }

    /** For 1,234 and 1.234. With nothing else to go by, the first is taken as an integer and the second as a float. */
    private boolean hasDecimalPoint(String text) {
        if (decimalPoint != decimalComma) {
            return decimalPoint;
        } else if (!decimalPoint && text.contains(".") == types.contains(DataType.FLOAT)) {
            return true;
        }
        throw new IllegalArgumentException(
                "'" + text + "' may have a decimal sign or grouped digits, and the other values"
                        + " do not tell which; write numbers as 1234.5");
    }

    private LocalDate date(String text) {
        Matcher slashed = SLASHED.matcher(text);
        if (!slashed.matches()) {
            // A year or a month alone is no day, so it goes to the strict parser, which refuses it.
            return parsed(
                            text.replaceAll("(?<=\\d)(st|nd|rd|th)\\b", "").replaceAll("[-,. ]+", " "),
                            DAYS,
                            LocalDate::from)
                    .orElseGet(() -> text.matches("\\d{4}(-?\\d{1,3})?") ? LocalDate.parse(text) : IsoTimes.date(text));
        }
        int first = Integer.parseInt(slashed.group(1));
        int second = Integer.parseInt(slashed.group(2));
        if (slashed.group(3).length() == 2) {
            throw new IllegalArgumentException("'" + text + "' does not tell its century; write dates as 2020-01-31");
        } else if (dayFirst == monthFirst && first != second && Math.max(first, second) <= MONTHS) {
            throw new IllegalArgumentException(
                    "'" + text + "' may start with the day or the month, and the other values"
                            + " do not tell which; write dates as 2020-01-31");
        }
        boolean day = first > MONTHS || second <= MONTHS && dayFirst;
        return LocalDate.of(Integer.parseInt(slashed.group(3)), day ? second : first, day ? first : second);
    }

    private static LocalTime time(String text) {
        return parsed(text, TIMES, LocalTime::from).orElseGet(() -> IsoTimes.time(text, ZoneOffset.UTC));
    }

    private LocalDateTime timestamp(String text) {
        Matcher parts = DAY_AND_TIME.matcher(text);
        if (!parts.matches()) {
            return text.matches("\\d+T.*")
                    ? IsoTimes.timestamp(text, ZoneOffset.UTC)
                    : date(text).atStartOfDay();
        }
        LocalDate day = date(parts.group(1));
        return parsed(parts.group(2), TIMES, LocalTime::from)
                .map(day::atTime)
                .orElseGet(() -> IsoTimes.timestamp(day + "T" + parts.group(2), ZoneOffset.UTC));
    }

    private static <T> Optional<T> parsed(String text, List<DateTimeFormatter> formats, TemporalQuery<T> query) {
        return formats.stream()
                .filter(format -> {
                    ParsePosition end = new ParsePosition(0);
                    return format.parseUnresolved(text, end) != null && end.getIndex() == text.length();
                })
                .findFirst()
                .map(format -> format.parse(text, query));
    }
}
