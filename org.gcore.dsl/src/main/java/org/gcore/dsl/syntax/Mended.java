package org.gcore.dsl.syntax;

import java.util.List;
import java.util.Set;
import org.gcore.dsl.diagnostics.Replacement;

/**
 * A text with its syntax errors patched up, so that editors have a model of it. Tokens were blanked out, which moves
 * nothing, and others were inserted.
 *
 * @param insertions by their offsets in the text as it was, ascending
 * @param keywords those that may stand in the place of {@link Repair#PROBE}
 */
public record Mended(String text, List<Replacement> insertions, Set<String> keywords) {
    public static Mended sound(String text) {
        return new Mended(text, List.of(), Set.of());
    }

    /** Where an offset of the mended text was. All of an insertion maps to one point. */
    public int original(int offset) {
        int rest = offset;
        for (Replacement insertion : insertions) {
            if (rest <= insertion.offset()) {
                break;
            }
            rest = Math.max(insertion.offset(), rest - insertion.text().length());
        }
        return rest;
    }
}
