package org.gcore.engine.database;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.gcore.engine.Location;
import org.gcore.runtime.internal.Lazy;

/** An open database. */
public abstract class Database implements AutoCloseable {
    /** How long the nodes, and then the edges, are searched for a first joined label. */
    private static final long SEARCH_MILLIS = 250;

    private Set<String> joinedLabels;

    /** Throws {@link DatabaseFailure}. */
    public static Database open(Location location, Access access) {
        if (location.address() == null) {
            return new Embedded(location.file());
        }
        Address address = Address.of(location);
        return address.isHttp() ? new HttpServer(address, access) : new WebSocketServer(address, access);
    }

    public abstract GraphTraversalSource traversal();

    /** Its labels that stand for several, as {@code A::B} does. Only one that shows some soon is read to its end. */
    public Set<String> joinedLabels() {
        if (joinedLabels == null) {
            GraphTraversalSource g = traversal();
            boolean hasSome;
            try {
                hasSome = joined(g.V().timeLimit(SEARCH_MILLIS)).limit(1).hasNext()
                        || joined(g.E().timeLimit(SEARCH_MILLIS)).limit(1).hasNext();
            } catch (RuntimeException noScans) {
                // Whatever else is wrong, the query itself will say.
                Lazy.stopIfInterrupted();
                return Set.of();
            }
            joinedLabels = hasSome
                    ? Stream.of(g.V(), g.E())
                            .flatMap(all -> joined(all).dedup().toStream())
                            .collect(Collectors.toSet())
                    : Set.of();
        }
        return joinedLabels;
    }

    private static GraphTraversal<?, String> joined(GraphTraversal<?, ? extends Element> elements) {
        return elements.label().is(TextP.containing("::"));
    }

    /** Throws {@link DatabaseFailure} if what is written would be lost when this process ends. */
    public void requireLasting() {}

    /** Makes what has been written last, where a commit has not. Throws {@link DatabaseFailure}, and then nothing has changed. */
    public void save() {}

    @Override
    public abstract void close();
}
