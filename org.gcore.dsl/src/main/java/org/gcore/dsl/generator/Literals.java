package org.gcore.dsl.generator;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Variable;

/** The one place where text and values of a query become Groovy. Its output also suits gremlin-lang. */
final class Literals {
    /** A class file holds strings of 65,535 bytes, and a character may take three. */
    private static final int LONGEST_STRING = 20_000;

    private static final int COMMENT_LINES = 12;

    private Literals() {}

    /** Single quotes, in which Groovy interpolates nothing. */
    static Groovy string(String text) {
        if (text.length() > LONGEST_STRING) {
            List<Groovy> parts = new ArrayList<>();
            for (int start = 0; start < text.length(); start += LONGEST_STRING) {
                parts.add(string(text.substring(start, Math.min(text.length(), start + LONGEST_STRING))));
            }
            return Groovy.then(new Groovy.ListOf(parts), List.of(Groovy.Step.of("join", string(""))));
        }
        return Groovy.text(quote(text));
    }

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints().forEach(c -> {
            int escape = "\\'\n\r\t".indexOf(c);
            if (escape >= 0) {
                quoted.append('\\').append("\\'nrt".charAt(escape));
            } else if (isVisible(c)) {
                quoted.appendCodePoint(c);
            } else {
                Character.toString(c).chars().forEach(unit -> quoted.append("\\u%04x".formatted(unit)));
            }
        });
        return quoted.append('\'').toString();
    }

    /** A variable's name where it is bound. Where it is read, {@link Usage} has to know. */
    static Groovy name(Variable variable) {
        return string(variable.name());
    }

    static List<Groovy> strings(List<String> texts) {
        return texts.stream().map(Literals::string).toList();
    }

    /** Numbers carry their type, or Groovy would read a BigDecimal. */
    static Groovy value(Object value) {
        if (value instanceof String text) {
            return string(text);
        } else if (value instanceof List<?> list) {
            return new Groovy.ListOf(list.stream().map(Literals::value).toList());
        } else if (value instanceof Temporal) {
            String type = value instanceof LocalDate ? "date" : value instanceof LocalTime ? "time" : "timestamp";
            return Groovy.call("Values", type, string(value.toString()));
        }
        return Groovy.text(value + (value instanceof Long ? "L" : value instanceof Double ? "d" : ""));
    }

    /** The lines of a comment, each at most {@code width} long. A very long text is cut off. */
    static List<String> comment(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String written : text.split("\n")) {
            StringBuilder visible = new StringBuilder();
            written.codePoints().forEach(c -> visible.appendCodePoint(isVisible(c) ? c : ' '));
            // Groovy before version 3 reads a Unicode escape even in a comment.
            String line = visible.toString().replace("\\u", "\\ u");
            while (line.length() > width && lines.size() <= COMMENT_LINES) {
                int blank = line.lastIndexOf(' ', width);
                int end = blank > width / 2 ? blank : Character.isLowSurrogate(line.charAt(width)) ? width - 1 : width;
                lines.add(line.substring(0, end));
                line = "  " + line.substring(end).stripLeading();
            }
            lines.add(line);
        }
        Stream<String> kept = lines.size() > COMMENT_LINES
                ? Stream.concat(lines.stream().limit(COMMENT_LINES), Stream.of("  ..."))
                : lines.stream();
        return kept.map(line -> ("// " + line).stripTrailing()).toList();
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
