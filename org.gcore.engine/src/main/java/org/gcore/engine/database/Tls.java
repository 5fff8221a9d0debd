package org.gcore.engine.database;

import io.netty.buffer.ByteBufAllocator;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSessionContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * TLS that holds a server to the host in its address. The driver's own checks who has signed a certificate, but not whose
 * it is, and would send a password to the holder of any.
 */
final class Tls extends SslContext {
    private final SslContext context;
    private final String host;
    private final Consumer<Throwable> onFailure;

    /** {@code pool} holds the stores and choices of a driver YAML's connectionPool. */
    Tls(String host, Map<?, ?> pool, Consumer<Throwable> onFailure) throws IOException, GeneralSecurityException {
        this.host = host;
        this.onFailure = onFailure;
        SslContextBuilder builder = SslContextBuilder.forClient();
        if (pool.get("trustStore") != null) {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store(pool, "trustStore"));
            builder.trustManager(trust);
        }
        if (pool.get("keyStore") != null) {
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store(pool, "keyStore"), password(pool, "keyStore"));
            builder.keyManager(keys);
        }
        context = builder.protocols(names(pool, "sslEnabledProtocols"))
                .ciphers(names(pool, "sslCipherSuites"))
                .build();
    }

    private static KeyStore store(Map<?, ?> pool, String name) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(Objects.toString(pool.get(name + "Type"), KeyStore.getDefaultType()));
        try (InputStream in = Files.newInputStream(Path.of(pool.get(name).toString()))) {
            store.load(in, password(pool, name));
        }
        return store;
    }

    private static char[] password(Map<?, ?> pool, String name) {
        return pool.get(name + "Password") == null
                ? null
                : pool.get(name + "Password").toString().toCharArray();
    }

    /** Null for Java's own choice. */
    private static List<String> names(Map<?, ?> pool, String name) {
        return pool.get(name) instanceof List<?> names && !names.isEmpty()
                ? names.stream().map(Object::toString).toList()
                : null;
    }

    /** The driver's name for the host may come from a reverse lookup, which proves nothing. */
    @Override
    public SSLEngine newEngine(ByteBufAllocator buffers, String driversName, int port) {
        SSLEngine engine = context.newEngine(buffers, host, port);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        engine.setSSLParameters(parameters);
        return engine;
    }

    @Override
    public SSLEngine newEngine(ByteBufAllocator buffers) {
        return newEngine(buffers, host, -1);
    }

    @Override
    protected SslHandler newHandler(ByteBufAllocator buffers, String driversName, int port, boolean startTls) {
        SslHandler handler = super.newHandler(buffers, driversName, port, startTls);
        handler.handshakeFuture()
                .addListener(handshake -> Optional.ofNullable(handshake.cause()).ifPresent(onFailure));
        return handler;
    }

    @Override
    public boolean isClient() {
        return true;
    }

    @Override
    public List<String> cipherSuites() {
        return context.cipherSuites();
    }

    @Override
    @SuppressWarnings("deprecation") // Netty still asks for it.
    public io.netty.handler.ssl.ApplicationProtocolNegotiator applicationProtocolNegotiator() {
        return context.applicationProtocolNegotiator();
    }

    @Override
    public SSLSessionContext sessionContext() {
        return context.sessionContext();
    }
}
