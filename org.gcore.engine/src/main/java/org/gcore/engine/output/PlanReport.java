package org.gcore.engine.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.explain.PlanLine;
import org.gcore.engine.Failure;
import org.gcore.runtime.internal.graph.Contents;

/** A plan as lines for a terminal. Where the graph's type has counts, the expected rows stand before a line, and then the true ones. */
public final class PlanReport {
    private static final double MOST_DIGITS = 1e12;
    private static final int FEW = 10;

    private PlanReport() {}

    public static List<String> lines(List<PlanLine> plan) {
        return lines(plan, "%12s  %3$s", estimate -> "");
    }

    /** {@code counting} runs the query that counts the rows of a line. */
    public static List<String> withTrueRows(List<PlanLine> plan, BiConsumer<PlanLine.Estimate, ResultWriter> counting) {
        return lines(plan, "%12s %12s  %s", estimate -> trueRows(estimate, counting));
    }

    private static List<String> lines(
            List<PlanLine> plan, String layout, Function<PlanLine.Estimate, String> trueRows) {
        if (plan.stream().allMatch(line -> line.estimate() == null)) {
            return plan.stream().map(PlanLine::text).toList();
        }
        return Stream.concat(
                        Stream.of(layout.formatted("estimated", "true", "")),
                        plan.stream()
                                .map(line -> line.estimate() == null
                                        ? layout.formatted("", "", line.text())
                                        : layout.formatted(
                                                figure(line.estimate().rows()),
                                                trueRows.apply(line.estimate()),
                                                line.text())))
                .toList();
    }

    private static String trueRows(PlanLine.Estimate estimate, BiConsumer<PlanLine.Estimate, ResultWriter> counting) {
        long[] count = {0};
        try {
            counting.accept(estimate, new ResultWriter() {
                @Override
                public void table(List<String> columns, Iterator<List<Object>> rows) {
                    count[0] = (Long) rows.next().get(0);
                }

                @Override
                public void graph(Contents graph) {
                    throw new IllegalStateException("a count is a table");
                }
            });
        } catch (Failure failure) {
            if (failure.diagnostic().code() != Code.RUN_TIME) {
                throw failure;
            }
            // A condition may fail on a row that a later step drops.
            return "?";
        }
        return (estimate.capped() && count[0] == PlanLine.MOST_COUNTED ? ">= " : "") + figure(count[0]);
    }

    private static String figure(double rows) {
        if (rows < FEW) {
            return new BigDecimal(rows)
                    .round(new MathContext(2))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return String.format(Locale.ROOT, rows < MOST_DIGITS ? "%,.0f" : "%.1e", rows);
    }
}
