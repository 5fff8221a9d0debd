package org.gcore.engine.input;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.gcore.engine.Threads;

/** Lets one core parse a file while another builds the graph. Items, and then a failure, arrive in their order. */
final class ReadAhead<T> {
    private static final int BATCH = 512;
    private static final int MOST_BATCHES = 8;

    private record Batch<T>(List<T> items, boolean last, Throwable failure) {}

    private final BlockingQueue<Batch<T>> batches = new ArrayBlockingQueue<>(MOST_BATCHES);
    private List<T> filling = new ArrayList<>(BATCH);
    private volatile boolean abandoned;

    private ReadAhead() {}

    /** {@code source} runs on a thread of its own, and {@code consumer} on this one. */
    static <T> void pipe(Consumer<Consumer<T>> source, Consumer<T> consumer) {
        ReadAhead<T> pipe = new ReadAhead<>();
        Threads.named("gcore read ahead").newThread(() -> pipe.produce(source)).start();
        try {
            Batch<T> batch;
            do {
                batch = pipe.batches.take();
                batch.items.forEach(consumer);
            } while (!batch.last);
            if (batch.failure != null) {
                ExceptionUtils.rethrow(batch.failure);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TraversalInterruptedException();
        } finally {
            pipe.abandoned = true;
            pipe.batches.clear();
        }
    }

    private void produce(Consumer<Consumer<T>> source) {
        try {
            source.accept(item -> {
                if (abandoned) {
                    throw new CancellationException();
                }
                filling.add(item);
                if (filling.size() == BATCH) {
                    send(new Batch<>(filling, false, null));
                    filling = new ArrayList<>(BATCH);
                }
            });
            send(new Batch<>(filling, true, null));
        } catch (RuntimeException | Error failure) {
            send(new Batch<>(filling, true, failure));
        }
    }

    private void send(Batch<T> batch) {
        try {
            batches.put(batch);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
