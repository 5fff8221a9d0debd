package org.gcore.runtime.internal.direct;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** A traversal, which can be started again and again on one object. */
final class Branch {
    /** Gives the start once. */
    static final class Head extends Pipe {
        private Object start = END;

        Head() {
            super(null);
        }

        @Override
        Object next() {
            Object result = start;
            start = END;
            return result;
        }

        @Override
        void reset() {
            // Each start replaces the last.
        }
    }

    private final Head head;
    private final Pipe last;

    Branch(Head head, Pipe last) {
        this.head = head;
        this.last = last;
    }

    /** The same, with something to do for each result. */
    Branch noting(Runnable note) {
        return new Branch(head, last.filter(result -> {
            note.run();
            return true;
        }));
    }

    void start(Object input) {
        last.reset();
        head.start = input;
    }

    Object next() {
        return last.next();
    }

    Object first(Object input) {
        start(input);
        return next();
    }

    boolean holds(Object input) {
        return first(input) != Pipe.END;
    }

    Iterator<Object> results() {
        return new Iterator<>() {
            private Object ahead;
            private boolean read;

            @Override
            public boolean hasNext() {
                ahead = read ? ahead : last.next();
                read = true;
                return ahead != Pipe.END;
            }

            @Override
            public Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                read = false;
                return ahead;
            }
        };
    }
}
