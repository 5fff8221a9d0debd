package org.gcore.runtime.internal.graph;

import java.util.Arrays;
import java.util.Objects;

/** A node's edges in one direction. For each label that is asked for, it keeps them and their far ends side by side. */
final class Incidence {
    private static final MemoryEdge[] NONE = {};

    /** {@code label} is null for all edges. */
    private record Selection(String label, Object[] edges, Object[] ends, Selection other) {}

    private MemoryEdge[] edges = NONE;
    private int size;
    /** Threads may lose each other's additions, which are then made again. */
    private Selection selections;

    void add(MemoryEdge edge) {
        edges = size < edges.length ? edges : Arrays.copyOf(edges, size + size / 2 + 2);
        edges[size++] = edge;
    }

    /** The edges with one of the labels or, with no label, all; or their far ends. */
    Object[] select(String[] labels, boolean outgoing, boolean ends) {
        if (size == 0) {
            return NONE;
        }
        String label = labels.length == 0 ? null : labels[0];
        Selection found = labels.length > 1 ? null : selections;
        while (found != null && !Objects.equals(found.label, label)) {
            found = found.other;
        }
        if (found == null) {
            found = scan(labels, label, outgoing);
            selections = labels.length > 1 ? selections : found;
        }
        return ends ? found.ends : found.edges;
    }

    private Selection scan(String[] labels, String label, boolean outgoing) {
        Object[] chosen = new Object[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            boolean wanted = labels.length == 0;
            for (int j = 0; !wanted && j < labels.length; j++) {
                wanted = edges[i].attributes().labels().contains(labels[j]);
            }
            if (wanted) {
                chosen[count++] = edges[i];
            }
        }
        Object[] ends = new Object[count];
        Arrays.setAll(ends, i -> outgoing ? ((MemoryEdge) chosen[i]).inVertex() : ((MemoryEdge) chosen[i]).outVertex());
        return new Selection(label, count == size ? chosen : Arrays.copyOf(chosen, count), ends, selections);
    }
}
