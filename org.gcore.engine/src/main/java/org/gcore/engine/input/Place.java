package org.gcore.engine.input;

/** A line and column of a graph file, from 1. */
record Place(InputFile file, long line, int column) {
    Place {
        line = Math.max(1, line);
        column = Math.max(1, column);
    }

    BadFile bad(String reason) {
        return new BadFile(file.path(), line, column, reason);
    }

    void warn(String message) {
        file.loading().warn(toString(), message);
    }

    @Override
    public String toString() {
        return file.path() + ":" + line + ":" + column;
    }
}
