package org.gcore.cli;

import java.util.concurrent.Callable;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.ide.Language;
import org.gcore.engine.output.ExplainReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Prints each query's plan, what runs in the database and what in the client, and its Gremlin.")
final class ExplainCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private QueryOptions query;

    @Option(
            names = "--profile",
            description = "Run the queries, and add the rows and time of each part. Without it, no graph is opened.")
    private boolean profile;

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return query.compile(console).map(this::explain).orElse(Main.FAULT);
    }

    private int explain(Compilation compilation) {
        ExplainReport report = new ExplainReport(Language.COMPILER, compilation, console::print);
        if (!profile) {
            report.plans();
            return 0;
        }
        return query.withRun(compilation, console, run -> {
            report.profile(run);
            return 0;
        });
    }
}
