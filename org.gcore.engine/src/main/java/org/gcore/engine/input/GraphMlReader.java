package org.gcore.engine.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.gcore.engine.output.Flattened;

/** Reads GraphML as TinkerPop, APOC, Gephi, yEd, igraph, Boost and NetworkX write it. Nested graphs are flattened. */
final class GraphMlReader {
    private static final Set<String> NODE_ATTRIBUTES =
            Set.of("id", "labels", "yfiles.foldertype", "parse.indegree", "parse.outdegree");
    private static final Set<String> EDGE_ATTRIBUTES = Set.of("id", "source", "target", "directed", "label");

    /** {@code property} is null for yEd's drawing data, of which only the caption is kept. */
    private record Key(XmlKey property, String owner, List<Object> fallback) {}

    private final Assembly assembly;
    private final XmlText xml;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<Object, Object> nodeIds = new HashMap<>();
    private final Links links = new Links();

    private GraphMlReader(Assembly assembly, XmlText xml) {
        this.assembly = assembly;
        this.xml = xml;
    }

    static boolean detects(GraphInput input) {
        return input.head().startsWith("<") || !input.head().startsWith("{") && input.endsIn("graphml|xml");
    }

    static void read(GraphInput input, Assembly assembly) {
        XmlText.read(input.file(), GraphFormat.GRAPHML, xml -> new GraphMlReader(assembly, xml).document());
    }

    private void document() throws XMLStreamException {
        boolean hasGraph = false;
        while (xml.nextChild()) {
            if (!"graph".equals(xml.name())) {
                aboutTheGraph();
            } else if (hasGraph) {
                throw xml.here().bad("this file holds a second graph; give each a file of its own");
            } else {
                hasGraph = true;
                graph();
            }
        }
        links.addTo(assembly, id -> nodeIds.getOrDefault(id, Flattened.idOf((String) id)));
    }

    private void aboutTheGraph() throws XMLStreamException {
        Place at = xml.here();
        if ("key".equals(xml.name())) {
            key();
            return;
        }
        Key key = keys.get("graphml " + xml.attribute("key"));
        boolean data = "data".equals(xml.name()) && (key == null || key.property != null);
        if (!xml.text().isBlank() && data) {
            assembly.noteLeftOut(at, "the graph's own attributes");
        }
    }

    private void key() throws XMLStreamException {
        String id = xml.required("id");
        // APOC gives the type of a list's members in an attribute of its own.
        String type = xml.attribute("attr.list") == null
                ? xml.attribute("attr.type", "string")
                : "list" + xml.attribute("attr.list");
        XmlKey property = xml.attribute("yfiles.type") == null ? XmlKey.of(xml.attribute("attr.name", id), type) : null;
        String owner = xml.attribute("for", "all");
        List<Object> fallback = List.of();
        while (xml.nextChild()) {
            boolean isDefault = "default".equals(xml.name());
            String text = xml.text();
            if (isDefault && property != null && !text.isBlank()) {
                fallback = property.values(assembly, xml.here(), text);
            }
        }
        // TinkerPop gives a key of nodes and one of edges the same id, if they have the same name.
        keys.put(owner + " " + id, new Key(property, owner, fallback));
    }

    private void graph() throws XMLStreamException {
        boolean directed = !"undirected".equals(xml.attribute("edgedefault"));
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node" -> node();
                case "edge" -> edge(directed);
                case "hyperedge" -> throw xml.here().bad("a hyperedge has no counterpart in a property graph");
                default -> aboutTheGraph();
            }
        }
    }

    private void node() throws XMLStreamException {
        Place at = xml.here();
        String id = xml.required("id");
        assembly.noteUnknown(at, xml.attributes().keySet(), NODE_ATTRIBUTES);
        // APOC writes :A:B.
        String labels = xml.attribute("labels");
        Restored node =
                element(at, id, "node", Flattened.NODE_LABEL, labels == null ? null : labels.replace(":", "::"));
        if (nodeIds.put(id, node.id()) != null) {
            throw at.bad("the node id " + id + " is repeated");
        }
        assembly.node(at, node.id(), node.attributes());
    }

    private void edge(boolean directedByDefault) throws XMLStreamException {
        Place at = xml.here();
        if (xml.attribute("directed", String.valueOf(directedByDefault)).matches("false|0")) {
            assembly.noteUndirected(at);
        }
        assembly.noteUnknown(at, xml.attributes().keySet(), EDGE_ATTRIBUTES);
        String source = xml.required("source");
        String target = xml.required("target");
        Restored edge = element(at, xml.attribute("id"), "edge", Flattened.EDGE_LABEL, xml.attribute("label"));
        links.add(at, edge.id(), source, target, edge.attributes());
    }

    /** {@code ownLabel} is that of the element's attribute, or null. It counts where the key gives none. */
    private Restored element(Place at, String id, String kind, String labelKey, String ownLabel)
            throws XMLStreamException {
        Map<String, List<Object>> properties = new HashMap<>();
        String caption = "";
        while (xml.nextChild()) {
            if ("graph".equals(xml.name())) {
                graph();
            } else if ("data".equals(xml.name())) {
                XmlKey key = declared(xml.required("key"), kind).property;
                if (key == null) {
                    String found = caption();
                    caption = caption.isEmpty() ? found : caption;
                } else {
                    key.values(assembly, xml.here(), xml.text())
                            .forEach(value -> properties
                                    .computeIfAbsent(key.name(), absent -> new ArrayList<>())
                                    .add(value));
                }
            } else if ("desc".equals(xml.name())) {
                assembly.noteLeftOut(xml.here(), "<desc> elements");
                xml.text();
            } else {
                xml.text();
            }
        }
        if (!caption.isEmpty()) {
            properties.putIfAbsent("label", List.of(caption));
        }
        keys.values().stream()
                .filter(key -> !key.fallback.isEmpty() && List.of(kind, "all").contains(key.owner))
                .forEach(key -> properties.putIfAbsent(key.property.name(), key.fallback));
        List<Object> label = properties.remove(labelKey);
        return Restored.of(
                assembly,
                at,
                id == null ? null : Flattened.idOf(id),
                label == null ? ownLabel : label.get(0).toString(),
                properties);
    }

    /** Gephi and APOC use some keys that they do not declare. */
    private Key declared(String id, String kind) {
        Key key = keys.getOrDefault(kind + " " + id, keys.get("all " + id));
        if (key == null) {
            xml.here()
                    .warn("the key '" + id
                            + "' is not declared for this kind of element, so its values are read as text");
            key = new Key(new XmlKey(id, ValueType.STRING, false), kind, List.of());
            keys.put(kind + " " + id, key);
        }
        return key;
    }

    /** The first text that yEd shows on an element; empty for none. */
    private String caption() throws XMLStreamException {
        String caption = "";
        while (xml.nextChild()) {
            String found = xml.name().matches("(Node|Edge)Label|Label\\.Text")
                    ? xml.text().strip()
                    : caption();
            caption = caption.isEmpty() ? found : caption;
        }
        return caption;
    }
}
