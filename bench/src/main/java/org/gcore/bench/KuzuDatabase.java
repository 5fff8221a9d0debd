package org.gcore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryEdge;
import org.gcore.runtime.internal.graph.MemoryVertex;

/** Kuzu, with a table for each label of a data set. It indexes only primary keys, so a name is one where it can be. */
final class KuzuDatabase extends CypherDatabase {
    private static final String NAME = "name";
    private static final String OWN_KEY = "own_key";

    private final Path csv;
    private final Map<String, String> primaryKeys = new HashMap<>();

    KuzuDatabase(Path home, DataSet data) throws IOException, ReflectiveOperationException {
        super("kuzu", home);
        csv = home.resolve("rows.csv");
        for (Contents graph : data.loaded().values()) {
            for (List<MemoryVertex> nodes : by(graph.nodes(), Element::label)) {
                addNodes(nodes);
            }
            for (List<MemoryEdge> edges : by(graph.edges(), Element::label)) {
                addEdges(edges);
            }
        }
    }

    private static <E> Collection<List<E>> by(Collection<E> elements, Function<E, String> key) {
        return elements.stream().collect(Collectors.groupingBy(key)).values();
    }

    private void addNodes(List<MemoryVertex> nodes) throws IOException {
        String label = nodes.get(0).label();
        long names = nodes.stream()
                .map(node -> node.property(NAME).orElse(null))
                .filter(Objects::nonNull)
                .distinct()
                .count();
        primaryKeys.put(label, names == nodes.size() ? NAME : OWN_KEY);
        Map<String, String> columns = columns(nodes);
        update("CREATE NODE TABLE `%s`(%s STRING%s, PRIMARY KEY(%s))"
                .formatted(label, OWN_KEY, declared(columns), primaryKeys.get(label)));
        copy(label, nodes.stream().map(node -> row(List.of(node.id()), node, columns)), "");
    }

    private void addEdges(List<MemoryEdge> edges) throws IOException {
        String label = edges.get(0).label();
        Function<MemoryEdge, String> ends = edge -> "FROM `%s` TO `%s`"
                .formatted(edge.outVertex().label(), edge.inVertex().label());
        Map<String, String> columns = columns(edges);
        update("CREATE REL TABLE `%s`(%s%s)"
                .formatted(
                        label,
                        edges.stream().map(ends).distinct().collect(Collectors.joining(", ")),
                        declared(columns)));
        for (List<MemoryEdge> some : by(edges, ends)) {
            copy(
                    label,
                    some.stream().map(edge -> row(List.of(key(edge.outVertex()), key(edge.inVertex())), edge, columns)),
                    ", from='%s', to='%s'"
                            .formatted(
                                    some.get(0).outVertex().label(),
                                    some.get(0).inVertex().label()));
        }
    }

    private Object key(Element node) {
        return NAME.equals(primaryKeys.get(node.label())) ? node.value(NAME) : node.id();
    }

    private static Map<String, String> columns(List<? extends Element> elements) {
        Map<String, String> types = new TreeMap<>();
        elements.forEach(element -> element.properties()
                .forEachRemaining(each -> types.put(
                        each.key(),
                        each.value() instanceof Long
                                ? "INT64"
                                : each.value() instanceof Double ? "DOUBLE" : "STRING")));
        return types;
    }

    private static String declared(Map<String, String> columns) {
        return columns.entrySet().stream()
                .map(each -> ", `" + each.getKey() + "` " + each.getValue())
                .collect(Collectors.joining());
    }

    private static String row(List<Object> keys, Element element, Map<String, String> columns) {
        return Stream.concat(
                        keys.stream(),
                        columns.keySet().stream()
                                .map(key -> element.property(key).orElse("")))
                .map(cell -> '"' + cell.toString().replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
    }

    private void copy(String label, Stream<String> rows, String options) throws IOException {
        Files.write(csv, rows.toList());
        update("COPY `%s` FROM '%s' (header=false, auto_detect=false%s)".formatted(label, csv, options));
    }

    private void update(String statement) {
        IteratorUtils.count(run(statement, Map.of()));
    }
}
