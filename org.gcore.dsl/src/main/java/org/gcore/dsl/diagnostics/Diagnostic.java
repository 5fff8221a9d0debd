package org.gcore.dsl.diagnostics;

/** An error or warning. {@code hint} is the next step, or null. */
public record Diagnostic(Code code, Region region, String message, String hint) {
    public boolean isError() {
        return code.isError();
    }
}
