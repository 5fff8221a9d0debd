package org.gcore.engine;

import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;

/** A fault of a query or its data, as diagnostics for the user. */
public final class Failure extends RuntimeException {
    private final transient Diagnostic diagnostic;

    public Failure(Code code, Region region, String message, String hint, Throwable cause) {
        super(message, cause);
        this.diagnostic = new Diagnostic(code, region, message, hint);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
