package org.gcore.dsl.diagnostics;

import java.util.List;

/** The next step after a diagnostic, in words (or null) and as the edits that take it. */
public record Hint(String text, List<Fix> fixes) {
    public Hint(String text, Fix... fixes) {
        this(text, List.of(fixes));
    }
}
