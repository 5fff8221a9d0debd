package org.gcore.engine.input;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads Cytoscape's SIF: on each line a node, the label of its edges, and their targets. */
final class SifReader {
    private SifReader() {}

    static void read(GraphInput input, Assembly assembly) {
        // One tab anywhere in the file lets all names have blanks.
        boolean tabs = input.file().read(text -> text.lines().anyMatch(line -> line.contains("\t")));
        Set<List<String>> seen = new HashSet<>();
        input.file().eachLine((at, line) -> {
            List<String> names = Stream.of(line.split(tabs ? "\t" : " "))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (names.size() == 2) {
                throw at.bad("this line names a node and an interaction, but no target");
            }
            names.stream().limit(1).map(Flattened::idOf).forEach(assembly::implyNode);
            names.stream().skip(2).forEach(target -> {
                assembly.implyNode(Flattened.idOf(target));
                if (seen.add(List.of(names.get(0), names.get(1), target))) {
                    assembly.edge(
                            at,
                            null,
                            Flattened.idOf(names.get(0)),
                            Flattened.idOf(target),
                            Attributes.of(List.of(names.get(1)), Map.of()));
                } else {
                    assembly.warnOnce(at, "an interaction that is repeated is one edge, as it is in Cytoscape");
                }
            });
        });
    }
}
