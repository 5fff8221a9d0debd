package org.gcore.dsl.lowering;

import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;

/** A view has to be built before a query can read it. In a portable script that is an error. */
final class CannotUnfold extends RuntimeException {
    final transient Diagnostic diagnostic;

    CannotUnfold(EObject part, String obstacle) {
        super(obstacle, null, false, false);
        diagnostic = new Diagnostic(
                Code.NOT_PORTABLE,
                Region.of(part),
                "a portable script cannot build a view to match in it, and cannot unfold " + obstacle,
                "match in the view's input instead, or use the runtime target");
    }
}
