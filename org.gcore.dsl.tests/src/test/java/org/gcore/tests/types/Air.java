package org.gcore.tests.types;

import org.gcore.tests.support.Gcore;

/** A small type in the image of air-routes. */
final class Air {
    static final String TYPE = """
            GRAPH TYPE (
              (:airport {
                code STRING UNIQUE,
                city STRING DISTINCT 3300,
                runways INTEGER DISTINCT 7,
                elev OPTIONAL INTEGER COUNT 3000,
                tags OPTIONAL SET OF STRING}) COUNT 3500,
              (:country {code STRING UNIQUE}) COUNT 240,
              (:country)-[:contains]->(:airport) UNIQUE TARGET COUNT 3500,
              (:airport)-[:route {dist INTEGER}]->(:airport) NO LOOPS NO PARALLELS COUNT 50000);
            """;

    private Air() {}

    /** The script on one line, without its comments. */
    static String code(String type, String query) {
        return Gcore.script(type + query)
                .replaceAll("(?m)^\\s*(//|import).*", "")
                .replaceAll("\\s*\n\\s*", "");
    }
}
