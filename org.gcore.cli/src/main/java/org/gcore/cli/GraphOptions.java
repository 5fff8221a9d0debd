package org.gcore.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gcore.engine.Location;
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
            names = "--partition-key",
            paramLabel = "KEY",
            description =
                    "A graph that nothing else supplies is the part of the default graph that has its name under this key.")
    private String partitionKey;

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
        return given;
    }
}
