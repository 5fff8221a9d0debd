package org.gcore.engine.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;

/** Writes a result's lines, and sends them on. */
final class Lines {
    private Lines() {}

    static void write(Stream<String> lines, Writer out) {
        try {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                out.write(each.next());
                out.write('\n');
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    static Stream<String> of(Stream<String>... parts) {
        return Stream.of(parts).reduce(Stream.empty(), Stream::concat);
    }
}
