package org.gcore.runtime.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** Work that is put off until it is asked for. */
public final class Lazy {
    private static final int FIRST_BATCH = 256;
    private static final int LARGEST_BATCH = 16_384;
    private static final int GROWTH = 8;

    private Lazy() {}

    /** As TinkerPop's own steps do. */
    public static void stopIfInterrupted() {
        if (Thread.interrupted()) {
            throw new TraversalInterruptedException();
        }
    }

    /** Calls the supplier at most once, unless it fails. */
    public static <T> Supplier<T> once(Supplier<T> supplier) {
        return new Supplier<>() {
            private volatile T value;

            @Override
            public T get() {
                if (value == null) {
                    synchronized (this) {
                        value = value == null ? supplier.get() : value;
                    }
                }
                return value;
            }
        };
    }

    public static <T> Iterator<T> iterator(Supplier<Iterator<T>> supplier) {
        return IteratorUtils.flatMap(List.of(supplier).iterator(), Supplier::get);
    }

    public static <T> Iterator<T> prepend(T first, Iterator<T> rest) {
        return concat(Collections.singleton(first).iterator(), rest);
    }

    public static <T> Iterator<T> concat(Iterator<T> first, Iterator<T> second) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return first.hasNext() || second.hasNext();
            }

            @Override
            public T next() {
                return first.hasNext() ? first.next() : second.next();
            }
        };
    }

    /** What the supplier gives, up to its first null. */
    public static <T> Iterator<T> until(Supplier<T> supplier) {
        return new Iterator<>() {
            private T next;
            private boolean ended;

            @Override
            public boolean hasNext() {
                if (next == null && !ended) {
                    next = supplier.get();
                    ended = next == null;
                }
                return !ended;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                T result = next;
                next = null;
                return result;
            }
        };
    }

    /** Reads nothing beyond the limit. */
    public static <T> Iterator<T> limit(Iterator<T> items, long limit) {
        long[] count = {0};
        return until(() -> count[0]++ < limit && items.hasNext() ? items.next() : null);
    }

    /** Batches start small, so that LIMIT ends early, and grow, so that round trips stay few. */
    public static <T> Iterator<List<T>> batches(Iterator<T> items) {
        return batches(items, 0);
    }

    /** {@code atHand} items cost nothing to read, so the first batch need not be smaller than that. */
    public static <T> Iterator<List<T>> batches(Iterator<T> items, int atHand) {
        int[] size = {Math.min(LARGEST_BATCH, Math.max(FIRST_BATCH, atHand))};
        return until(() -> {
            List<T> batch = new ArrayList<>();
            while (batch.size() < size[0] && items.hasNext()) {
                batch.add(items.next());
            }
            size[0] = Math.min(LARGEST_BATCH, size[0] * GROWTH);
            return batch.isEmpty() ? null : batch;
        });
    }
}
