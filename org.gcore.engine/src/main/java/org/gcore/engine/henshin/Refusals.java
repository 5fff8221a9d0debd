package org.gcore.engine.henshin;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.engine.Failure;

/** What Henshin cannot express, as an error at its place. */
final class Refusals {
    private Refusals() {}

    static Failure of(EObject part, String message, String hint) {
        return new Failure(Code.NOT_EXPORTABLE, Region.of(part), message, hint, null);
    }

    /** {@code part} may be null, for a clause that is absent. */
    static void requireNo(EObject part, String what, String hint) {
        if (part != null) {
            throw of(part, "a Henshin rule cannot express " + what, hint);
        }
    }

    static void requireNo(List<? extends EObject> parts, String what, String hint) {
        requireNo(parts.isEmpty() ? null : parts.get(0), what, hint);
    }
}
