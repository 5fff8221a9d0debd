package org.gcore.dsl.diagnostics;

import java.util.Comparator;
import java.util.List;

/** Puts new text in the place of a stretch of a source. */
public record Replacement(int offset, int length, String text) {
    public static Replacement of(Region region, String text) {
        return new Replacement(region.offset(), region.length(), text);
    }

    public static Replacement insertion(int offset, String text) {
        return new Replacement(offset, 0, text);
    }

    public static Replacement between(int start, int end, String text) {
        return new Replacement(start, end - start, text);
    }

    /** The replacements must not overlap. */
    public static String apply(String text, List<Replacement> replacements) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Replacement each : replacements.stream()
                .sorted(Comparator.comparingInt(Replacement::offset))
                .toList()) {
            result.append(text, done, each.offset).append(each.text);
            done = each.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    public int end() {
        return offset + length;
    }
}
