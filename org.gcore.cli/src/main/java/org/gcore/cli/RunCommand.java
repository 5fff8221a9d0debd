package org.gcore.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.Language;
import org.gcore.engine.Run;
import org.gcore.engine.output.AtomicFiles;
import org.gcore.engine.output.JsonResults;
import org.gcore.engine.output.TextResults;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs the queries of a source, and prints the result of each.")
final class RunCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        JSON
    }

    static final class Input {
        @Parameters(paramLabel = "FILE", description = "The source; - is standard input.")
        private Path file;

        @Option(names = "-e", paramLabel = "TEXT", description = "The source itself.")
        private String text;
    }

    private final Console console;

    @Spec
    private CommandSpec spec;

    @ArgGroup(multiplicity = "1")
    private Input input;

    @Option(
            names = "--graph",
            paramLabel = "[NAME=]SOURCE",
            description =
                    "A JSON file or a folder of CSV files: the default graph, or the graph NAME, also in place of a LOAD GRAPH.")
    private List<String> graphs = new ArrayList<>();

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "A parameter: a G-CORE literal, or else a string.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "table, or json with one line for each query. The default is json for -o FILE.json, else table.")
    private Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to this file, if all queries succeed.")
    private Path output;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Map<String, Path> given = givenGraphs();
        Map<String, Object> values = new HashMap<>();
        parameters.forEach((name, text) -> values.put(name.replaceFirst("^[$?]", ""), value(name, text)));
        Optional<Source> source = input.text == null
                ? console.read(input.file)
                : Optional.of(new Source("<query>", Path.of(""), input.text));
        Compilation compilation = source.map(Language.COMPILER::compile).orElse(null);
        if (compilation != null) {
            console.report(compilation.diagnostics());
        }
        if (compilation == null || compilation.hasErrors()) {
            return Main.FAULT;
        }
        Run run = new Run(compilation, given, values);
        console.report(run.warnings());
        return write(out -> run.to(isJson() ? new JsonResults(out) : new TextResults(out)));
    }

    private int write(Consumer<Writer> results) {
        if (output == null || Console.isStandardInput(output)) {
            results.accept(console.out());
            return 0;
        }
        try {
            AtomicFiles.write(output, results::accept);
            return 0;
        } catch (IOException e) {
            console.error(output.toString(), "cannot write: " + TextFiles.reason(e), null);
            return Main.FAULT;
        }
    }

    private boolean isJson() {
        return format == null ? output != null && output.toString().matches("(?is).*\\.jsonl?") : format == Format.JSON;
    }

    /** By name; null names the default graph. A path that exists is never split at an equals sign in it. */
    private Map<String, Path> givenGraphs() {
        Map<String, Path> given = new LinkedHashMap<>();
        for (String graph : graphs) {
            boolean named = graph.matches("(?s)[^=/\\\\]+=.*") && !Files.exists(Path.of(graph));
            String name = named ? graph.substring(0, graph.indexOf('=')) : null;
            String location = named ? graph.substring(name.length() + 1) : graph;
            if (location.isEmpty()) {
                throw new ParameterException(spec.commandLine(), "--graph " + graph + " names no file or folder");
            } else if (given.put(name, Path.of(location)) != null) {
                throw new ParameterException(
                        spec.commandLine(),
                        named
                                ? "--graph gives " + name + " twice"
                                : "there is one default graph: name the others, as in --graph NAME=SOURCE");
            }
        }
        return given;
    }

    private Object value(String name, String text) {
        try {
            return Run.parameter(Language.COMPILER, text);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--param " + name + ": " + e.getMessage() + "; for a string, put it in single quotes",
                    e);
        }
    }
}
