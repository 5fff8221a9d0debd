package org.gcore.dsl.ide.workspace;

import java.nio.charset.Charset;
import java.util.Map;
import org.gcore.dsl.plan.Target;

/**
 * What a user has set. A graph's path may be relative to the root folder.
 *
 * @param defaultGraph the graph of a pattern with no ON and no USE; empty for none
 * @param graphs by name: those that are supplied from outside, or in place of a LOAD GRAPH
 * @param trusted if false, no graph is read and no query is run
 * @param target portable or runtime; anything else leaves it to each source
 * @param encoding the code page of graph files that are not Unicode; empty to guess
 * @param partitionKey the key that divides the default graph into the named ones; empty for none
 */
public record Settings(
        boolean generateOnSave,
        String defaultGraph,
        Map<String, String> graphs,
        boolean trusted,
        String target,
        String encoding,
        String partitionKey) {
    public static final Settings DEFAULT = new Settings(true, "", Map.of(), true);

    public Settings(boolean generateOnSave, String defaultGraph, Map<String, String> graphs, boolean trusted) {
        this(generateOnSave, defaultGraph, graphs, trusted, "", "", "");
    }

    /** The target of a source that declares {@code own}. */
    public Target targetOf(Target own) {
        return "runtime".equals(target) || !"portable".equals(target) && !own.portable()
                ? Target.RUNTIME
                : new Target(true, partitionKey.isEmpty() ? own.partitionKey() : partitionKey);
    }

    /** Null to guess. Throws an IllegalArgumentException for a name that Java does not know. */
    public Charset codePage() {
        return encoding.isBlank() ? null : Charset.forName(encoding.strip());
    }
}
