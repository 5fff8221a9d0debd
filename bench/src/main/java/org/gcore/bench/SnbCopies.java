package org.gcore.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryEdge;
import org.gcore.runtime.internal.graph.MemoryVertex;

/** Makes a larger SNB from copies of a small one, with shifted ids. */
final class SnbCopies {
    private static final long ID_SHIFT = 1L << 50;

    /** What describes the world and not the network is there once, as in LDBC's larger data sets. */
    private static final Set<String> SHARED =
            Set.of("City", "Company", "Continent", "Country", "Tag", "TagClass", "University");

    private SnbCopies() {}

    static Contents of(Contents original, int copies) {
        Contents all = new Contents();
        for (long copy = 0; copy < copies; copy++) {
            for (MemoryVertex node : original.nodes()) {
                Map<String, List<Object>> properties =
                        new HashMap<>(node.attributes().properties());
                properties.put(
                        "id", List.of((Long) properties.get("id").get(0) + (isShared(node) ? 0 : copy * ID_SHIFT)));
                all.addNode(id(node, copy), Attributes.of(node.attributes().labels(), properties));
            }
            for (MemoryEdge edge : original.edges()) {
                long own = isShared(edge.outVertex()) && isShared(edge.inVertex()) ? 0 : copy;
                all.addEdge(
                        edge.id() + "/" + own,
                        edge.attributes(),
                        all.node(id(edge.outVertex(), copy)),
                        all.node(id(edge.inVertex(), copy)));
            }
        }
        return all;
    }

    private static boolean isShared(Vertex node) {
        return SHARED.contains(node.label());
    }

    private static String id(Vertex node, long copy) {
        return node.id() + "/" + (isShared(node) ? 0 : copy);
    }
}
