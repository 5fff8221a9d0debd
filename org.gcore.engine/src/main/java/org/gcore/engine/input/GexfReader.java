package org.gcore.engine.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads GEXF 1.1 to 1.3. A hierarchy is flattened, and the values that an attribute takes over time become a set. */
final class GexfReader {
    private static final Set<String> NUMBERS = Set.of("weight", "x", "y", "z", "size", "thickness", "r", "g", "b", "a");
    private static final Pattern TIME = Pattern.compile("(start|end)(open)?|timestamps?|intervals");

    private record Key(XmlKey property, List<Object> fallback) {}

    private final Assembly assembly;
    private final XmlText xml;
    private final Map<String, Map<String, Key>> keysByKind = new HashMap<>();
    private final Links links = new Links();
    private String edgeType;

    private GexfReader(Assembly assembly, XmlText xml) {
        this.assembly = assembly;
        this.xml = xml;
    }

    static boolean detects(GraphInput input) {
        return "gexf".equals(input.xmlRoot())
                || input.endsIn("gexf") && input.xmlRoot().isEmpty();
    }

    static void read(GraphInput input, Assembly assembly) {
        XmlText.read(input.file(), GraphFormat.GEXF, xml -> {
            GexfReader reader = new GexfReader(assembly, xml);
            reader.children(null);
            reader.links.addTo(assembly, id -> id);
        });
    }

    /** {@code parent} is the id of the node that they stand in, or null. */
    private void children(String parent) throws XMLStreamException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "graph" -> {
                    if (edgeType != null) {
                        throw xml.here().bad("this file holds a second graph; give each a file of its own");
                    }
                    edgeType = xml.attribute("defaultedgetype", "undirected");
                    children(parent);
                }
                case "nodes", "edges" -> children(parent);
                case "attributes" -> declarations();
                case "node" -> node(parent);
                case "edge" -> edge();
                default -> xml.text();
            }
        }
    }

    private Map<String, Key> keys(String kind) {
        return keysByKind.computeIfAbsent(kind, absent -> new HashMap<>());
    }

    private void declarations() throws XMLStreamException {
        Map<String, Key> keys = keys(xml.attribute("class", "node"));
        while (xml.nextChild()) {
            String id = xml.required("id");
            // Gephi declares a weight that changes over time under this id, and names it Weight.
            XmlKey key =
                    XmlKey.of("weight".equals(id) ? id : xml.attribute("title", id), xml.attribute("type", "string"));
            List<Object> fallback = List.of();
            while (xml.nextChild()) {
                boolean isDefault = "default".equals(xml.name());
                String text = xml.text();
                fallback = isDefault ? key.values(assembly, xml.here(), text) : fallback;
            }
            keys.put(id, new Key(key, fallback));
        }
    }

    private void node(String parent) throws XMLStreamException {
        Place at = xml.here();
        String id = xml.required("id");
        Map<String, String> own = xml.attributes();
        own.remove("id");
        if (parent != null) {
            own.putIfAbsent("pid", parent);
        }
        assembly.node(at, Flattened.idOf(id), Attributes.of(List.of(), properties("node", id, own)));
    }

    private void edge() throws XMLStreamException {
        Place at = xml.here();
        if (!"directed".equals(xml.attribute("type", String.valueOf(edgeType)))) {
            assembly.noteUndirected(at);
        }
        Object id = xml.attribute("id") == null ? null : Flattened.idOf(xml.attribute("id"));
        Object source = Flattened.idOf(xml.required("source"));
        Object target = Flattened.idOf(xml.required("target"));
        List<String> labels = Stream.ofNullable(xml.attribute("kind")).toList();
        Map<String, String> own = xml.attributes();
        own.keySet().removeAll(Set.of("id", "source", "target", "type", "kind"));
        links.add(at, id, source, target, Attributes.of(labels, properties("edge", null, own)));
    }

    /** A declared attribute goes before one of GEXF's own that has the same name. */
    private Map<String, List<Object>> properties(String kind, String id, Map<String, String> own)
            throws XMLStreamException {
        Map<String, List<Object>> declared = new HashMap<>();
        Map<String, List<Object>> properties = new HashMap<>();
        own.forEach((name, text) -> addOwn(properties, name, text));
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "attvalues" -> values(kind, declared);
                case "nodes", "edges" -> children(id);
                case "parents", "spells", "slices" -> {
                    while (xml.nextChild()) {
                        xml.attributes()
                                .forEach((name, text) -> addOwn(properties, "for".equals(name) ? "pid" : name, text));
                        xml.text();
                    }
                }
                default -> {
                    // Colour, position, size, shape and thickness.
                    String aspect = xml.name();
                    xml.attributes()
                            .forEach((name, text) ->
                                    addOwn(properties, name.matches("value|hex") ? aspect : name, text));
                    xml.text();
                }
            }
        }
        keys(kind).values().stream()
                .filter(key -> !key.fallback.isEmpty())
                .forEach(key -> declared.putIfAbsent(key.property.name(), key.fallback));
        declared.forEach((name, values) -> {
            List<Object> hidden = properties.put(name, values);
            if (hidden != null && !hidden.equals(values)) {
                assembly.warnOnce(
                        xml.here(), "the attribute '" + name + "' takes the place of GEXF's own of that name");
            }
        });
        return properties;
    }

    private void addOwn(Map<String, List<Object>> properties, String name, String text) {
        ValueType type = ValueType.STRING;
        if (NUMBERS.contains(name)) {
            type = ValueType.FLOAT;
        } else if (TIME.matcher(name).matches()) {
            type = Stream.of(ValueType.FLOAT, ValueType.DATE_OR_TIMESTAMP)
                    .filter(each -> each.fits(text, false))
                    .findFirst()
                    .orElse(type);
        }
        properties
                .computeIfAbsent(name, absent -> new ArrayList<>())
                .addAll(
                        "pid".equals(name)
                                ? List.of(Flattened.idOf(text))
                                : new XmlKey(name, type, false).values(assembly, xml.here(), text));
    }

    private void values(String kind, Map<String, List<Object>> properties) throws XMLStreamException {
        while (xml.nextChild()) {
            Place at = xml.here();
            String id = xml.required(xml.attribute("for") == null && xml.attribute("id") != null ? "id" : "for");
            XmlKey key = keys(kind)
                    .computeIfAbsent(id, absent -> {
                        at.warn("the attribute '" + id + "' is not declared, so its values are read as text");
                        return new Key(new XmlKey(id, ValueType.STRING, false), List.of());
                    })
                    .property;
            if (xml.attributes().keySet().stream().anyMatch(TIME.asMatchPredicate())) {
                assembly.noteLeftOut(at, "the times at which '" + key.name() + "' has each of its values");
            }
            properties
                    .computeIfAbsent(key.name(), absent -> new ArrayList<>())
                    .addAll(key.values(assembly, at, xml.required("value")));
            xml.text();
        }
    }
}
