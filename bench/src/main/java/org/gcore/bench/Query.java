package org.gcore.bench;

import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;

/**
 * One question in each language; null where it has no such form.
 *
 * @param runtime whether it is a path, a join or a CONSTRUCT, for which plain Java sets the target
 * @param translated whether cypher-for-gremlin can take the Cypher
 */
record Query(
        String name,
        String gcore,
        String reordered,
        String hand,
        String naive,
        String cypher,
        boolean runtime,
        boolean translated) {
    static List<Query> read(String resource) {
        List<Map<String, Object>> entries = new Yaml().load(Query.class.getResourceAsStream(resource + ".yaml"));
        return entries.stream()
                .map(entry -> new Query(
                        (String) entry.get("name"),
                        (String) entry.get("gcore"),
                        (String) entry.get("reordered"),
                        (String) entry.get("hand"),
                        (String) entry.get("naive"),
                        (String) entry.get("cypher"),
                        (Boolean) entry.getOrDefault("runtime", false),
                        (Boolean) entry.getOrDefault("translated", entry.containsKey("cypher"))))
                .toList();
    }
}
