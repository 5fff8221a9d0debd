package org.gcore.engine.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryEdge;
import org.gcore.runtime.internal.graph.MemoryVertex;
import org.gcore.runtime.internal.graph.StoredPath;
import org.gcore.runtime.internal.value.Elements;

/** Writes a graph as GraphML, with labels under the keys that TinkerPop uses. */
final class GraphMlResults implements ResultWriter {
    private static final Pattern MARKUP = Pattern.compile("[&<>\"\\t\\n\\r\\x7F-\\x9F\\u2028]");

    /** GraphML gives a key one type, so a name that holds two has two keys. */
    private record Key(String owner, String name, String type) {}

    private final Writer out;
    private final Map<Key, String> keys = new LinkedHashMap<>();

    GraphMlResults(Writer out) {
        this.out = out;
    }

    @Override
    public void graph(Contents graph) {
        Map<Vertex, List<StoredPath>> paths = Flattened.pathsByStart(graph);
        Map<Object, String> nodeIds = ids(graph.nodes());
        Map<Object, String> edgeIds = ids(graph.edges());
        List<String> elements = new ArrayList<>();
        for (MemoryVertex node : graph.nodes()) {
            elements.add(element("node", node, nodeIds.get(node), "", paths.getOrDefault(node, List.of())));
        }
        for (MemoryEdge edge : graph.edges()) {
            String ends = " source=\"" + escaped(nodeIds.get(edge.outVertex())) + "\" target=\""
                    + escaped(nodeIds.get(edge.inVertex())) + "\"";
            elements.add(element("edge", edge, edgeIds.get(edge), ends, List.of()));
        }
        Lines.write(
                Lines.of(
                        Stream.of(
                                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
                                "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">"),
                        keys.entrySet().stream()
                                .map(key -> "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>"
                                        .formatted(
                                                key.getValue(),
                                                key.getKey().owner,
                                                escaped(key.getKey().name),
                                                key.getKey().type)),
                        Stream.of("  <graph id=\"G\" edgedefault=\"directed\">"),
                        elements.stream(),
                        Stream.of("  </graph>", "</graphml>")),
                out);
    }

    /** Ids are text here, so of 6 and '6' one gets another. */
    private static Map<Object, String> ids(Collection<? extends Attributed> objects) {
        Map<Object, String> ids = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Attributed object : objects) {
            String id =
                    Flattened.isWritable(object.id().toString()) ? object.id().toString() : "_";
            for (int number = 2; !taken.add(id); number = Math.max(number + 1, taken.size())) {
                id = "_" + number;
            }
            ids.put(object, id);
        }
        return ids;
    }

    private String element(String kind, Attributed object, String id, String ends, List<StoredPath> paths) {
        Flattened flat =
                Flattened.of(object, !Flattened.idOf(id).equals(Flattened.plain(Elements.id(object))), false, paths);
        StringBuilder text = new StringBuilder("    <" + kind + " id=\"" + escaped(id) + "\"" + ends + ">");
        text.append(data(kind, "node".equals(kind) ? Flattened.NODE_LABEL : Flattened.EDGE_LABEL, flat.label()));
        flat.properties().forEach((name, values) -> text.append(data(kind, name, values.get(0))));
        return text.append("</").append(kind).append('>').toString();
    }

    private String data(String owner, String name, Object value) {
        String type = value instanceof Long
                ? "long"
                : value instanceof Double ? "double" : value instanceof Boolean ? "boolean" : "string";
        // TinkerPop knows a label by its key's id.
        String id = keys.computeIfAbsent(
                new Key(owner, name, type),
                absent -> Set.of(Flattened.NODE_LABEL, Flattened.EDGE_LABEL).contains(name) ? name : "d" + keys.size());
        return "<data key=\"" + id + "\">" + escaped(value.toString()) + "</data>";
    }

    /** White space too, which a parser would otherwise change. */
    private static String escaped(String text) {
        return MARKUP.matcher(text).replaceAll(found -> switch (found.group()) {
            case "&" -> "&amp;";
            case "<" -> "&lt;";
            case ">" -> "&gt;";
            case "\"" -> "&quot;";
            default -> "&#" + (int) found.group().charAt(0) + ";";
        });
    }
}
