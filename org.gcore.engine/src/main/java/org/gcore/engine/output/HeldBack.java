package org.gcore.engine.output;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Writer;

/** Holds the start of a result back until it is whole, so that a short one that fails leaves nothing, and a long one streams. */
final class HeldBack extends Writer {
    private static final int MOST_CHARACTERS = 1 << 20;

    private final Writer out;
    private CharArrayWriter held = new CharArrayWriter();

    HeldBack(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        (held == null ? out : held).write(text, offset, length);
        if (held != null && held.size() > MOST_CHARACTERS) {
            release();
        }
    }

    /** The result is whole. */
    void end() throws IOException {
        release();
        out.flush();
    }

    private void release() throws IOException {
        if (held != null) {
            held.writeTo(out);
            held = null;
        }
    }

    @Override
    public void flush() {
        // Libraries flush after a failure too.
    }

    @Override
    public void close() {
        // The next result goes to the same writer.
    }
}
