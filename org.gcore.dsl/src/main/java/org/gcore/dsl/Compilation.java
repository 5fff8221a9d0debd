package org.gcore.dsl;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.generator.Script;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.validation.Schema;
import org.gcore.dsl.validation.Validation;

/** What the compiler made of a source. */
public final class Compilation {
    private final List<Diagnostic> diagnostics;
    private final SourceFile file;
    private final Names names;
    private final Script script;

    /** A LOAD GRAPH of the source or of a file that it imports. */
    public record Load(String name, String location, Region region) {}

    Compilation(List<Diagnostic> diagnostics, SourceFile file, Names names, Script script) {
        this.diagnostics = diagnostics;
        this.file = file;
        this.names = names;
        this.script = script;
    }

    Compilation with(Script generated) {
        return new Compilation(diagnostics, file, names, generated);
    }

    public SourceFile file() {
        return file;
    }

    /** Null after a syntax error. */
    public Names names() {
        return names;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Null after an error, and after a mere check. */
    public Script script() {
        return script;
    }

    /** The source, after the files that it imports. Only without errors, like the rest. */
    public List<Source> sources() {
        return names.files().stream().map(Source::of).toList();
    }

    /** The names of the graphs that the sources define. */
    public Set<String> graphNames() {
        return names.files().stream()
                .flatMap(each -> Syntax.all(each, GraphDefinition.class).stream())
                .map(GraphDefinition::getName)
                .collect(Collectors.toSet());
    }

    public List<Load> loads() {
        return names.loads().stream()
                .map(load -> new Load(
                        load.getName(), load.getSource(), Region.of(load, ModelPackage.Literals.LOAD_GRAPH__SOURCE)))
                .toList();
    }

    /** {@code schemas} maps an input graph's name, null for the default graph, to its schema if that is known. */
    public List<Diagnostic> checkAgainstData(Function<String, Optional<Schema>> schemas) {
        return Validation.checkAgainstData(file, names, schemas);
    }
}
