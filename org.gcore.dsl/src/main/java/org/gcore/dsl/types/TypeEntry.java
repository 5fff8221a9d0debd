package org.gcore.dsl.types;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcore.dsl.syntax.Type;

/**
 * One entry of a GRAPH TYPE, whether it is written or found in data: the nodes, edges or stored paths that have exactly these
 * labels, and no key but these.
 *
 * @param labels ascending
 * @param source for a link, the labels of its source as a pattern tests them: it has one out of each choice
 */
public record TypeEntry(
        Type kind,
        List<String> labels,
        Map<String, KeyType> keys,
        List<List<String>> source,
        List<List<String>> target,
        Set<EdgeFact> facts,
        long count) {
    public static final long UNCOUNTED = -1;

    /** Whether a link between nodes with these labels has the ends that this entry asks for. */
    public boolean joins(List<String> sourceLabels, List<String> targetLabels) {
        return fits(source, sourceLabels) && fits(target, targetLabels);
    }

    public static boolean fits(List<List<String>> choices, List<String> labels) {
        return choices.stream().noneMatch(choice -> Collections.disjoint(choice, labels));
    }
}
