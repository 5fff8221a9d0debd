package org.gcore.engine.database;

import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.tinkerpop.gremlin.process.remote.RemoteConnection;
import org.apache.tinkerpop.gremlin.process.remote.traversal.AbstractRemoteTraversal;
import org.apache.tinkerpop.gremlin.process.remote.traversal.RemoteTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;

/** A Gremlin Server. Whatever goes wrong with a request, at any time, comes out as a {@link DatabaseFailure}. */
abstract class Server extends Database implements RemoteConnection {
    final Address address;
    final Access access;
    final boolean neptune;

    /** One for all runs, by which they know an object of this database. */
    private final ServerSource source = new ServerSource(this);

    Server(Address address, Access access) {
        this.address = address;
        this.access = access;
        neptune = NeptuneSigner.isNeptune(address, access.environment());
    }

    /** The results of a traversal that is given as text. */
    abstract Iterator<Object> evaluate(String text, Map<String, Object> bindings);

    /** The same for bytecode, each with its bulk. */
    abstract Iterator<Traverser.Admin<Object>> traversers(Bytecode bytecode);

    @Override
    public final GraphTraversalSource traversal() {
        return source;
    }

    /** Neptune tests each of several labels by itself. */
    @Override
    public final Set<String> joinedLabels() {
        return neptune ? Set.of() : super.joinedLabels();
    }

    @Override
    public final <E> CompletableFuture<RemoteTraversal<?, E>> submitAsync(Bytecode bytecode) {
        return CompletableFuture.completedFuture(new Answer<>(traversers(bytecode)));
    }

    private static final class Answer<E> extends AbstractRemoteTraversal<Object, E> {
        private final transient Iterator<Traverser.Admin<Object>> traversers;

        Answer(Iterator<Traverser.Admin<Object>> traversers) {
            this.traversers = traversers;
        }

        @Override
        public boolean hasNext() {
            return traversers.hasNext();
        }

        @Override
        public E next() {
            return nextTraverser().get();
        }

        @Override
        @SuppressWarnings("unchecked")
        public Traverser.Admin<E> nextTraverser() {
            if (!hasNext()) {
                throw FastNoSuchElementException.instance();
            }
            return (Traverser.Admin<E>) traversers.next();
        }

        @Override
        public void close() {
            // Each result is read to its end in any case.
        }
    }
}
