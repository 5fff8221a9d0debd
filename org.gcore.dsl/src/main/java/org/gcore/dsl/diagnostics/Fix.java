package org.gcore.dsl.diagnostics;

import java.util.List;

/** A mend that an editor can offer for a diagnostic, in the same source. */
public record Fix(String title, List<Replacement> replacements) {
    public Fix(String title, Replacement... replacements) {
        this(title, List.of(replacements));
    }

    public static Fix changeTo(Region region, String text) {
        return new Fix("Change to " + text, Replacement.of(region, text));
    }
}
