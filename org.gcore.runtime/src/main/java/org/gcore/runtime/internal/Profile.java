package org.gcore.runtime.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalMetrics;

/** Counts the rows and the time of each operation of a script, while somebody records. Otherwise it costs nothing. */
public final class Profile {
    private static final ThreadLocal<Profile> CURRENT = new ThreadLocal<>();
    private static final String RUNTIME = "org.gcore.runtime.";

    /** All runs of one call in the script. Its time is without that of the operations that feed it. */
    public static final class Part {
        private final String file;
        private final int line;
        private final String operation;
        private long rows;
        private long nanos;
        private long traversals;
        private TraversalMetrics firstTraversal;

        private Part(String file, int line, String operation) {
            this.file = file;
            this.line = line;
            this.operation = operation;
        }

        /** The name under which Groovy was given the text. */
        public String file() {
            return file;
        }

        /** In the text that Groovy was given; 0 outside all calls of the runtime. */
        public int line() {
            return line;
        }

        public String operation() {
            return operation;
        }

        public long rows() {
            return rows;
        }

        public long nanos() {
            return nanos;
        }

        public long traversals() {
            return traversals;
        }

        /** As the provider profiles it, in a second run whose time counts nowhere; null if it ran none. */
        public TraversalMetrics firstTraversal() {
            return firstTraversal;
        }
    }

    private final Map<List<Object>, Part> parts = new LinkedHashMap<>();
    private final Part rest = new Part("", 0, "rest");
    private Part running = rest;
    private long since = System.nanoTime();

    private Profile() {}

    /** The parts in the order in which the script made them, and last all else that the work did. */
    public static List<Part> record(Runnable work) {
        Profile profile = new Profile();
        CURRENT.set(profile);
        try {
            work.run();
            profile.switchTo(profile.rest);
        } finally {
            CURRENT.remove();
        }
        return Stream.concat(profile.parts.values().stream(), Stream.of(profile.rest))
                .toList();
    }

    public static boolean isOn() {
        return CURRENT.get() != null;
    }

    /** The rows of the operation that is being called, counted and timed. */
    public static <T> Iterator<T> watch(Iterator<T> rows) {
        Profile profile = CURRENT.get();
        if (profile == null) {
            return rows;
        }
        Part part = profile.callersPart();
        return Lazy.until(() -> {
            Part outer = profile.switchTo(part);
            try {
                T next = rows.hasNext() ? rows.next() : null;
                part.rows += next == null ? 0 : 1;
                return next;
            } finally {
                profile.switchTo(outer);
            }
        });
    }

    /** Notes a traversal that the running operation is about to start. */
    public static void starting(Traversal<?, ?> traversal) {
        Profile profile = CURRENT.get();
        if (profile != null && profile.running.traversals++ == 0) {
            profile.switchTo(profile.running);
            profile.running.firstTraversal = ((GraphTraversal<?, ?>)
                            traversal.asAdmin().clone())
                    .profile()
                    .next();
            profile.since = System.nanoTime();
        }
    }

    private Part switchTo(Part next) {
        long now = System.nanoTime();
        Part before = running;
        before.nanos += now - since;
        since = now;
        running = next;
        return before;
    }

    /** The operation is the runtime's method that the script has called. */
    private Part callersPart() {
        List<StackWalker.StackFrame> frames = StackWalker.getInstance().walk(Stream::toList);
        String operation = frames.stream()
                .takeWhile(frame -> frame.getClassName().startsWith(RUNTIME))
                // Groovy makes a class with no source for each call, and names it after the one that is called.
                .filter(frame -> frame.getFileName() != null)
                .reduce((inner, outer) -> outer)
                .orElseThrow()
                .getMethodName();
        StackWalker.StackFrame call = frames.stream()
                .filter(frame -> String.valueOf(frame.getFileName()).endsWith(".groovy"))
                .findFirst()
                .orElseThrow();
        return parts.computeIfAbsent(
                List.of(call.getFileName(), call.getLineNumber(), operation),
                absent -> new Part(call.getFileName(), call.getLineNumber(), operation));
    }
}
