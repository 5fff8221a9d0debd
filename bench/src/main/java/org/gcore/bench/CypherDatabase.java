package org.gcore.bench;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.graph.Contents;

/** Embedded Neo4j, in a class loader of its own: its Scala and ANTLR clash with those of the other contestants. */
final class CypherDatabase implements AutoCloseable {
    private static final int BATCH = 20_000;

    private final BiFunction<String, Map<String, Object>, Iterator<?>> database;

    /** {@code jars} is the folder that the profile neo4j fills. */
    @SuppressWarnings("unchecked")
    CypherDatabase(Path jars, Path home, DataSet data) throws IOException, ReflectiveOperationException {
        List<URL> urls = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(jars, "*.jar")) {
            for (Path file : files) {
                urls.add(file.toUri().toURL());
            }
        }
        database = (BiFunction<String, Map<String, Object>, Iterator<?>>)
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                        .loadClass("org.gcore.bench.neo4j.Embedded")
                        .getConstructor(Path.class)
                        .newInstance(home);
        Stream.of("Node) ON (n.key", "Person) ON (n.name", "Customer) ON (n.email", "airport) ON (n.code")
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

    private <E extends Element> void insert(Collection<E> elements, String statement, Function<E, List<Object>> ends) {
        elements.stream().collect(Collectors.groupingBy(Element::label)).forEach((label, some) -> {
            for (int start = 0; start < some.size(); start += BATCH) {
                update(
                        "UNWIND $rows AS row " + statement.formatted(label),
                        some.subList(start, Math.min(some.size(), start + BATCH)).stream()
                                .map(element -> Map.of(
                                        "ends", ends.apply(element), "values", ElementHelper.propertyValueMap(element)))
                                .toList());
            }
        });
    }

    private void update(String cypher, List<?> rows) {
        IteratorUtils.count(database.apply(cypher, Map.of("rows", rows)));
    }

    Iterator<?> run(String cypher) {
        return database.apply(cypher, Map.of());
    }

    @Override
    public void close() throws IOException {
        ((Closeable) database).close();
    }
}
