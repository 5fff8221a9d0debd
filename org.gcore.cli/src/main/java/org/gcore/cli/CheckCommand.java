package org.gcore.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.engine.Failure;
import org.gcore.engine.InputGraphs;
import org.gcore.engine.input.BadFile;
import org.gcore.engine.schema.Breaches;
import org.gcore.engine.schema.Census;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Reports the errors and warnings of sources, also against the graphs that they load.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files or folders; - is standard input.")
    private List<Path> paths;

    @Option(names = "--syntax-only", description = "Only parse; read no other file.")
    private boolean syntaxOnly;

    @Mixin
    private TargetOption target;

    @Option(
            names = "--partition-key",
            paramLabel = "KEY",
            description =
                    "For the portable target: the named graphs are the parts of one that have their names under this key.")
    private String partitionKey;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return SourceFiles.each(paths, console, (file, source) -> check(source));
    }

    private boolean check(Source source) {
        Compilation compilation = syntaxOnly
                ? Language.COMPILER.checkSyntax(source)
                : Language.COMPILER.check(source, console::source, target.choice(partitionKey));
        console.report(compilation.diagnostics());
        InputGraphs inputs = new InputGraphs(console);
        List<Diagnostic> unloaded = compilation.loads().stream()
                .flatMap(load -> load(load, inputs).stream())
                .toList();
        console.report(unloaded);
        console.report(compilation.checkAgainstData(inputs::outline));
        if (compilation.hasErrors() || unloaded.stream().anyMatch(Diagnostic::isError)) {
            return false;
        }
        List<Diagnostic> breaches = compilation.loads().stream()
                .flatMap(load -> compilation.declaredType(load.name()).stream()
                        .flatMap(type -> inputs.file(load.name()).stream()
                                .flatMap(graph -> Breaches.of(type, Census.of(graph.traversal())).stream())))
                .toList();
        console.report(breaches);
        return breaches.isEmpty();
    }

    private static Optional<Diagnostic> load(Compilation.Load load, InputGraphs inputs) {
        try {
            inputs.load(load);
            return Optional.empty();
        } catch (BadFile e) {
            return Optional.of(
                    Diagnostic.unreadableGraph(load.region(), "cannot load " + e.place() + ": " + e.getMessage()));
        } catch (Failure e) {
            return Optional.of(
                    e.diagnostic().code() == Code.BAD_FORMAT
                            ? e.diagnostic()
                            : Diagnostic.unreadableGraph(load.region(), e.getMessage()));
        }
    }
}
