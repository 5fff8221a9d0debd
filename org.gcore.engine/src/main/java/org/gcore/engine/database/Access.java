package org.gcore.engine.database;

import java.time.Duration;
import java.util.Map;

/**
 * How databases are reached.
 *
 * @param environment holds the log-in
 * @param timeout what a server may spend on a request; null to leave that to the server
 * @param session whether the requests to a server share a Gremlin session, whose end stops them
 */
public record Access(Map<String, String> environment, Duration timeout, boolean session) {
    public static Access of(Map<String, String> environment) {
        return new Access(environment, null, false);
    }
}
