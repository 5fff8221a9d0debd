package org.gcore.dsl.ide.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.generator.Script;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.services.Outline;
import org.gcore.dsl.ide.services.Statements;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphView;
import org.gcore.dsl.model.Import;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.TargetDeclaration;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;

/**
 * A job, and what the user has yet to give for it.
 *
 * @param job null after a failure
 * @param graphs those that neither the source nor the settings supply; the default graph's name is empty
 */
public record Preparation(Job job, List<String> parameters, List<String> graphs, Outcome.Failure failure) {
    /** The statements that give a graph or a table: queries, and views. */
    public static List<Region> runnable(Analysis analysis) {
        return analysis.model().file().getStatements().stream()
                .filter(Preparation::isRunnable)
                .map(analysis.model()::region)
                .toList();
    }

    public static boolean isRunnableAt(Analysis analysis, int caret) {
        return new Statements(analysis)
                .at(caret)
                .filter(Preparation::isRunnable)
                .isPresent();
    }

    private static boolean isRunnable(Statement statement) {
        return statement instanceof Query || statement instanceof GraphView;
    }

    public static Preparation ofAll(Analysis analysis) {
        Model model = analysis.model();
        List<String> titles = model.file().getStatements().stream()
                .filter(Query.class::isInstance)
                .map(query -> Outline.title(model, query))
                .toList();
        return titles.isEmpty() && !analysis.hasSyntaxErrors()
                ? failed("This file has no query.")
                : of(analysis, analysis.source().text(), titles);
    }

    /** All statements that it does not need are blanked out, so neither their errors nor their graphs hold it up. */
    public static Preparation at(Analysis analysis, int caret) {
        Statements statements = new Statements(analysis);
        Statement chosen = statements.at(caret).filter(Preparation::isRunnable).orElse(null);
        if (chosen == null) {
            return failed("There is no query at the caret.");
        }
        Model model = analysis.model();
        Set<EObject> needed = new HashSet<>();
        need(chosen, model.names(), needed);
        List<Statement> all = model.file().getStatements();
        // A type or a target holds for the whole source, also where it stands or is imported further down.
        all.stream()
                .filter(each ->
                        each instanceof Import || each instanceof TypeDeclaration || each instanceof TargetDeclaration)
                .forEach(each -> need(each, model.names(), needed));
        StringBuilder text = new StringBuilder();
        Statement last = chosen;
        for (Statement statement : all) {
            String own = statements.extent(statement).text();
            text.append(needed.contains(statement) ? own : own.replaceAll("[^\\r\\n]", " "));
            last = needed.contains(statement) ? statement : last;
        }
        if (chosen instanceof GraphView view) {
            int end = statements.extent(last).end();
            boolean ended = analysis.tokens().stream().anyMatch(token -> token.is(";") && token.end() == end);
            return of(
                    analysis,
                    text + (ended ? "\n" : "\n;") + TokenText.asName(view.getName()),
                    List.of("GRAPH VIEW " + view.getName()));
        }
        return of(analysis, text.toString(), List.of(Outline.title(model, chosen)));
    }

    private static void need(EObject part, Names names, Set<EObject> needed) {
        Statement statement = part == null ? null : Syntax.statement(part);
        if (statement != null && needed.add(statement)) {
            if (statement instanceof TypeDeclaration
                    || !Syntax.all(statement, Pattern.class).isEmpty()) {
                need(names.defaultGraph(statement), names, needed);
            }
            Syntax.all(statement, GraphName.class).forEach(name -> need(names.graph(name), names, needed));
        }
    }

    private static Preparation of(Analysis whole, String text, List<String> titles) {
        Workspace workspace = whole.workspace();
        if (!workspace.settings().trusted()) {
            return failed("Queries do not run in a workspace that is not trusted.");
        }
        Source source = new Source(whole.source().name(), whole.source().folder(), text);
        Analysis part = workspace.analyse(source);
        Compilation compiled = Language.COMPILER.generate(part.compilation());
        if (compiled.hasErrors()) {
            return new Preparation(
                    null,
                    List.of(),
                    List.of(),
                    Outcome.Failure.of(compiled.diagnostics().stream()
                            .filter(Diagnostic::isError)
                            .findFirst()
                            .orElseThrow()));
        }
        Map<String, String> graphs = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (Script.Input input : compiled.script().graphs()) {
            String name = Objects.requireNonNullElse(input.name(), "");
            workspace.configuredGraph(input.name(), source).ifPresent(graph -> graphs.put(name, graph.written()));
            if (!graphs.containsKey(name)
                    && compiled.loads().stream().noneMatch(load -> load.name().equals(name))) {
                missing.add(name);
            }
        }
        Map<String, String> imports = part.imports().entrySet().stream()
                .collect(Collectors.toMap(each -> each.getKey().toString(), Map.Entry::getValue));
        Job job = new Job(source.name(), source.folder().toString(), text, titles, imports, graphs, Map.of(), false);
        return new Preparation(job, List.copyOf(compiled.script().parameters().keySet()), missing, null);
    }

    public static Preparation failed(String message) {
        return new Preparation(
                null, List.of(), List.of(), Outcome.failed(message).failure());
    }
}
