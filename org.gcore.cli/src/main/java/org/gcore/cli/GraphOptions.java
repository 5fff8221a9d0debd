package org.gcore.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gcore.engine.Location;
import org.gcore.engine.input.GraphFormat;
import org.gcore.engine.input.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The graphs that a command is given. */
final class GraphOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--graph",
            paramLabel = "[NAME=]SOURCE",
            description =
                    "A graph file, a folder of CSV files, a server's address or a .properties file: the default graph, or the graph NAME, also in place of a LOAD GRAPH.")
    private List<String> graphs = new ArrayList<>();

    @Option(
            names = "--graph-format",
            paramLabel = "[NAME=]FORMAT",
            completionCandidates = FormatNames.class,
            description =
                    "How to read the files of --graph, or that of the graph NAME: ${COMPLETION-CANDIDATES}. By default, the content tells.")
    private List<String> formats = new ArrayList<>();

    @Option(
            names = "--partition-key",
            paramLabel = "KEY",
            description =
                    "A graph that nothing else supplies is the part of the default graph that has its name under this key.")
    private String partitionKey;

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return GraphFormat.ids().iterator();
        }
    }

    /** Null for none. */
    String partitionKey() {
        return partitionKey;
    }

    /** By name; null names the default graph. A path that exists is never split at an equals sign in it. */
    Map<String, Location> locations() {
        Map<String, Location> given = new LinkedHashMap<>();
        for (String graph : graphs) {
            boolean named = graph.matches("(?s)[^=/\\\\]+=.*") && !Files.exists(Path.of(graph));
            String name = named ? graph.substring(0, graph.indexOf('=')) : null;
            String location = named ? graph.substring(name.length() + 1) : graph;
            if (location.isEmpty()) {
                throw new ParameterException(spec.commandLine(), "--graph " + graph + " names no file or folder");
            } else if (given.put(name, Location.of(Path.of(""), location)) != null) {
                throw new ParameterException(
                        spec.commandLine(),
                        named
                                ? "--graph gives " + name + " twice"
                                : "there is one default graph: name the others, as in --graph NAME=SOURCE");
            }
        }
        if (!given.containsKey(null)
                && partitionKey != null
                && !spec.commandLine().getParseResult().hasMatchedOption("--into")) {
            throw new ParameterException(
                    spec.commandLine(), "--partition-key divides the default graph: name it with --graph SOURCE");
        }
        // The format of one graph goes before that of all.
        formats.stream()
                .sorted(Comparator.comparing(format -> format.contains("=")))
                .forEach(format -> choose(format, given));
        return given;
    }

    private void choose(String format, Map<String, Location> given) {
        int equals = format.lastIndexOf('=');
        List<String> names = given.keySet().stream()
                .filter(name -> !given.get(name).isDatabase()
                        && (equals < 0 || format.substring(0, equals).equals(name)))
                .toList();
        try {
            ReadOptions options = ReadOptions.ofFormat(format.substring(equals + 1));
            if (names.isEmpty()) {
                throw new ParameterException(
                        spec.commandLine(),
                        "--graph-format " + format
                                + " is for a file of --graph, and there is no such file; in a source, end LOAD GRAPH with FORMAT "
                                + options.format().id());
            }
            names.forEach(name -> given.put(name, given.get(name).with(options)));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }
}
