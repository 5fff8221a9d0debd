package org.gcore.tests.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.engine.Location;
import org.gcore.engine.database.Access;
import org.gcore.engine.database.Database;
import org.gcore.runtime.internal.graph.Contents;

/**
 * A graph file in a provider.
 *
 * @param copy what reads back from it
 * @param oldIds leads from its ids to the file's
 */
record StoredGraph(GraphTraversalSource source, Contents copy, Map<String, Object> oldIds, List<Database> open)
        implements AutoCloseable {
    /** {@code place} is a folder of its own. */
    static StoredGraph of(Contents graph, Provider provider, Path place, LocalServer server) throws IOException {
        Path properties = Files.createDirectories(place).resolve("graph.properties");
        Files.writeString(properties, provider.properties(place));
        Database local = Database.open(Location.of(place, properties.toString()), Access.of(Map.of()));
        Map<String, Object> oldIds = provider.store(graph, local.traversal().getGraph());
        Contents copy = Contents.of(local.traversal());
        if (provider != Provider.SERVER) {
            return new StoredGraph(local.traversal(), copy, oldIds, List.of(local));
        }
        String address = server.serve(place.getFileName().toString().replaceAll("\\W", "_"), local.traversal());
        Database remote = Database.open(Location.of(place, address), Access.of(Map.of()));
        return new StoredGraph(remote.traversal(), copy, oldIds, List.of(local, remote));
    }

    @Override
    public void close() {
        open.forEach(Database::close);
    }
}
