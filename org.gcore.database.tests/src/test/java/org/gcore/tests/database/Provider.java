package org.gcore.tests.database;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.util.Gremlin;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryEdge;
import org.gcore.runtime.internal.graph.MemoryVertex;
import org.janusgraph.core.Cardinality;
import org.janusgraph.core.JanusGraph;
import org.janusgraph.core.schema.JanusGraphManagement;

/** The providers that the tests store graphs in, with plain TinkerPop calls. */
public enum Provider {
    TINKERGRAPH("TinkerGraph", Loss.STORED_PATHS, Loss.LABEL_SETS, Loss.EDGE_SETS),
    SERVER("Gremlin Server", Loss.STORED_PATHS, Loss.LABEL_SETS, Loss.EDGE_SETS),
    JANUSGRAPH(
            "JanusGraph",
            Loss.STORED_PATHS,
            Loss.LABEL_SETS,
            Loss.EDGE_SETS,
            Loss.MIXED_TYPES,
            Loss.RESERVED_KEYS,
            Loss.DATES,
            Loss.OWN_IDS),
    SQLG(
            "Sqlg",
            Loss.STORED_PATHS,
            Loss.LABEL_SETS,
            Loss.EDGE_SETS,
            Loss.NODE_SETS,
            Loss.MIXED_TYPES,
            Loss.RESERVED_KEYS,
            Loss.OWN_IDS);

    final String title;
    final List<Loss> losses;

    Provider(String title, Loss... losses) {
        this.title = title;
        this.losses = List.of(losses);
    }

    /** JanusGraph and Sqlg are built on TinkerPop 3.7. */
    static List<Provider> available() {
        return Gremlin.version().startsWith("3.7") ? List.of(values()) : List.of(TINKERGRAPH, SERVER);
    }

    /** The text of a properties file for a store in the folder. */
    public String properties(Path folder) {
        return switch (this) {
            case JANUSGRAPH ->
                "gremlin.graph=org.janusgraph.core.JanusGraphFactory\nstorage.backend=berkeleyje\nstorage.berkeleyje.cache-percentage=1\nids.placement="
                        + OwnPartition.class.getName() + "\nstorage.directory=" + folder;
            case SQLG ->
                "gremlin.graph=org.umlg.sqlg.structure.SqlgGraph\njdbc.url=jdbc:h2:file:" + folder
                        + "/graph\njdbc.username=sa\njdbc.password=";
            default -> "gremlin.graph=" + TinkerGraph.class.getName();
        };
    }

    /** Gives the id that each node and edge had, by the text of its new one. */
    public Map<String, Object> store(Contents whole, Graph target) {
        Contents graph = whole;
        for (Loss loss : losses) {
            graph = loss.applyTo(graph);
        }
        if (this == JANUSGRAPH) {
            declareKeys(graph, target);
        }
        Map<Object, Vertex> nodes = new HashMap<>();
        Map<Element, Object> made = new IdentityHashMap<>();
        for (MemoryVertex node : graph.nodes()) {
            Vertex vertex = target.addVertex(
                    losses.contains(Loss.OWN_IDS)
                            ? new Object[] {T.label, node.label()}
                            : new Object[] {T.label, node.label(), T.id, node.id()});
            node.attributes()
                    .properties()
                    .forEach((key, values) -> values.forEach(value -> vertex.property(
                            this == JANUSGRAPH
                                    ? target.features().vertex().getCardinality(key)
                                    : values.size() > 1
                                            ? VertexProperty.Cardinality.set
                                            : VertexProperty.Cardinality.single,
                            key,
                            value)));
            nodes.put(node.id(), vertex);
            made.put(vertex, node.id());
        }
        for (MemoryEdge edge : graph.edges()) {
            Edge stored = nodes.get(edge.outVertex().id())
                    .addEdge(
                            edge.label(),
                            nodes.get(edge.inVertex().id()),
                            losses.contains(Loss.OWN_IDS) ? new Object[0] : new Object[] {T.id, edge.id()});
            edge.attributes().properties().forEach((key, values) -> stored.property(key, values.get(0)));
            made.put(stored, edge.id());
        }
        if (target.features().graph().supportsTransactions()) {
            target.tx().commit();
        }
        return made.entrySet().stream()
                .collect(Collectors.toMap(
                        each -> (each.getKey() instanceof Vertex ? "node " : "edge ")
                                + each.getKey().id(),
                        Map.Entry::getValue,
                        (first, sameText) -> first));
    }

    private void declareKeys(Contents graph, Graph target) {
        JanusGraphManagement schema = ((JanusGraph) target).openManagement();
        graph.nodes()
                .forEach(node -> node.attributes().properties().forEach((key, values) -> {
                    if (values.size() > 1 && !schema.containsPropertyKey(key)) {
                        schema.makePropertyKey(key)
                                .dataType(values.get(0).getClass())
                                .cardinality(Cardinality.SET)
                                .make();
                    }
                }));
        schema.commit();
    }
}
