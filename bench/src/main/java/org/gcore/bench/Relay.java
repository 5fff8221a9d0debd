package org.gcore.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Passes connections on to a port of the loopback address, and counts what travels. */
final class Relay implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    /** In both directions. */
    final AtomicLong bytes = new AtomicLong();

    /** How often the server has spoken after the client. */
    final AtomicLong roundTrips = new AtomicLong();

    private final AtomicBoolean asked = new AtomicBoolean();
    private final ServerSocket entrance = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Relay(int port) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = entrance.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                threads.submit(() -> copy(client, server, true));
                threads.submit(() -> copy(server, client, false));
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    private Void copy(Socket from, Socket to, boolean asks) throws IOException {
        try (from;
                to;
                InputStream in = from.getInputStream()) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[BUFFER];
            for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
                bytes.addAndGet(size);
                if (asked.getAndSet(asks) && !asks) {
                    roundTrips.incrementAndGet();
                }
                to.getOutputStream().write(buffer, 0, size);
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        threads.shutdownNow();
    }
}
