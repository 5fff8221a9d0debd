package org.gcore.dsl.diagnostics;

import java.util.List;

/** An error or warning. {@code hint} is the next step, or null. */
public record Diagnostic(Code code, Region region, String message, String hint, List<Fix> fixes) {
    public Diagnostic(Code code, Region region, String message, String hint) {
        this(code, region, message, hint, List.of());
    }

    public static Diagnostic of(Code code, Region region, String message, Hint hint) {
        return new Diagnostic(code, region, message, hint.text(), hint.fixes());
    }

    /** Only a warning: the source is sound, and a run may give another graph. */
    public static Diagnostic unreadableGraph(Region region, String message) {
        return new Diagnostic(
                Code.UNREADABLE_GRAPH, region, message, "labels and keys are not checked against this graph");
    }

    /** As {@code FILE:LINE:COLUMN: error: message [code]}. */
    public String headline() {
        return "%s:%d:%d: %s: %s [%s]"
                .formatted(
                        region.source().name(),
                        region.line(),
                        region.column(),
                        isError() ? "error" : "warning",
                        message,
                        code.id());
    }

    public String withHint() {
        return hint == null ? headline() : headline() + " (" + hint + ")";
    }

    public boolean isError() {
        return code.isError();
    }
}
