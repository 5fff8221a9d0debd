package org.gcore.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryElement;

/** Neo4j, filled with a data set, with an index on each key that is looked up. */
final class Neo4jDatabase extends CypherDatabase {
    private static final int BATCH = 20_000;

    Neo4jDatabase(Path home, DataSet data) throws IOException, ReflectiveOperationException {
        super("neo4j", home);
        Stream.of(
                        "Node.key",
                        "Person.name",
                        "Customer.email",
                        "airport.code",
                        "Person.id",
                        "Person.firstName",
                        "Post.id",
                        "Comment.id",
                        "Tag.name",
                        "TagClass.name",
                        "Country.name")
                .map(key -> key.replace(".", ") ON (n."))
                .forEach(index -> update("CREATE INDEX FOR (n:" + index + ")", List.of()));
        update("CALL db.awaitIndexes()", List.of());
        data.loaded().values().forEach(this::load);
        update("CALL db.prepareForReplanning()", List.of());
    }

    private void load(Contents graph) {
        insert(
                graph.nodes(),
                "CREATE (n:Node:`%s` {key: row.ends[0]}) SET n += row.values",
                node -> List.of(node.id()));
        insert(
                graph.edges(),
                "MATCH (a:Node {key: row.ends[0]}), (b:Node {key: row.ends[1]}) CREATE (a)-[e:`%s`]->(b) SET e += row.values",
                edge -> List.of(edge.outVertex().id(), edge.inVertex().id()));
    }

    private <E extends MemoryElement> void insert(
            Collection<E> elements, String statement, Function<E, List<Object>> ends) {
        elements.stream().collect(Collectors.groupingBy(Element::label)).forEach((label, some) -> {
            for (int start = 0; start < some.size(); start += BATCH) {
                update(
                        "UNWIND $rows AS row " + statement.formatted(label),
                        some.subList(start, Math.min(some.size(), start + BATCH)).stream()
                                .map(element -> Map.of("ends", ends.apply(element), "values", values(element)))
                                .toList());
            }
        });
    }

    private void update(String cypher, List<?> rows) {
        IteratorUtils.count(run(cypher, Map.of("rows", rows)));
    }

    private static Map<String, Object> values(MemoryElement element) {
        Map<String, Object> values = new HashMap<>();
        element.attributes()
                .properties()
                .forEach((key, set) -> values.put(key, set.size() == 1 ? set.get(0) : new ArrayList<>(set)));
        return values;
    }
}
