package org.gcore.dsl.ide.services;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Catalog;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.ide.workspace.SchemaCache;
import org.gcore.dsl.model.Import;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;

/** The diagnostics that an editor shows for a source, all with their places in that source. */
public final class Problems {
    private Problems() {}

    public static List<Diagnostic> of(Analysis analysis) {
        Compilation compilation = analysis.compilation();
        List<Diagnostic> problems = new ArrayList<>();
        Set<Region> marked = compilation.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::region)
                .collect(Collectors.toSet());
        for (Diagnostic diagnostic : compilation.diagnostics()) {
            if (diagnostic.region().source() == analysis.source()) {
                problems.add(diagnostic);
            } else {
                atImport(diagnostic, analysis.model())
                        .filter(moved -> marked.add(moved.region()))
                        .ifPresent(problems::add);
            }
        }
        Catalog catalog = new Catalog(analysis.model());
        for (Compilation.Load load : compilation.loads()) {
            if (load.region().source() == analysis.source()) {
                problems.addAll(ofGraph(catalog.reading(load.name()), load.region(), ""));
            }
        }
        problems.addAll(compilation.checkAgainstData(catalog::input));
        firstOnDefaultGraph(analysis.model())
                .ifPresent(pattern -> problems.addAll(ofGraph(
                        catalog.reading(null),
                        analysis.model().region(pattern),
                        "the default graph of the settings: ")));
        return problems;
    }

    /** The message, and the hint on a line of its own. */
    public static String describe(Diagnostic diagnostic) {
        return diagnostic.message() + (diagnostic.hint() == null ? "" : "\n" + diagnostic.hint());
    }

    private static List<Diagnostic> ofGraph(SchemaCache.Reading reading, Region place, String prefix) {
        if (reading.problem() != null) {
            return List.of(Diagnostic.unreadableGraph(place, prefix + reading.problem()));
        }
        return reading.doubts().stream()
                .map(doubt -> new Diagnostic(Code.DOUBTFUL_GRAPH, place, prefix + doubt, null))
                .toList();
    }

    private static Optional<MatchPattern> firstOnDefaultGraph(Model model) {
        return Syntax.all(model.file(), MatchPattern.class).stream()
                .filter(pattern -> pattern.getOn() == null && model.names().defaultGraph(pattern) == null)
                .findFirst();
    }

    /** An error of an imported file shows at the IMPORT that leads to it. */
    private static Optional<Diagnostic> atImport(Diagnostic diagnostic, Model model) {
        Region place = diagnostic.region();
        return Syntax.all(model.file(), Import.class).stream()
                .filter(statement -> leadsTo(statement, place.source(), model.names(), new HashSet<>()))
                .findFirst()
                .map(statement -> new Diagnostic(
                        Code.BAD_IMPORT,
                        Region.of(statement, ModelPackage.Literals.IMPORT__SOURCE),
                        place.source().name() + ":" + place.line() + ":" + place.column() + ": " + diagnostic.message(),
                        diagnostic.hint()));
    }

    private static boolean leadsTo(Import statement, Source source, Names names, Set<SourceFile> seen) {
        SourceFile imported = names.imported(statement);
        return imported != null
                && seen.add(imported)
                && (Source.of(imported) == source
                        || Syntax.all(imported, Import.class).stream()
                                .anyMatch(next -> leadsTo(next, source, names, seen)));
    }
}
