package org.gcore.engine.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.internal.graph.Contents;

/** Reads GraphML as TinkerPop, Gephi, yEd and NetworkX write it. Nested graphs are flattened. */
final class GraphMlReader {
    private static final Map<String, ValueType> TYPES = Map.of(
            "string",
            ValueType.STRING,
            "int",
            ValueType.INTEGER,
            "integer",
            ValueType.INTEGER,
            "long",
            ValueType.INTEGER,
            "float",
            ValueType.FLOAT,
            "double",
            ValueType.FLOAT,
            "boolean",
            ValueType.BOOLEAN);

    /** {@code name} is null for yEd's drawing data, of which only the caption is kept. {@code fallback} may be null. */
    private record Key(String name, ValueType type, String owner, Object fallback) {}

    private record Link(Assembly.Place at, Restored edge, String source, String target) {}

    private final InputFile file;
    private final Assembly assembly;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, Object> nodeIds = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private XMLStreamReader xml;
    private boolean toldOfDirection;

    GraphMlReader(InputFile file, Contents graph) {
        this.file = file;
        this.assembly = new Assembly(file, graph);
    }

    void read() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            xml = factory.createXMLStreamReader(new StringReader(file.text()));
            document();
        } catch (XMLStreamException e) {
            throw file.bad(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "not valid XML: " + e.getMessage().replaceFirst("(?s).*Message: ", ""));
        }
        addEdges();
        assembly.finish();
    }

    private void document() throws XMLStreamException {
        if (!nextChild() || !"graphml".equals(xml.getLocalName())) {
            throw bad("this XML is not GraphML: it starts with <" + xml.getLocalName() + ">");
        }
        boolean hasGraph = false;
        while (nextChild()) {
            if ("key".equals(xml.getLocalName())) {
                key();
            } else if (!"graph".equals(xml.getLocalName())) {
                text();
            } else if (hasGraph) {
                throw bad("this file holds a second graph; give each a file of its own");
            } else {
                hasGraph = true;
                graph();
            }
        }
        while (xml.hasNext()) {
            xml.next();
        }
    }

    private void key() throws XMLStreamException {
        String id = required("id");
        boolean drawing = attribute("yfiles.type") != null;
        String name = drawing ? null : Objects.requireNonNullElse(attribute("attr.name"), id);
        String typeName = Objects.requireNonNullElse(attribute("attr.type"), "string");
        ValueType type = TYPES.get(typeName.toLowerCase(Locale.ROOT));
        if (type == null) {
            throw bad("the key '" + id + "' has the unknown type '" + typeName + "'");
        }
        String owner = Objects.requireNonNullElse(attribute("for"), "all");
        Object fallback = null;
        while (nextChild()) {
            boolean isDefault = "default".equals(xml.getLocalName());
            String text = text();
            fallback =
                    isDefault && !drawing && !text.isBlank() ? value(new Key(name, type, owner, null), text) : fallback;
        }
        // TinkerPop gives a key of nodes and one of edges the same id, if they have the same name.
        keys.put(owner + " " + id, new Key(name, type, owner, fallback));
    }

    private void graph() throws XMLStreamException {
        boolean directed = !"undirected".equals(attribute("edgedefault"));
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "node" -> node();
                case "edge" -> edge(directed);
                case "hyperedge" -> throw bad("a hyperedge has no counterpart in a property graph");
                default -> text();
            }
        }
    }

    private void node() throws XMLStreamException {
        Assembly.Place at = here();
        String id = required("id");
        Restored node = element(at, id, "node", Flattened.NODE_LABEL);
        if (nodeIds.put(id, node.id()) != null) {
            throw assembly.bad(at, "the node id " + id + " is repeated");
        }
        assembly.node(at, node.id(), node.attributes());
    }

    private void edge(boolean directedByDefault) throws XMLStreamException {
        Assembly.Place at = here();
        if (!toldOfDirection
                && (attribute("directed") == null ? !directedByDefault : "false".equals(attribute("directed")))) {
            toldOfDirection = true;
            file.warn(at.line(), "undirected edges are read from their source to their target; match them with -[]-");
        }
        String source = required("source");
        String target = required("target");
        links.add(new Link(at, element(at, attribute("id"), "edge", Flattened.EDGE_LABEL), source, target));
    }

    private Restored element(Assembly.Place at, String id, String kind, String labelKey) throws XMLStreamException {
        Map<String, List<Object>> properties = new HashMap<>();
        String caption = "";
        while (nextChild()) {
            if ("graph".equals(xml.getLocalName())) {
                graph();
            } else if ("data".equals(xml.getLocalName())) {
                Key key = declared(required("key"), kind);
                if (key.name == null) {
                    String found = caption();
                    caption = caption.isEmpty() ? found : caption;
                } else {
                    Optional.ofNullable(value(key, text()))
                            .ifPresent(value -> properties
                                    .computeIfAbsent(key.name, absent -> new ArrayList<>())
                                    .add(value));
                }
            } else {
                text();
            }
        }
        if (!caption.isEmpty()) {
            properties.putIfAbsent("label", List.of(caption));
        }
        keys.values().stream()
                .filter(key -> key.fallback != null && List.of(kind, "all").contains(key.owner))
                .forEach(key -> properties.putIfAbsent(key.name, List.of(key.fallback)));
        List<Object> label = properties.remove(labelKey);
        return Restored.of(
                assembly,
                at,
                id == null ? null : Flattened.idOf(id),
                label == null ? null : label.get(0).toString(),
                properties);
    }

    /** Gephi uses some keys that it does not declare. */
    private Key declared(String id, String kind) {
        Key key = keys.getOrDefault(kind + " " + id, keys.get("all " + id));
        if (key == null) {
            file.warn(
                    here().line(),
                    "the key '" + id + "' is not declared for this kind of element, so its values are read as text");
            key = new Key(id, ValueType.STRING, kind, null);
            keys.put(kind + " " + id, key);
        }
        return key;
    }

    /** Null for no value, which pandas and NetworkX write as nan. */
    private Object value(Key key, String text) {
        if (key.type != ValueType.STRING && (text.isBlank() || "nan".equalsIgnoreCase(text.strip()))) {
            return null;
        }
        try {
            return key.type.parse(text);
        } catch (IllegalArgumentException e) {
            throw bad(e.getMessage() + ", under the key '" + key.name + "'");
        }
    }

    private void addEdges() {
        // NetworkX numbers the edges between each pair of nodes from 0, and writes those numbers as ids.
        boolean numberedByPair = links.stream()
                                .filter(link -> Objects.equals(link.edge.id(), 0L))
                                .count()
                        > 1
                && links.stream()
                                .map(link -> Arrays.asList(link.source, link.target, link.edge.id()))
                                .distinct()
                                .count()
                        == links.size()
                && links.stream()
                                .filter(link -> Objects.equals(link.edge.id(), 0L))
                                .count()
                        == links.stream()
                                .map(link -> List.of(link.source, link.target))
                                .distinct()
                                .count();
        for (Link link : links) {
            assembly.edge(
                    link.at,
                    numberedByPair ? null : link.edge.id(),
                    end(link.source),
                    end(link.target),
                    link.edge.attributes());
        }
    }

    private Object end(String id) {
        return nodeIds.getOrDefault(id, Flattened.idOf(id));
    }

    /** Moves to the next element in this one; false at this one's end. */
    private boolean nextChild() throws XMLStreamException {
        int event;
        do {
            event = xml.next();
        } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT);
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** All text up to the end of this element. */
    private String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    throw bad("the entity &" + xml.getLocalName() + "; is not expanded; write its text");
                default -> text.append(xml.isCharacters() ? xml.getText() : "");
            }
        }
        return text.toString();
    }

    /** The first text that yEd shows on an element; empty for none. */
    private String caption() throws XMLStreamException {
        String caption = "";
        while (nextChild()) {
            String found = xml.getLocalName().matches("(Node|Edge)Label|Label\\.Text") ? text().strip() : caption();
            caption = caption.isEmpty() ? found : caption;
        }
        return caption;
    }

    private String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    private String required(String name) {
        if (attribute(name) == null) {
            throw bad("this <" + xml.getLocalName() + "> has no " + name);
        }
        return attribute(name);
    }

    private Assembly.Place here() {
        return new Assembly.Place(xml.getLocation().getLineNumber(), 1);
    }

    private BadFile bad(String reason) {
        return assembly.bad(here(), reason);
    }
}
