package org.gcore.tests.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** Passes connections on to a port of the loopback address, and counts the bytes that come back. */
final class ByteCounter implements AutoCloseable {
    final AtomicLong received = new AtomicLong();
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    ByteCounter(int port) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = entrance.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                threads.submit(() -> copy(client, server, new AtomicLong()));
                threads.submit(() -> copy(server, client, received));
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    private static Void copy(Socket from, Socket to, AtomicLong count) throws IOException {
        try (from;
                to) {
            byte[] buffer = new byte[1 << 16];
            for (int size = from.getInputStream().read(buffer);
                    size >= 0;
                    size = from.getInputStream().read(buffer)) {
                count.addAndGet(size);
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
