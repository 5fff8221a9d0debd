package org.gcore.engine.input;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the type of a plain table's column from its cells. Where they leave a doubt, it stays text, with a warning. */
final class ColumnGuess {
    /** In the order in which they are tried. */
    private static final List<ValueType> TYPES = List.of(
            ValueType.INTEGER, ValueType.FLOAT, ValueType.BOOLEAN, ValueType.DATE, ValueType.TIMESTAMP, ValueType.TIME);

    /** A leading zero or plus marks a code, such as a postcode or a telephone number, and so do more digits than fit. */
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,18})?([.,]\\d+)?([eE][+-]?\\d+)?");

    /** Dates, grouped digits and amounts whose reading depends on a country. */
    private static final Pattern UNCLEAR = Pattern.compile("\\d{1,2}[/-]\\d{1,2}[/-]\\d{2,4}.*"
            + "|[-+(]?\\p{Sc}? ?\\d{1,3}([., '\u00A0\u202F]\\d{3})+([.,]\\d+)?\\)? ?[\\p{Sc}%]?"
            + "|-?\\p{Sc} ?\\d[\\d.,]*|-?\\d[\\d.,]* ?[\\p{Sc}%]|-?\\d+,\\d+"
            + "|(\\d{1,2}[ -]\\p{L}{3,9}|\\p{L}{3,9} \\d{1,2},)[ -]\\d{4}");

    private record Cell(long line, String text) {}

    private final String name;
    private final boolean decimalCommas;
    private final Map<ValueType, Cell> firstMisfits = new EnumMap<>(ValueType.class);
    private final Map<ValueType, Long> fits = new EnumMap<>(ValueType.class);
    private long cells;
    private Cell firstUnclear;
    private boolean hasCodes;
    private boolean hasPlainPoint;

    ColumnGuess(String name, boolean decimalCommas) {
        this.name = name;
        this.decimalCommas = decimalCommas;
    }

    void see(long line, String field) {
        String text = field.strip();
        if (text.isEmpty()) {
            return;
        }
        cells++;
        boolean number = NUMBER.matcher(text).matches();
        boolean startsLikeValue = text.length() < 2 * Long.SIZE
                && (Character.isDigit(text.charAt(0)) || number || text.matches("(?i)true|false"));
        hasPlainPoint |= number && text.contains(".") && !text.matches("-?[1-9]\\d{0,2}\\.\\d{3}");
        hasCodes |= startsLikeValue && !number && text.matches("\\d+");
        for (ValueType type : TYPES) {
            boolean isNumber = type == ValueType.INTEGER || type == ValueType.FLOAT;
            boolean plausible = startsLikeValue
                    && isNumber == number
                    && !(type == ValueType.BOOLEAN && Character.isDigit(text.charAt(0)))
                    // An integer beyond 64 bits would lose digits as a float.
                    && !(type == ValueType.FLOAT && text.matches("-?\\d+") && !ValueType.INTEGER.fits(text, false));
            if (plausible && type.fits(text, decimalCommas)) {
                fits.merge(type, 1L, Long::sum);
            } else {
                firstMisfits.putIfAbsent(type, new Cell(line, text));
            }
        }
        if (firstUnclear == null
                && text.length() < Long.SIZE
                && UNCLEAR.matcher(text).matches()) {
            firstUnclear = new Cell(line, text);
        }
    }

    ValueType type(InputFile file) {
        for (ValueType type : TYPES) {
            if (cells > 0 && !firstMisfits.containsKey(type)) {
                if (type == ValueType.FLOAT
                        && decimalCommas
                        && !hasPlainPoint
                        && firstUnclear != null
                        && firstUnclear.text.contains(".")) {
                    file.warn(
                            firstUnclear.line,
                            "the point in '" + firstUnclear.text
                                    + "' is read as a decimal point; if it groups thousands, remove it");
                }
                return type;
            }
        }
        ValueType most = TYPES.stream()
                .filter(fits::containsKey)
                .max(Comparator.comparing(fits::get))
                .orElse(null);
        String mend = "; mend the cell, or write the header as " + name + ":string";
        if (most != null && !hasCodes && 2 * fits.get(most) >= cells) {
            Cell misfit = firstMisfits.get(most);
            file.warn(
                    misfit.line,
                    most.misfit(misfit.text) + " like other cells of the column '" + name
                            + "', so all of it is read as text" + mend);
        } else if (firstUnclear != null) {
            file.warn(
                    firstUnclear.line,
                    "'" + firstUnclear.text + "' is in no form that all countries read alike, so the column '" + name
                            + "' is read as text; write numbers as 1234.5 and dates as 2020-01-31");
        }
        return ValueType.STRING;
    }
}
