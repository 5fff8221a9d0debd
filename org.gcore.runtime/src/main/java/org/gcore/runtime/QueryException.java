package org.gcore.runtime;

/** A fault of a query that shows only on data, such as a division by zero. */
public final class QueryException extends RuntimeException {
    private final String place;
    private final String reason;

    public QueryException(String place, String reason) {
        // No stack trace: conditions raise these on rows that may yet be dropped.
        super(place + ": " + reason, null, false, false);
        this.place = place;
        this.reason = reason;
    }

    public String place() {
        return place;
    }

    public String reason() {
        return reason;
    }
}
