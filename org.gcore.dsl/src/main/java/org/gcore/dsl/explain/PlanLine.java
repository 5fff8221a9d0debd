package org.gcore.dsl.explain;

import java.util.function.Supplier;
import org.gcore.dsl.plan.Program;

/**
 * One operation of a plan.
 *
 * @param where {@code database}, {@code client}, or empty for a heading
 * @param estimate null without counts, and where the next line completes the step
 */
public record PlanLine(String where, int depth, String what, Estimate estimate) {
    /** A query that a LIMIT ends early is counted only so far. */
    public static final long MOST_COUNTED = 1_000_000;

    /** {@code counting} finds the true number of rows; at most {@link #MOST_COUNTED}, if it is {@code capped}. */
    public record Estimate(double rows, Supplier<Program> counting, boolean capped) {}

    public String text() {
        return "%-8s  %s%s".formatted(where, "  ".repeat(depth), what);
    }
}
