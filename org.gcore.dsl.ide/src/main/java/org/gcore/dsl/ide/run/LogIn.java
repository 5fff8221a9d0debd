package org.gcore.dsl.ide.run;

import java.util.Map;

/** For one server, from the editor's secret store. */
public record LogIn(String user, String password) {
    Map<String, String> variables() {
        return Map.of("GCORE_USER", user, "GCORE_PASSWORD", password);
    }

    @Override
    public String toString() {
        return user;
    }
}
