package org.gcore.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.plan.Target;
import org.gcore.engine.Failure;
import org.gcore.engine.InputGraphs;
import org.gcore.engine.Run;
import org.gcore.engine.database.Access;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The source, graphs and parameters that run and explain take. */
final class QueryOptions {
    static final class Input {
        @Parameters(paramLabel = "FILE", description = "The source; - is standard input.")
        private Path file;

        @Option(names = "-e", paramLabel = "TEXT", description = "The source itself.")
        private String text;
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @ArgGroup(multiplicity = "1")
    private Input input;

    @Mixin
    private GraphOptions graphs;

    @Mixin
    private TargetOption target;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "A parameter: a G-CORE literal, or else a string.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Stop if the queries together take longer, also at a server.")
    private Double timeout;

    @Option(names = "--session", description = "Use a Gremlin session, so that Ctrl-C also stops the work of a server.")
    private boolean session;

    @Option(names = "--computer", description = "Run on the database's GraphComputer, as portable Gremlin.")
    private boolean computer;

    String partitionKey() {
        return graphs.partitionKey();
    }

    /** Empty after reporting why there is no script. Wrong usage comes first. */
    Optional<Compilation> compile(Console console) {
        return compile(console, false);
    }

    /** Only the runtime gives new objects the ids by which a database can find them again. */
    Optional<Compilation> compile(Console console, boolean toStore) {
        if (computer && toStore) {
            throw new ParameterException(spec.commandLine(), "a GraphComputer builds no graph for --into");
        }
        UnaryOperator<Target> chosen = own -> toStore
                ? Target.RUNTIME
                : computer
                        ? new Target(
                                true, Optional.ofNullable(partitionKey()).orElse(own.partitionKey()), true, Set.of())
                        : target.choice(partitionKey()).apply(own);
        graphs.locations();
        if (timeout != null && !(timeout > 0 && Double.isFinite(timeout))) {
            throw new ParameterException(spec.commandLine(), "--timeout takes a positive number of seconds");
        }
        values();
        Optional<Source> source = input.text == null
                ? console.read(input.file)
                : Optional.of(new Source("<query>", Path.of(""), input.text));
        return source.map(text -> console.compile(text, chosen)).filter(compilation -> !compilation.hasErrors());
    }

    /** Opens the graphs for as long as the work takes. */
    <T> T withRun(Compilation compilation, Console console, Function<Run, T> work) {
        try (InputGraphs inputs = new InputGraphs(console)) {
            inputs.partitionBy(graphs.partitionKey());
            inputs.connectWith(new Access(
                    console.environment(),
                    timeout == null ? null : Duration.ofMillis((long) Math.ceil(timeout * 1000)),
                    session));
            Run run = new Run(compilation, inputs, graphs.locations(), values());
            console.report(run.warnings());
            return timeout == null ? work.apply(run) : inTime(compilation, () -> work.apply(run));
        }
    }

    private <T> T inTime(Compilation compilation, Supplier<T> work) {
        try {
            return Deadline.within(timeout, work);
        } catch (Deadline.Passed late) {
            Region place = late.getCause() instanceof Failure stopped
                    ? stopped.diagnostic().region()
                    : new Region(compilation.sources().get(compilation.sources().size() - 1), 0, 0);
            throw new Failure(
                    Code.STOPPED,
                    place,
                    "stopped at the time limit of "
                            + BigDecimal.valueOf(timeout).stripTrailingZeros().toPlainString() + " s",
                    "narrow the query, or raise --timeout",
                    late.getCause());
        }
    }

    private Map<String, Object> values() {
        Map<String, Object> values = new HashMap<>();
        parameters.forEach((name, text) -> values.put(name.replaceFirst("^[$?]", ""), value(name, text)));
        return values;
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
