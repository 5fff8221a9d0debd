package org.gcore.engine.database;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.exception.ResponseException;
import org.apache.tinkerpop.gremlin.driver.remote.DriverRemoteConnection;
import org.apache.tinkerpop.gremlin.process.remote.RemoteConnection;
import org.apache.tinkerpop.gremlin.process.remote.RemoteConnectionException;
import org.apache.tinkerpop.gremlin.process.remote.traversal.AbstractRemoteTraversal;
import org.apache.tinkerpop.gremlin.process.remote.traversal.RemoteTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.util.message.ResponseStatusCode;
import org.gcore.engine.Location;

/** A Gremlin Server. Whatever goes wrong with a traversal, at any time, comes out as a {@link DatabaseFailure}. */
final class Server implements Database, RemoteConnection {
    private static final String LOG_IN =
            "set GCORE_USER and GCORE_PASSWORD, or name a driver YAML that has them in GCORE_DRIVER_YAML";

    private final Location location;
    private volatile Throwable tlsFailure;
    private final Cluster cluster;
    private final DriverRemoteConnection connection;

    Server(Location location, Map<String, String> environment) {
        this.location = location;
        URI address = parse(location);
        cluster = DriverSettings.cluster(location, address, environment, cause -> tlsFailure = cause);
        // A server stops a session's traversal when its connection closes. Any other it runs to the end.
        connection = DriverRemoteConnection.using(
                cluster.<Client>connect(UUID.randomUUID().toString()),
                address.getFragment() == null || address.getFragment().isEmpty() ? "g" : address.getFragment());
    }

    private static URI parse(Location location) {
        String form = "an address reads ws://host:port/gremlin#source, or wss://";
        if (location.address().contains("@") || location.address().contains("?")) {
            throw new DatabaseFailure(location, "an address holds no user, password or parameter", LOG_IN, null);
        }
        try {
            URI address = new URI(location.address());
            if (address.getScheme().matches("(?i)wss?") && address.getHost() != null) {
                return address;
            }
            throw new DatabaseFailure(location, "this is not the address of a Gremlin Server", form, null);
        } catch (URISyntaxException e) {
            throw new DatabaseFailure(location, "this is no valid address: " + e.getReason(), form, e);
        }
    }

    @Override
    public GraphTraversalSource traversal() {
        return AnonymousTraversalSource.traversal().withRemote(this);
    }

    @Override
    public <E> CompletableFuture<RemoteTraversal<?, E>> submitAsync(Bytecode bytecode) {
        try {
            return CompletableFuture.completedFuture(
                    new Answer<>(connection.<E>submitAsync(bytecode).get()));
        } catch (RemoteConnectionException | ExecutionException | InterruptedException | RuntimeException e) {
            throw failure(e, false);
        }
    }

    private DatabaseFailure failure(Throwable failure, boolean sent) {
        ResponseException response = ExceptionUtils.throwableOfType(failure, ResponseException.class);
        ResponseStatusCode status = response == null ? null : response.getResponseStatusCode();
        String reason = DatabaseFailure.reason(failure);
        if (status == ResponseStatusCode.UNAUTHORIZED
                || status == ResponseStatusCode.AUTHENTICATE
                || reason.matches("(?is).*(credentials|initialize security context).*")) {
            return new DatabaseFailure(
                    location, "the server refuses the user or the password, or has got none", LOG_IN, failure);
        } else if (status == ResponseStatusCode.SERVER_ERROR_TIMEOUT) {
            return new DatabaseFailure(
                    location,
                    "the server has stopped the query at its time limit",
                    "narrow the query, or raise the server's evaluationTimeout",
                    failure);
        } else if (reason.contains("Serializer for custom type")) {
            return new DatabaseFailure(
                    location,
                    "the server sends a type that needs a serializer: " + reason,
                    "name the provider's serializer in a driver YAML in GCORE_DRIVER_YAML, and its jars in GCORE_CLASSPATH",
                    failure);
        } else if (response != null) {
            return new DatabaseFailure(location, "the server reports: " + reason, null, failure);
        } else if (!sent && tlsFailure != null) {
            return new DatabaseFailure(
                    location,
                    "cannot connect over TLS: " + DatabaseFailure.reason(tlsFailure),
                    "a driver YAML in GCORE_DRIVER_YAML can name a trust store",
                    failure);
        } else if (!sent && reason.startsWith("All hosts")) {
            return new DatabaseFailure(
                    location,
                    "cannot connect: what answers there is no Gremlin Server",
                    "check the port, the path, and ws:// against wss://",
                    failure);
        }
        return sent
                ? new DatabaseFailure(
                        location, "the connection broke before the result was whole: " + reason, null, failure)
                : new DatabaseFailure(
                        location, "cannot connect: " + reason, "check the address, and that the server runs", failure);
    }

    @Override
    public void close() {
        cluster.close();
    }

    private final class Answer<E> extends AbstractRemoteTraversal<Object, E> {
        private final RemoteTraversal<?, E> results;

        Answer(RemoteTraversal<?, E> results) {
            this.results = results;
        }

        @Override
        public boolean hasNext() {
            return guarded(results::hasNext);
        }

        @Override
        public E next() {
            return guarded(results::next);
        }

        @Override
        public Traverser.Admin<E> nextTraverser() {
            return guarded(results::nextTraverser);
        }

        @Override
        public void close() {
            // The driver reads each result to its end by itself.
        }

        private <T> T guarded(Supplier<T> read) {
            try {
                return read.get();
            } catch (NoSuchElementException end) {
                throw end;
            } catch (RuntimeException e) {
                throw failure(e, true);
            }
        }
    }
}
