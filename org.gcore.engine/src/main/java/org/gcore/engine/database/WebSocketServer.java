package org.gcore.engine.database;

import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.RequestOptions;
import org.apache.tinkerpop.gremlin.driver.Result;
import org.apache.tinkerpop.gremlin.driver.ResultSet;
import org.apache.tinkerpop.gremlin.driver.exception.ResponseException;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.apache.tinkerpop.gremlin.util.message.ResponseStatusCode;

/** A server at a {@code ws://} or {@code wss://} address, through gremlin-driver. */
final class WebSocketServer extends Server {
    private final ServerFailures failures;
    private final boolean signed;
    private final Cluster cluster;
    private final Client client;
    private volatile Throwable tlsFailure;

    /** Until the server turns out to lack it. */
    private String language = "gremlin-lang";

    WebSocketServer(Address address, Access access) {
        super(address, access);
        failures = new ServerFailures(address.location());
        DriverSettings settings = new DriverSettings(address, access.environment());
        signed = settings.signer.isPresent();
        cluster = settings.cluster(cause -> tlsFailure = cause);
        client = access.session() ? cluster.connect(UUID.randomUUID().toString()) : cluster.connect();
    }

    private RequestOptions.Builder options() {
        RequestOptions.Builder options = RequestOptions.build().addAlias("g", address.source());
        Optional.ofNullable(access.timeout()).ifPresent(limit -> options.timeout(Math.max(1, limit.toMillis())));
        return neptune ? options : options.materializeProperties(Tokens.MATERIALIZE_PROPERTIES_TOKENS);
    }

    @Override
    Iterator<Object> evaluate(String text, Map<String, Object> bindings) {
        RequestOptions.Builder options = options();
        bindings.forEach(options::addParameter);
        Optional.ofNullable(neptune ? null : language).ifPresent(options::language);
        try {
            Iterator<Object> results = send(text, () -> client.submitAsync(text, options.create()));
            // A server's complaint comes in the place of the first result.
            return results.hasNext() ? results : Collections.emptyIterator();
        } catch (DatabaseFailure failure) {
            if (language == null || !failure.getMessage().contains(language)) {
                throw failure;
            }
            language = null;
            return evaluate(text, bindings);
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    Iterator<Traverser.Admin<Object>> traversers(Bytecode bytecode) {
        return IteratorUtils.map(
                send(
                        bytecode,
                        () -> client.alias(address.source())
                                .submitAsync(bytecode, options().create())),
                result -> (Traverser.Admin<Object>) result);
    }

    private Iterator<Object> send(Object request, Supplier<CompletableFuture<ResultSet>> sending) {
        Iterator<Result> results;
        try {
            results = sending.get().get().iterator();
        } catch (ExecutionException | InterruptedException | RuntimeException e) {
            throw failure(e, null);
        }
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                try {
                    return results.hasNext();
                } catch (RuntimeException e) {
                    throw failure(e, request);
                }
            }

            @Override
            public Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return results.next().getObject();
            }
        };
    }

    /** {@code request} is null if none was sent. */
    private DatabaseFailure failure(Throwable failure, Object request) {
        ResponseException response = ExceptionUtils.throwableOfType(failure, ResponseException.class);
        ResponseStatusCode status = response == null ? null : response.getResponseStatusCode();
        String reason = DatabaseFailure.reason(failure);
        if (status == ResponseStatusCode.UNAUTHORIZED
                || status == ResponseStatusCode.AUTHENTICATE
                || reason.matches("(?is).*(credentials|initialize security context).*")
                || request == null && ExceptionUtils.getStackTrace(failure).contains("403 Forbidden")) {
            return failures.refused(signed, failure);
        } else if (status == ResponseStatusCode.SERVER_ERROR_TIMEOUT) {
            return failures.late(failure);
        } else if (response != null || reason.contains("Serializer for custom type")) {
            return failures.reported(failure);
        } else if (request != null) {
            return failures.broken(request.toString().length(), failure);
        } else if (tlsFailure != null) {
            return failures.insecure(tlsFailure, failure);
        }
        return reason.startsWith("All hosts") ? failures.stranger(failure) : failures.unreachable(failure);
    }

    @Override
    public void close() {
        cluster.close();
    }
}
