package org.gcore.dsl.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Collects diagnostics, at most one error for a place. */
public final class Report {
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Set<Region> errors = new HashSet<>();

    public void add(Code code, EObject object, String message, String hint) {
        add(code, Region.of(object), message, hint);
    }

    public void add(Code code, Region region, String message, String hint) {
        add(new Diagnostic(code, region, message, hint));
    }

    public void suggest(Code code, Region region, String message, Hint hint) {
        add(Diagnostic.of(code, region, message, hint));
    }

    public void add(Diagnostic diagnostic) {
        if (!diagnostic.isError() || errors.add(diagnostic.region())) {
            diagnostics.add(diagnostic);
        }
    }

    /** In the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparingInt(each -> each.region().offset()))
                .toList();
    }
}
