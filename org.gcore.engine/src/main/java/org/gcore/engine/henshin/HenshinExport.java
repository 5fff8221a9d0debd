package org.gcore.engine.henshin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphSource;
import org.gcore.dsl.model.GraphView;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.engine.Failure;
import org.gcore.engine.Location;
import org.gcore.engine.emf.Metamodel;
import org.gcore.engine.input.ModelFiles;

/** The module for a source: a rule for each of its queries and views. */
public final class HenshinExport {
    /** {@code text} is null if there are errors. */
    public record Module(String text, List<Diagnostic> errors) {}

    private final Names names;
    private final Function<String, Optional<Metamodel>> metamodels;
    private final Map<String, Metamodel> found = new LinkedHashMap<>();

    private HenshinExport(Names names, Function<String, Optional<Metamodel>> metamodels) {
        this.names = names;
        this.metamodels = metamodels;
    }

    /** Beside the source. */
    public static Path fileFor(Path source) {
        return source.resolveSibling(stem(source) + ".henshin");
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Whether an export may replace the file: it is not there, or is an earlier export. */
    public static boolean mayWrite(Path file) throws IOException {
        return !Files.isRegularFile(file)
                || Files.readString(file, StandardCharsets.ISO_8859_1).contains("description=\"" + ModuleWriter.MARK);
    }

    /** That of the graph's model, or where the graph is not known, that of the .ecore files in the folder. Throws a BadFile. */
    public static Optional<Metamodel> metamodelOf(Optional<Location> graph, Path folder) {
        if (graph.isPresent()) {
            return graph.filter(place -> !place.isDatabase())
                    .flatMap(place -> ModelFiles.metamodelOf(place.file(), place.options()));
        }
        return Optional.of(ModelFiles.metamodelsIn(folder))
                .filter(files -> !files.isEmpty())
                .map(ModelFiles::definedBy);
    }

    /**
     * @param source it has no errors
     * @param metamodels by the name of an input graph, where null names the default one
     * @param file where the module will be
     */
    public static Module of(Compilation source, Function<String, Optional<Metamodel>> metamodels, Path file) {
        HenshinExport export = new HenshinExport(source.names(), metamodels);
        List<Rule> rules = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>();
        int queries = 0;
        for (Statement statement : source.file().getStatements()) {
            try {
                if (statement instanceof Query query) {
                    rules.add(export.rule("query" + ++queries, query));
                } else if (statement instanceof GraphView view) {
                    rules.add(export.rule(view.getName(), view.getQuery()));
                }
            } catch (Failure refusal) {
                errors.add(refusal.diagnostic());
            }
        }
        if (rules.isEmpty() && errors.isEmpty()) {
            errors.add(new Diagnostic(
                    Code.NOT_EXPORTABLE, new Region(Source.of(source.file()), 0, 0), "this source has no query", null));
        }
        Metamodel all = Metamodel.of(export.found.values().stream()
                .flatMap(each -> each.packages().stream())
                .toList());
        String name = stem(Path.of(Source.of(source.file()).name()));
        return new Module(errors.isEmpty() ? ModuleWriter.write(name, rules, all, file) : null, errors);
    }

    private Rule rule(String name, Query query) {
        RuleBuilder.plain(query);
        List<GraphSource> read = new ArrayList<>(Syntax.all(query, GraphName.class));
        Syntax.all(query, MatchPattern.class)
                .forEach(pattern -> read.add(pattern.getOn() == null ? names.defaultGraph(pattern) : pattern.getOn()));
        List<String> graphs = (read.isEmpty() ? Stream.<GraphSource>of(names.defaultGraph(query)) : read.stream())
                .map(graph -> input(graph, query))
                .distinct()
                .toList();
        Refusals.requireNo(graphs.size() > 1 ? query : null, "a query on several graphs", "a rule works on one model");
        Metamodel metamodel = found.computeIfAbsent(
                graphs.get(0),
                graph -> metamodels
                        .apply(graph)
                        .orElseThrow(
                                () -> Refusals.of(
                                        query,
                                        "a Henshin rule needs a metamodel, and the graph of this query is no EMF model",
                                        "load an .xmi file, or name the model with --graph or the .ecore file with --metamodel")));
        return RuleBuilder.of(name, query, names, metamodel);
    }

    /** Null for the default graph. */
    private String input(GraphSource graph, Query query) {
        if (graph instanceof NestedQuery
                || graph instanceof GraphName name && names.graph(name) instanceof DerivedGraph) {
            throw Refusals.of(
                    EcoreUtil.isAncestor(query, graph) ? graph : query,
                    "a Henshin rule cannot match in a view",
                    "apply the view's own rule first, and match in the model");
        }
        return graph == null ? null : ((GraphName) graph).getName();
    }
}
