package org.gcore.bench;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The contestants' times for one query on one data set. {@code smaller} is the same query on the smallest graph, or null. */
record QueryTimes(String data, Query query, QueryTimes smaller, Map<Contestant, Timing.Cell> cells) {
    /** Empty if one of them did not run, or neither ended. */
    OptionalDouble ratio(Contestant one, Contestant other) {
        Timing.Cell a = cells.get(one);
        Timing.Cell b = cells.get(other);
        return a == null || b == null || a.capped() && b.capped()
                ? OptionalDouble.empty()
                : OptionalDouble.of(a.millis() / b.millis());
    }

    /** Against the smallest graph. */
    OptionalDouble growth(Contestant contestant, ToDoubleFunction<Timing.Cell> measure) {
        if (smaller == null
                || !cells.containsKey(contestant)
                || cells.get(contestant).capped()) {
            return OptionalDouble.empty();
        }
        return DoubleStream.of(measure.applyAsDouble(cells.get(contestant))
                        / measure.applyAsDouble(smaller.cells.get(contestant)))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .findAny();
    }
}
