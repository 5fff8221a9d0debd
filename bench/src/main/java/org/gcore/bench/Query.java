package org.gcore.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gcore.runtime.internal.value.Types;
import org.yaml.snakeyaml.Yaml;

/**
 * One question in each language; null where it has no such form.
 *
 * @param runtime whether it is a path, a join or a CONSTRUCT
 * @param translated whether cypher-for-gremlin can take the Cypher
 */
record Query(
        String name,
        String gcore,
        Map<String, Object> parameters,
        String reordered,
        String hand,
        String naive,
        String cypher,
        String kuzu,
        boolean runtime,
        boolean translated) {
    private static final Path SOURCES = Path.of("org.gcore.dsl.tests/src/test/resources");

    static List<Query> read(String resource) {
        List<Map<String, Object>> entries = new Yaml().load(Query.class.getResourceAsStream(resource + ".yaml"));
        return entries.stream()
                .map(entry -> new Query(
                        (String) entry.get("name"),
                        entry.get("gcore") instanceof String own ? own : source(resource, entry.get("name")),
                        parameters((Map<?, ?>) entry.getOrDefault("parameters", Map.of())),
                        (String) entry.get("reordered"),
                        (String) entry.get("hand"),
                        (String) entry.get("naive"),
                        (String) entry.get("cypher"),
                        (String) entry.getOrDefault("kuzu", entry.get("cypher")),
                        (Boolean) entry.getOrDefault("runtime", false),
                        (Boolean) entry.getOrDefault(
                                "translated", entry.containsKey("cypher") && !entry.containsKey("parameters"))))
                .toList();
    }

    private static String source(String folder, Object name) {
        try {
            return Files.readString(SOURCES.resolve(folder).resolve(name + ".gcore"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Object> parameters(Map<?, ?> written) {
        Map<String, Object> parameters = new HashMap<>();
        written.forEach((name, value) -> parameters.put((String) name, Types.normal(value)));
        return parameters;
    }
}
