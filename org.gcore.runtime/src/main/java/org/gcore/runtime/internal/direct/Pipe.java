package org.gcore.runtime.internal.direct;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.gcore.runtime.internal.Lazy;

/** A step that gives its results one at a time, depth first. Null is a result like any other. */
abstract class Pipe {
    /** After the last result; in a {@link Slot}, no value. */
    static final Object END = new Object();

    final Pipe source;

    Pipe(Pipe source) {
        this.source = source;
    }

    abstract Object next();

    /** Forgets all input, for a child traversal's next start. */
    void reset() {
        source.reset();
    }

    /** {@code change} gives END for no result. */
    Pipe map(UnaryOperator<Object> change) {
        return new Pipe(this) {
            @Override
            Object next() {
                for (Object input = source.next(); input != END; input = source.next()) {
                    Object result = change.apply(input);
                    if (result != END) {
                        return result;
                    }
                }
                return END;
            }
        };
    }

    Pipe filter(Predicate<Object> test) {
        return new Pipe(this) {
            @Override
            Object next() {
                Object input = source.next();
                while (input != END && !test.test(input)) {
                    input = source.next();
                }
                return input;
            }
        };
    }

    Pipe label(Slot slot) {
        return new Pipe(this) {
            @Override
            Object next() {
                slot.value = source.next();
                return slot.value;
            }
        };
    }

    Pipe flatMap(Function<Object, Iterator<?>> expand) {
        return new Pipe(this) {
            private Iterator<?> results;

            @Override
            Object next() {
                while (results == null || !results.hasNext()) {
                    Object input = source.next();
                    if (input == END) {
                        return END;
                    }
                    Lazy.stopIfInterrupted();
                    results = expand.apply(input);
                }
                return results.next();
            }

            @Override
            void reset() {
                results = null;
                super.reset();
            }
        };
    }

    /** Reads all of its input before it gives a result. */
    Pipe whole(Function<Pipe, Iterator<?>> reduce) {
        return new Pipe(this) {
            private Iterator<?> results;

            @Override
            Object next() {
                results = results == null ? reduce.apply(source) : results;
                return results.hasNext() ? results.next() : END;
            }

            @Override
            void reset() {
                results = null;
                super.reset();
            }
        };
    }

    /** Makes one result of all its input. */
    Pipe reduce(Function<Pipe, Object> reduce) {
        return new Pipe(this) {
            private boolean given;

            @Override
            Object next() {
                Object result = given ? END : reduce.apply(source);
                given = true;
                return result;
            }

            @Override
            void reset() {
                given = false;
                super.reset();
            }
        };
    }

    Pipe range(long skipped, long limit) {
        return new Pipe(this) {
            private long read;

            @Override
            Object next() {
                while (read < skipped && source.next() != END) {
                    read++;
                }
                return read < skipped || read++ - skipped >= limit ? END : source.next();
            }

            @Override
            void reset() {
                read = 0;
                super.reset();
            }
        };
    }

    Pipe distinct(UnaryOperator<Object> keys) {
        Set<Object> seen = new HashSet<>();
        return new Pipe(filter(input -> {
            Object key = keys.apply(input);
            return key != END && seen.add(Cells.key(key));
        })) {
            @Override
            Object next() {
                return source.next();
            }

            @Override
            void reset() {
                seen.clear();
                super.reset();
            }
        };
    }
}
