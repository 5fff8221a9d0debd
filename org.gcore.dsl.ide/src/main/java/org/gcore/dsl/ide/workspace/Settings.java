package org.gcore.dsl.ide.workspace;

import java.util.Map;

/**
 * What a user has set. A graph's path may be relative to the root folder.
 *
 * @param defaultGraph the graph of a pattern with no ON and no USE; empty for none
 * @param graphs by name: those that are supplied from outside, or in place of a LOAD GRAPH
 * @param trusted if false, no graph is read and no query is run
 */
public record Settings(boolean generateOnSave, String defaultGraph, Map<String, String> graphs, boolean trusted) {
    public static final Settings DEFAULT = new Settings(true, "", Map.of(), true);
}
