package org.gcore.dsl.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphView;
import org.gcore.dsl.model.Import;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.model.UseGraph;
import org.gcore.dsl.syntax.Syntax;

/** Resolves the names of a file, statement by statement, and those of the files that it imports. */
public final class Resolver {
    /** Finds the file of an IMPORT. The same file always gives the same model. */
    public interface Importer {
        /** Null after reporting why the file cannot be used. */
        SourceFile load(Import statement, Report report);
    }

    private final Names names = new Names();
    private final Importer importer;
    private final Map<SourceFile, Scope> exports = new HashMap<>();
    private final Map<SourceFile, Report> reports = new HashMap<>();
    private final List<SourceFile> open = new ArrayList<>();

    public Resolver(Importer importer) {
        this.importer = importer;
    }

    public Names resolve(SourceFile file) {
        file(file);
        return names;
    }

    /** What did not resolve in one of the files. */
    public Report report(SourceFile file) {
        return reports.get(file);
    }

    private void file(SourceFile file) {
        Report report = new Report();
        Scope scope = new Scope();
        QueryResolver queries = new QueryResolver(names, report);
        reports.put(file, report);
        open.add(file);
        numberParameters(file);
        GraphName defaultGraph = null;
        for (Statement statement : file.getStatements()) {
            names.defaultGraphs.put(statement, defaultGraph);
            if (statement instanceof Import imported) {
                importInto(scope, imported, report);
            } else if (statement instanceof UseGraph use) {
                queries.body(use.getGraph(), scope);
                defaultGraph = use.getGraph();
            } else if (statement instanceof GraphView view) {
                queries.query(view.getQuery(), scope);
                queries.define(view, scope);
            } else if (statement instanceof LoadGraph load) {
                names.loads.add(load);
                queries.define(load, scope);
            } else if (statement instanceof Query query) {
                queries.query(query, scope);
            }
        }
        // A type holds for the whole source, so it may stand before its graph's LOAD GRAPH.
        for (Statement statement : file.getStatements()) {
            if (statement instanceof TypeDeclaration type) {
                queries.body(type.getGraph(), scope);
                declare(type, report);
            }
        }
        reportEarlyUses(file, scope, report);
        open.remove(file);
        exports.put(file, scope);
        names.files.add(file);
    }

    private void declare(TypeDeclaration type, Report report) {
        GraphName graph = names.typedGraph(type);
        Region start = new Region(Source.of(type), Region.of(type).offset(), "GRAPH".length());
        if (names.graph(graph) instanceof DerivedGraph) {
            report.add(
                    Code.BAD_GRAPH_TYPE,
                    type.getGraph() == null ? start : Region.of(graph),
                    "'" + graph.getName() + "' is a view, whose type follows from its query",
                    "declare the types of the graphs that it reads");
            return;
        }
        TypeDeclaration earlier = names.types.putIfAbsent(graph == null ? null : graph.getName(), type);
        if (earlier != null && !EcoreUtil.equals(earlier.getMembers(), type.getMembers())) {
            report.add(
                    Code.DUPLICATE_NAME,
                    start,
                    (graph == null ? "the default graph" : "the graph '" + graph.getName() + "'")
                            + " has another type already",
                    "remove one of the two; the other is at "
                            + Source.of(earlier).name() + ":"
                            + Region.of(earlier).line());
        }
    }

    private void importInto(Scope scope, Import statement, Report report) {
        SourceFile imported = importer.load(statement, report);
        names.imports.put(statement, imported);
        Region path = Region.of(statement, ModelPackage.Literals.IMPORT__SOURCE);
        if (open.contains(imported)) {
            String cycle = Stream.concat(open.stream().skip(open.indexOf(imported)), Stream.of(imported))
                    .map(each -> Source.of(each).name())
                    .collect(Collectors.joining(" -> "));
            report.add(
                    Code.IMPORT_CYCLE,
                    path,
                    "these imports form a cycle: " + cycle,
                    "move what they share to a file of its own");
        } else if (imported != null) {
            if (!exports.containsKey(imported)) {
                file(imported);
            }
            for (GraphDefinition graph : exports.get(imported).ownGraphs()) {
                Definition earlier = scope.define(graph);
                if (earlier != null && earlier != graph) {
                    report.add(
                            Code.DUPLICATE_NAME,
                            path,
                            "this file defines the graph '" + graph.getName() + "' again",
                            "rename one of the two");
                }
            }
        }
    }

    /** A name cannot be both supplied from outside and defined further down. */
    private void reportEarlyUses(SourceFile file, Scope scope, Report report) {
        for (GraphName name : Syntax.all(file, GraphName.class)) {
            if (names.graph(name) == null && scope.graph(name.getName()) != null) {
                report.add(
                        Code.UNKNOWN_GRAPH,
                        name,
                        "the graph '" + name.getName() + "' is used before it is defined",
                        "a graph is visible only to the statements after its own");
            }
        }
    }

    private void numberParameters(SourceFile file) {
        List<Parameter> parameters = Syntax.all(file, Parameter.class);
        parameters.sort(
                Comparator.comparingInt(parameter -> Region.of(parameter).offset()));
        int unnumbered = 0;
        for (Parameter parameter : parameters) {
            Object name = parameter.getName() != null ? parameter.getName() : parameter.getNumber();
            names.parameters.put(parameter, String.valueOf(name != null ? name : ++unnumbered));
        }
    }
}
