package org.gcore.bench;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** What contestants must agree on: the bag of their rows, whatever their order and their form. */
record Answer(long rows, long digest) {
    /** A graph stands for its edges, each with its ends' names and its count. */
    static Answer of(Object result) {
        Iterator<?> rows = result instanceof GraphTraversalSource graph
                ? IteratorUtils.map(
                        graph.E(),
                        edge -> List.of(
                                edge.outVertex().value("name"), edge.inVertex().value("name"), edge.value("n")))
                : (Iterator<?>) result;
        long count = 0;
        long digest = 0;
        for (; rows.hasNext(); count++) {
            digest += new SplittableRandom(cells(rows.next())
                            .mapToLong(
                                    cell -> new SplittableRandom(cell.toString().hashCode()).nextLong())
                            .sum())
                    .nextLong();
        }
        return new Answer(count, digest);
    }

    /** Without nulls, for which cypher-for-gremlin has a string and by-modulators have no key. */
    private static Stream<?> cells(Object value) {
        if (value instanceof Map<?, ?> map) {
            return cells(map.values());
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return Stream.of(entry.getKey(), entry.getValue());
        } else if (value instanceof Collection<?> members) {
            return members.stream().flatMap(Answer::cells);
        }
        return Stream.ofNullable(value).filter(cell -> !"  cypher.null".equals(cell));
    }
}
