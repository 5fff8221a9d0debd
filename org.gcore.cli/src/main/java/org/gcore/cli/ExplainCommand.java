package org.gcore.cli;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.explain.PlanLine;
import org.gcore.dsl.generator.Script;
import org.gcore.dsl.ide.Language;
import org.gcore.engine.output.PlanReport;
import org.gcore.engine.output.ProfileReport;
import org.gcore.engine.output.Terminal;
import org.gcore.engine.output.Views;
import org.gcore.runtime.internal.Profile;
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
        Script script = compilation.script();
        Iterator<List<PlanLine>> plans = Language.COMPILER.explain(compilation).iterator();
        if (!profile) {
            script.parts().forEach(part -> tell(part, PlanReport.lines(plans.next())));
            return 0;
        }
        return query.withRun(compilation, console, run -> {
            ProfileReport report = new ProfileReport();
            run.to(report, (part, work) -> {
                // The counts come second, so that they warm nothing up for the run that is timed.
                List<Profile.Part> parts = Profile.record(work);
                tell(
                        part,
                        PlanReport.withTrueRows(
                                plans.next(),
                                (line, count) -> run.aside(Language.COMPILER.counting(compilation, line), count)));
                // A view is built by the first query that reads it, and shows in that one's profile.
                if (part.kind() != Script.Kind.VIEW) {
                    section("Profile", report.lines(parts, script).stream());
                }
            });
            return 0;
        });
    }

    private void tell(Script.Part part, List<String> plan) {
        Region place = part.region();
        console.print(
                Terminal.safe(place.source().name() + ":" + place.line() + ": " + Views.title(place.text())) + "\n\n");
        section("Plan", plan.stream());
        if (!part.text().isBlank()) {
            section("Gremlin", part.text().strip().lines());
        }
    }

    private void section(String title, Stream<String> lines) {
        console.print(lines.map(line -> Terminal.safe(("  " + line).stripTrailing()))
                .collect(Collectors.joining("\n", title + "\n", "\n\n")));
    }
}
