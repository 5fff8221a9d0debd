package org.gcore.runtime.internal.direct;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Counts without enumerating: gives each node once, and tells how many rows it stands for. Where later steps read more of
 * a row than its node, it merges nothing.
 */
final class Merge extends Pipe {
    private final Merge earlier;
    private final Slot ofNode;
    private final Supplier<Slot[]> otherLabels;
    private Iterator<Map.Entry<Object, long[]>> merged;
    private boolean passes;
    private long rows;

    /** {@code earlier} and {@code ofNode}, the label that the node has, may be null. */
    Merge(Pipe source, Merge earlier, Slot ofNode, Collection<Slot> labels) {
        super(source);
        this.earlier = earlier;
        this.ofNode = ofNode;
        otherLabels =
                Slot.readLater(labels.stream().filter(slot -> slot != ofNode).toList());
    }

    /** How many rows the pipes' last result stands for, if this is the last merge among them, or null. */
    static long rows(Merge last) {
        return last == null ? 1 : last.rows;
    }

    @Override
    Object next() {
        if (merged == null && !passes) {
            passes = otherLabels.get().length > 0;
            merged = passes ? null : merge();
        }
        if (passes) {
            Object input = source.next();
            rows = rows(earlier);
            return input;
        } else if (!merged.hasNext()) {
            return END;
        }
        Map.Entry<Object, long[]> entry = merged.next();
        rows = entry.getValue()[0];
        if (ofNode != null) {
            ofNode.value = entry.getKey();
        }
        return entry.getKey();
    }

    private Iterator<Map.Entry<Object, long[]>> merge() {
        Tally tally = new Tally();
        for (Object input = source.next(); input != END; input = source.next()) {
            tally.add(input, rows(earlier));
        }
        return tally.entries();
    }
}
