package org.gcore.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gcore.dsl.Compilation;
import org.gcore.engine.output.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs the queries of a source, and prints the result of each.")
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec spec;

    @Mixin
    private QueryOptions query;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "table, json, csv, graphson, graphml, dot or html. The default follows from the name given to -o, or is table.")
    private Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to this file, if all queries succeed.")
    private Path output;

    @Mixin
    private IntoOptions into;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (into.check(query.partitionKey(), format != null || output != null)) {
            return query.compile(console, true)
                    .map(compilation ->
                            query.withRun(compilation, console, run -> into.store(run, query.partitionKey(), console)))
                    .orElse(Main.FAULT);
        }
        return query.compile(console).map(this::run).orElse(Main.FAULT);
    }

    private int run(Compilation compilation) {
        Format chosen = format != null ? format : output == null ? Format.TABLE : Format.of(output);
        chosen.refusal(compilation.script()).ifPresent(reason -> {
            throw new ParameterException(spec.commandLine(), reason);
        });
        return query.withRun(
                compilation,
                console,
                run -> console.write(output, out -> run.to(chosen.writer(out, compilation.script()))));
    }
}
