package org.gcore.dsl.ide.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.ide.workspace.Settings;
import org.gcore.engine.Location;
import org.gcore.engine.SourceTree;

/**
 * All that another process needs to run queries as the user sees them.
 *
 * @param input null for a task that only reads the graphs
 * @param graphs paths by name; the default graph's name is empty
 * @param formats for reading schemas, the names of the formats that were chosen, by path
 * @param parameters as the user typed them
 */
public record Job(
        Task task,
        Input input,
        Map<String, String> graphs,
        Map<String, String> formats,
        Map<String, String> parameters,
        Settings settings) {
    public enum Task {
        RUN,
        EXPLAIN,
        PROFILE,
        /** Reads the labels, keys and counts of the graphs. */
        OUTLINE,
        /** Reads their types with all facts. */
        TYPES
    }

    /**
     * A source.
     *
     * @param titles one for each result
     * @param imports the texts of the imported files, by path
     * @param loads where its LOAD GRAPHs are
     */
    public record Input(
            String name,
            String folder,
            String text,
            List<String> titles,
            Map<String, String> imports,
            List<String> loads) {}

    /** Runs nothing, and reads the types of the graphs at these places. */
    static Job surveying(Task task, Collection<Location> graphs, Settings settings) {
        Map<String, String> places = graphs.stream()
                .map(Location::written)
                .distinct()
                .collect(Collectors.toMap(place -> place, place -> place));
        Map<String, String> formats = new HashMap<>();
        graphs.stream()
                .filter(graph -> graph.options().format() != null)
                .forEach(graph ->
                        formats.put(graph.written(), graph.options().format().id()));
        return new Job(task, null, places, formats, Map.of(), settings);
    }

    /** The source as it is run. */
    public String text() {
        return input.text;
    }

    /** A relative path starts at the source's folder. */
    public Job with(Task chosen, Map<String, String> moreGraphs, Map<String, String> values) {
        Map<String, String> all = new HashMap<>(graphs);
        moreGraphs.forEach((graph, path) -> all.put(
                graph,
                SourceTree.locate(Path.of(input.folder), path)
                        .map(Location::written)
                        .orElse(path)));
        return new Job(chosen, input, all, formats, values, settings);
    }

    /** The addresses of the servers that it may read. */
    Stream<String> servers() {
        return Stream.concat(graphs.values().stream(), input == null ? Stream.empty() : input.loads.stream())
                .filter(place -> task != Task.EXPLAIN && Location.isAddress(place))
                .distinct();
    }
}
