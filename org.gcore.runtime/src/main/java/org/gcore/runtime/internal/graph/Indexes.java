package org.gcore.runtime.internal.graph;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.structure.T;

/** Chooses among the label and value indexes of a {@link MemoryGraph}. */
public final class Indexes {
    private Indexes() {}

    /** The fewest nodes that an index gives, among which are all that pass the tests. */
    public static Collection<MemoryVertex> candidates(Contents contents, List<HasContainer> tests) {
        List<List<MemoryVertex>> fewest = null;
        long size = contents.nodes().size();
        for (HasContainer test : tests) {
            Object kind = test.getBiPredicate();
            if (kind != Compare.eq && kind != Contains.within
                    || T.id.getAccessor().equals(test.getKey())) {
                continue;
            }
            Collection<?> values =
                    kind == Compare.eq ? Collections.singleton(test.getValue()) : (Collection<?>) test.getValue();
            List<List<MemoryVertex>> parts = values.stream()
                    .map(value -> T.label.getAccessor().equals(test.getKey())
                            ? contents.withLabel(value)
                            : contents.withValue(test.getKey(), value))
                    .toList();
            long found = parts.stream().mapToLong(List::size).sum();
            if (found < size) {
                size = found;
                fewest = parts;
            }
        }
        if (fewest == null) {
            return contents.nodes();
        }
        return fewest.size() == 1
                ? fewest.get(0)
                : fewest.stream().flatMap(List::stream).distinct().toList();
    }
}
