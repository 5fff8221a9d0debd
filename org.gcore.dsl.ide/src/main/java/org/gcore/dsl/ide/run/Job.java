package org.gcore.dsl.ide.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gcore.engine.Location;
import org.gcore.engine.SourceTree;

/**
 * All that another process needs to run queries as the user sees them.
 *
 * @param text null to run nothing, and read the schemas of the graphs
 * @param titles one for each result
 * @param imports the texts of the imported files, by path
 * @param graphs paths by name; the default graph's name is empty
 * @param parameters as the user typed them
 * @param wholeTypes whether schemas are read with all their facts and counts, or in outline
 */
public record Job(
        String name,
        String folder,
        String text,
        List<String> titles,
        Map<String, String> imports,
        Map<String, String> graphs,
        Map<String, String> parameters,
        boolean wholeTypes) {
    /** Runs nothing, and reads the types of the graphs at these places. */
    static Job surveying(Collection<Location> graphs, boolean wholeTypes) {
        Map<String, String> places = graphs.stream()
                .map(Location::written)
                .distinct()
                .collect(Collectors.toMap(place -> place, place -> place));
        return new Job("", "", null, List.of(), Map.of(), places, Map.of(), wholeTypes);
    }

    /** A relative path starts at the source's folder. */
    public Job with(Map<String, String> moreGraphs, Map<String, String> values) {
        Map<String, String> all = new HashMap<>(graphs);
        moreGraphs.forEach((graph, path) -> all.put(
                graph,
                SourceTree.locate(Path.of(folder), path).map(Location::written).orElse(path)));
        return new Job(name, folder, text, titles, imports, all, values, wholeTypes);
    }
}
