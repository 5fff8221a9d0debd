package org.gcore.engine.output;

import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.StoredPath;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Types;

/**
 * A node or edge as TinkerPop's formats can hold it: one label, and values of plain types. What they cannot hold is noted in
 * one more property, as JSON, from which reading restores it. Stored paths ride on their first nodes.
 */
public record Flattened(String label, Map<String, List<Object>> properties) {
    public static final String EXTRA = "gcore:extra";

    /** The type of a property whose text is a list of values in the JSON form. */
    public static final String JSON = "json";

    public static final String NODE_LABEL = "labelV";
    public static final String EDGE_LABEL = "labelE";

    /** What XML 1.0 has no way to write. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    /** Several labels are joined by ::, as in Neo4j's and Neptune's Gremlin. */
    public static List<String> labelsOf(String label) {
        return Stream.of(label.split("::")).filter(each -> !each.isEmpty()).toList();
    }

    /** An id that is written as text is an integer if it comes out as it went in, so 007 stays a string. */
    public static Object idOf(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        boolean canonical = text.length() > first && (text.charAt(first) != '0' || text.length() == 1);
        for (int i = first; canonical && i < text.length(); i++) {
            canonical = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        try {
            return canonical ? Long.valueOf(text) : text;
        } catch (NumberFormatException e) {
            return text;
        }
    }

    static boolean isWritable(String text) {
        return !UNWRITABLE.matcher(text).find();
    }

    /** {@code ownId} says that the format's id does not give the object's back; {@code sets} that it takes several values. */
    static Flattened of(Attributed object, boolean ownId, boolean sets, List<StoredPath> paths) {
        Map<String, Object> extra = new LinkedHashMap<>(ownId ? Map.of("id", Elements.id(object)) : Map.of());
        List<String> labels = object.attributes().labels();
        String label = String.join("::", labels);
        if (!isPlainName(label) || !labelsOf(label).equals(labels)) {
            extra.put("labels", labels);
            label = isPlainName(label) ? label : object instanceof Vertex ? Vertex.DEFAULT_LABEL : Edge.DEFAULT_LABEL;
        }
        Map<String, List<Object>> properties = new LinkedHashMap<>();
        Map<String, Object> types = new LinkedHashMap<>();
        Map<String, Object> aside = new LinkedHashMap<>();
        for (String key : object.attributes().keys()) {
            List<Object> values = object.attributes().values(key);
            if (!isPlainName(key) || Set.of(EXTRA, NODE_LABEL, EDGE_LABEL).contains(key)) {
                aside.put(key, values);
            } else if ((sets || values.size() == 1) && values.stream().allMatch(Flattened::isPlain)) {
                properties.put(key, values.stream().map(Flattened::plain).toList());
            } else {
                boolean temporal = values.size() == 1 && values.get(0) instanceof Temporal;
                types.put(key, temporal ? Types.scalarName(values.get(0)) : JSON);
                properties.put(key, List.of(temporal ? Types.text(values.get(0)) : json(values)));
            }
        }
        Stream.of(Map.entry("types", types), Map.entry("properties", aside))
                .filter(part -> !part.getValue().isEmpty())
                .forEach(part -> extra.put(part.getKey(), part.getValue()));
        if (!paths.isEmpty()) {
            extra.put("paths", paths.stream().map(JsonForm::fields).toList());
        }
        if (!extra.isEmpty()) {
            properties.put(EXTRA, List.of(json(extra)));
        }
        return new Flattened(label, properties);
    }

    static Map<Vertex, List<StoredPath>> pathsByStart(Contents graph) {
        return graph.paths().stream()
                .collect(Collectors.groupingBy(path -> path.nodes().get(0)));
    }

    /** TinkerPop refuses an empty label or key, and keeps those with a tilde for itself. */
    private static boolean isPlainName(String name) {
        return !name.isEmpty() && !name.startsWith("~") && isWritable(name);
    }

    private static boolean isPlain(Object value) {
        return !(value instanceof Temporal || value instanceof Collection) && isWritable(value.toString());
    }

    /** A value of a provider's own type is written as its text. */
    static Object plain(Object value) {
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }

    private static String json(Object value) {
        return UNWRITABLE
                .matcher(JsonForm.text(value))
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }
}
