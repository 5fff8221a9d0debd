package org.gcore.engine.database;

import org.gcore.engine.Location;

/** Says in plain words what a server, or the way to it, has done. */
final class ServerFailures {
    /** The limit that JanusGraph Server and HugeGraph come with. */
    private static final int USUAL_LIMIT = 65_536;

    private final Location location;

    ServerFailures(Location location) {
        this.location = location;
    }

    DatabaseFailure refused(boolean signed, Throwable cause) {
        return signed
                ? new DatabaseFailure(
                        location,
                        "the server refuses the signature: " + DatabaseFailure.reason(cause),
                        "check the AWS credentials, and the region",
                        cause)
                : new DatabaseFailure(
                        location,
                        "the server refuses the user or the password, or has got none",
                        Address.LOG_IN,
                        cause);
    }

    DatabaseFailure late(Throwable cause) {
        return new DatabaseFailure(
                location,
                "the server has stopped the query at its time limit",
                "narrow the query, or give a longer --timeout",
                cause);
    }

    DatabaseFailure reported(Throwable cause) {
        String reason = DatabaseFailure.reason(cause);
        return reason.contains("Serializer for custom type")
                ? new DatabaseFailure(
                        location,
                        "the server sends a type that needs a serializer: " + reason,
                        "name the provider's serializer in a driver YAML in GCORE_DRIVER_YAML, and its jars in GCORE_CLASSPATH",
                        cause)
                : new DatabaseFailure(location, "the server reports: " + reason, null, cause);
    }

    DatabaseFailure insecure(Throwable tls, Throwable cause) {
        return new DatabaseFailure(
                location,
                "cannot connect over TLS: " + DatabaseFailure.reason(tls),
                "a driver YAML in GCORE_DRIVER_YAML can name a trust store",
                cause);
    }

    DatabaseFailure stranger(Throwable cause) {
        return new DatabaseFailure(
                location,
                "cannot connect: what answers there is no Gremlin Server",
                "check the port, the path, and ws:// against wss:// and http://",
                cause);
    }

    DatabaseFailure unreachable(Throwable cause) {
        return new DatabaseFailure(
                location,
                "cannot connect: " + DatabaseFailure.reason(cause),
                "check the address, and that the server runs",
                cause);
    }

    /** A server ends the connection, and says nothing, on a request that is too large. */
    DatabaseFailure broken(int requestBytes, Throwable cause) {
        return new DatabaseFailure(
                location,
                "the connection broke before the result was whole: " + DatabaseFailure.reason(cause),
                requestBytes < USUAL_LIMIT * 3 / 4
                        ? null
                        : "the request had about " + requestBytes / 1024 + " KB; raise the server's maxContentLength",
                cause);
    }
}
