package org.gcore.dsl.diagnostics;

import java.util.Collection;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** A name that nothing has. {@code writing} spells another name as it must stand in its place. */
public record UnknownName(String name, Region region, UnaryOperator<String> writing) {
    private static final int LISTED = 8;

    public Optional<Hint> meant(Collection<String> known) {
        return Spelling.nearest(name, known)
                .map(meant -> new Hint("did you mean '" + meant + "'?", Fix.changeTo(region, writing.apply(meant))));
    }

    /** "did you mean", else a short list of {@code what} there is, else {@code otherwise}. */
    public Hint hint(Collection<String> known, String what, String otherwise) {
        return meant(known)
                .orElseGet(() -> new Hint(
                        known.isEmpty() || known.size() > LISTED
                                ? otherwise
                                : what + ": " + String.join(", ", new TreeSet<>(known))));
    }
}
