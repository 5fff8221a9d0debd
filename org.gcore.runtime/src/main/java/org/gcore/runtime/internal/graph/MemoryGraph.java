package org.gcore.runtime.internal.graph;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.Lazy;

/**
 * A read-only TinkerPop graph with G-CORE's data model: sets of labels, sets of values on edges too, and stored
 * paths. Loaded and constructed graphs are of this kind. The contents are built when they are first read.
 */
public final class MemoryGraph implements Graph {
    static {
        TraversalStrategies.GlobalCache.registerStrategies(
                MemoryGraph.class,
                TraversalStrategies.GlobalCache.getStrategies(Graph.class)
                        .clone()
                        .addStrategies(new MemoryStrategy()));
    }

    private final Supplier<Contents> contents;

    public MemoryGraph(Supplier<Contents> contents) {
        this.contents = Lazy.once(contents);
    }

    public Contents contents() {
        return contents.get();
    }

    static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("a graph that G-CORE loaded or constructed is read-only");
    }

    @Override
    public Iterator<Vertex> vertices(Object... ids) {
        return find(ids, contents().nodes(), contents()::node);
    }

    @Override
    public Iterator<Edge> edges(Object... ids) {
        return find(ids, contents().edges(), contents()::edge);
    }

    private static <T extends Element> Iterator<T> find(
            Object[] ids, Collection<? extends T> all, Function<Object, T> byId) {
        if (ids.length == 0) {
            return Collections.<T>unmodifiableCollection(all).iterator();
        }
        return Arrays.stream(ids)
                .map(id -> byId.apply(id instanceof Element element ? element.id() : id))
                .filter(Objects::nonNull)
                .iterator();
    }

    @Override
    public Vertex addVertex(Object... keyValues) {
        throw readOnly();
    }

    @Override
    public <C extends GraphComputer> C compute(Class<C> type) {
        throw Graph.Exceptions.graphComputerNotSupported();
    }

    @Override
    public GraphComputer compute() {
        throw Graph.Exceptions.graphComputerNotSupported();
    }

    @Override
    public Transaction tx() {
        throw Graph.Exceptions.transactionsNotSupported();
    }

    @Override
    public Variables variables() {
        throw Graph.Exceptions.variablesNotSupported();
    }

    @Override
    public Configuration configuration() {
        return new BaseConfiguration();
    }

    @Override
    public Features features() {
        return new Features() {
            @Override
            public GraphFeatures graph() {
                return new GraphFeatures() {
                    @Override
                    public boolean supportsTransactions() {
                        return false;
                    }

                    @Override
                    public boolean supportsComputer() {
                        return false;
                    }
                };
            }
        };
    }

    @Override
    public void close() {
        // Holds nothing but memory.
    }

    @Override
    public String toString() {
        return "gcoregraph";
    }
}
