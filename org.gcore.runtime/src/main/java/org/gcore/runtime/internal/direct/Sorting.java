package org.gcore.runtime.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.value.Ranking;
import org.gcore.runtime.internal.value.Types;

/** order(), in the language's order. A row takes along the labels that are read later. */
final class Sorting implements Function<Pipe, Iterator<?>> {
    private final List<UnaryOperator<Object>> keys = new ArrayList<>();
    private final boolean[] descending;
    private final long wanted;
    private final Supplier<Slot[]> carried;

    Sorting(PipeBuilder builder, List<Object[]> modulators, long wanted, Collection<Slot> labels) {
        descending = new boolean[Math.max(1, modulators.size())];
        for (Object[] by : modulators.isEmpty() ? Collections.singletonList(new Object[0]) : modulators) {
            boolean down = by.length > 0 && by[by.length - 1] == Order.desc;
            descending[keys.size()] = down;
            keys.add(builder.by(Arrays.copyOf(by, down ? by.length - 1 : by.length)));
        }
        this.wanted = wanted;
        carried = Slot.readLater(labels);
    }

    @Override
    public Iterator<?> apply(Pipe source) {
        Slot[] slots = carried.get();
        Ranking<Object[]> ranking = new Ranking<>(descending, wanted);
        for (Object input = source.next(); input != Pipe.END; input = source.next()) {
            Object[] row = new Object[slots.length + 1];
            for (int i = 0; i < slots.length; i++) {
                row[i] = slots[i].value;
            }
            row[slots.length] = input;
            Object[] rank = new Object[keys.size()];
            Arrays.setAll(rank, i -> Types.normal(keys.get(i).apply(row[slots.length])));
            if (!Arrays.asList(rank).contains(Pipe.END)) {
                ranking.add(rank, row);
            }
        }
        return IteratorUtils.map(ranking.sorted(), row -> {
            for (int i = 0; i < slots.length; i++) {
                slots[i].value = row[i];
            }
            return row[slots.length];
        });
    }
}
