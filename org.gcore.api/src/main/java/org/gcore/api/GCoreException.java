package org.gcore.api;

/** A fault of a query or of its data. Each line of the message starts with the place: {@code FILE:LINE:COLUMN: error: }. */
public final class GCoreException extends RuntimeException {
    GCoreException(String message, Throwable cause) {
        super(message, cause);
    }
}
