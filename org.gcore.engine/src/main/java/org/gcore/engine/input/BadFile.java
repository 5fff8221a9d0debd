package org.gcore.engine.input;

import java.io.IOException;
import java.nio.file.Path;
import org.gcore.dsl.diagnostics.TextFiles;

/** A graph file that cannot be read. */
public final class BadFile extends RuntimeException {
    private final transient Path file;
    private final long line;
    private final int column;

    /** {@code line} and {@code column} count from 1; a fault of the whole file has line 0. */
    BadFile(Path file, long line, int column, String reason) {
        super(reason);
        this.file = file;
        this.line = line;
        this.column = column;
    }

    static BadFile of(Path file, IOException failure) {
        return new BadFile(
                file, failure instanceof TextFiles.NotText bad ? bad.line() : 0, 1, TextFiles.reason(failure));
    }

    public boolean hasLine() {
        return line > 0;
    }

    /** {@code FILE:LINE:COLUMN}, or the file alone. */
    public String place() {
        return hasLine() ? file + ":" + line + ":" + column : file.toString();
    }
}
