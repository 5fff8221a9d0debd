package org.gcore.dsl.ide.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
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
import org.gcore.dsl.ide.workspace.Catalog;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphView;
import org.gcore.dsl.model.Import;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.TargetDeclaration;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.plan.Target;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.engine.Location;

/**
 * A job, and what the user has yet to give for it.
 *
 * @param job null after a failure
 * @param graphs those that neither the source nor the settings supply; the default graph's name is empty
 * @param offered where the source's only LOAD GRAPH is, for a default graph that nothing supplies; or null
 */
public record Preparation(
        Job job, List<String> parameters, List<String> graphs, String offered, Outcome.Failure failure) {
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
                    null,
                    Outcome.Failure.of(compiled.diagnostics().stream()
                            .filter(Diagnostic::isError)
                            .findFirst()
                            .orElseThrow()));
        }
        Map<String, String> graphs = new HashMap<>();
        Set<String> missing = new LinkedHashSet<>();
        boolean divided = !workspace.settings().partitionKey().isEmpty()
                || Target.of(compiled.file()).partitionKey() != null;
        for (Script.Input input : compiled.script().graphs()) {
            boolean loaded =
                    compiled.loads().stream().anyMatch(load -> load.name().equals(input.name()));
            // A partition is read from the default graph.
            String graph = divided
                            && !loaded
                            && workspace.configuredGraph(input.name(), source).isEmpty()
                    ? null
                    : input.name();
            String name = Objects.requireNonNullElse(graph, "");
            workspace.configuredGraph(graph, source).ifPresent(place -> graphs.put(name, place.written()));
            if (!graphs.containsKey(name) && !loaded) {
                missing.add(name);
            }
        }
        Map<String, String> imports = part.imports().entrySet().stream()
                .collect(Collectors.toMap(each -> each.getKey().toString(), Map.Entry::getValue));
        List<String> loads =
                compiled.loads().stream().map(Compilation.Load::location).toList();
        Job.Input sent = new Job.Input(source.name(), source.folder().toString(), text, titles, imports, loads);
        return new Preparation(
                new Job(Job.Task.RUN, sent, graphs, Map.of(), Map.of(), workspace.settings()),
                List.copyOf(compiled.script().parameters().keySet()),
                List.copyOf(missing),
                missing.contains("") ? onlyLoaded(whole.model()) : null,
                null);
    }

    private static String onlyLoaded(Model model) {
        List<String> names =
                model.names().loads().stream().map(LoadGraph::getName).toList();
        return names.size() == 1
                ? new Catalog(model)
                        .location(names.get(0))
                        .map(Location::written)
                        .orElse(null)
                : null;
    }

    public static Preparation failed(String message) {
        return new Preparation(
                null, List.of(), List.of(), null, Outcome.failed(message).failure());
    }
}
