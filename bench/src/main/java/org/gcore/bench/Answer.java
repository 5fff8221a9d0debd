package org.gcore.bench;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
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
                : edgesOrRows((Iterator<?>) result);
        long count = 0;
        long digest = 0;
        for (; rows.hasNext(); count++) {
            digest += new SplittableRandom(cells(rows.next())
                            .mapToLong(cell -> new SplittableRandom(text(cell).hashCode()).nextLong())
                            .sum())
                    .nextLong();
        }
        return new Answer(count, digest);
    }

    /** A portable script gives a graph as a map for each object. */
    private static Iterator<?> edgesOrRows(Iterator<?> results) {
        List<?> all = IteratorUtils.list(results);
        if (all.isEmpty() || !(all.get(0) instanceof Map<?, ?> first && first.containsKey("properties"))) {
            return all.iterator();
        }
        Map<Object, Map<?, ?>> properties = new HashMap<>();
        List<Map<?, ?>> objects =
                all.stream().<Map<?, ?>>map(each -> (Map<?, ?>) each).toList();
        objects.forEach(object -> properties.put(object.get("id"), (Map<?, ?>) object.get("properties")));
        return objects.stream()
                .filter(object -> object.containsKey("from"))
                .map(edge -> List.of(
                        properties.get(edge.get("from")).get("name"),
                        properties.get(edge.get("to")).get("name"),
                        properties.get(edge.get("id")).get("n")))
                .iterator();
    }

    /** Engines differ in whether a whole number is a float. */
    private static String text(Object cell) {
        return cell instanceof Double number && number == Math.rint(number)
                ? Long.toString(number.longValue())
                : cell.toString();
    }

    /** Without nulls, for which cypher-for-gremlin has a string and by-modulators have no key. */
    private static Stream<?> cells(Object value) {
        if (value instanceof Map<?, ?> map) {
            return cells(map.values());
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return Stream.of(entry.getKey(), entry.getValue());
        } else if (value instanceof Collection<?> members) {
            return members.stream().flatMap(Answer::cells);
        } else if (value instanceof Object[] members) {
            return cells(Arrays.asList(members));
        }
        return Stream.ofNullable(value).filter(cell -> !"  cypher.null".equals(cell));
    }
}
