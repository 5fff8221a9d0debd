package org.gcore.bench;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.DT;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Scope;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.LazyBarrierStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.PathRetractionStrategy;
import org.apache.tinkerpop.gremlin.structure.Column;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.util.DatetimeHelper;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.GCoreCompiler;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.gremlin.ParameterNames;
import org.gcore.runtime.internal.graph.Fetch;
import org.opencypher.gremlin.translation.TranslationFacade;

/** A way to answer a query. All but the loaded ones and the Cypher databases run on the same TinkerGraphs. */
enum Contestant {
    OURS("ours"),
    /** With the types of the graphs, as gcore schema prints them. */
    TYPED("ours, typed"),
    /** Typed, and for the portable target: TinkerPop alone runs it. */
    PORTABLE("ours, portable"),
    REORDERED("reordered"),
    HAND("by hand"),
    TRANSLATED("cypher-for-gremlin"),
    NAIVE("naive"),
    JAVA("Java"),
    /** Our script as gcore runs it on a graph file. */
    LOADED("ours, loaded"),
    TYPED_LOADED("ours, typed, loaded"),
    NEO4J("Neo4j"),
    KUZU("Kuzu");

    static final GCoreCompiler COMPILER = GCoreCompiler.standalone();

    final String title;

    Contestant(String title) {
        this.title = title;
    }

    /** The query, compiled; empty if this contestant has no form of it. Each call gives rows, or a graph. */
    Optional<Supplier<Object>> prepare(Query query, DataSet data, Map<Contestant, CypherDatabase> databases) {
        Map<String, Object> graphs = bindings(query, data.tinkerGraphs());
        return switch (this) {
            case OURS -> Optional.of(script(generate(query.gcore()), graphs));
            case TYPED -> Optional.of(script(generate(data.types() + query.gcore()), graphs));
            case PORTABLE ->
                portable(query, data).map(each -> script(each.script().text(), graphs));
            case REORDERED -> Optional.ofNullable(query.reordered()).map(text -> script(generate(text), graphs));
            case HAND -> Optional.ofNullable(query.hand()).map(text -> script(text, graphs));
            case TRANSLATED ->
                Optional.of(query).filter(Query::translated).map(each -> script(translate(each.cypher()), graphs));
            case NAIVE -> Optional.ofNullable(query.naive()).map(text -> script(text, graphs));
            case JAVA ->
                Optional.ofNullable(query.hand()).map(any -> () -> PlainJava.answer(query.name(), data.tinkerGraphs()));
            case LOADED -> Optional.of(onLoadedGraphs("", query, data));
            case TYPED_LOADED -> Optional.of(onLoadedGraphs(data.types(), query, data));
            case NEO4J, KUZU ->
                Optional.ofNullable(this == KUZU ? query.kuzu() : query.cypher())
                        .filter(any -> databases.containsKey(this))
                        .map(cypher -> () -> databases.get(this).run(cypher, query.parameters()));
        };
    }

    /** The parameters as both targets take them. */
    private static Map<String, Object> bindings(Query query, Map<String, GraphTraversalSource> graphs) {
        Map<String, Object> bindings = new HashMap<>(graphs);
        bindings.put("params", query.parameters());
        query.parameters().forEach((name, value) -> bindings.put(ParameterNames.variable(name), value));
        return bindings;
    }

    /** Empty for a query that has no portable form. */
    static Optional<Compilation> portable(Query query, DataSet data) {
        return Optional.of(compile("TARGET portable;\n" + data.types() + query.gcore()))
                .filter(each -> !each.hasErrors());
    }

    static Compilation compile(String query) {
        return COMPILER.compile(new Source("query.gcore", Path.of(""), query));
    }

    static String generate(String query) {
        Compilation compilation = compile(query);
        if (compilation.hasErrors()) {
            throw new IllegalArgumentException(compilation.diagnostics().toString());
        }
        return compilation.script().text();
    }

    /** Whether the reordered query gives the very same code, so that timing both would only show the machine's noise. */
    static boolean ignoresOrder(Query query) {
        return query.reordered() != null
                && Stream.of(query.gcore(), query.reordered())
                                .map(text -> generate(text).replaceAll("(?m)^\\s*//.*|\\s", ""))
                                .distinct()
                                .count()
                        == 1;
    }

    static String translate(String cypher) {
        return new TranslationFacade().toGremlinGroovy(cypher);
    }

    private static Supplier<Object> onLoadedGraphs(String types, Query query, DataSet data) {
        Map<String, GraphTraversalSource> graphs = new HashMap<>();
        data.loaded().forEach((name, graph) -> graphs.put(name, graph.traversal()));
        Supplier<Object> script = script(generate(types + query.gcore()), bindings(query, graphs));
        return () -> {
            Object value = script.get();
            return value instanceof Traversal<?, ?> traversal ? Fetch.results(traversal) : value;
        };
    }

    static Supplier<Object> script(String text, Map<String, ?> bindings) {
        ImportCustomizer imports = new ImportCustomizer();
        Stream.of(__.class, P.class, Order.class, Column.class, Scope.class, Operator.class, T.class)
                .forEach(type -> imports.addImports(type.getName()).addStaticStars(type.getName()));
        Stream.of(
                        TinkerGraph.class,
                        PathRetractionStrategy.class,
                        LazyBarrierStrategy.class,
                        Pop.class,
                        TextP.class,
                        Pick.class,
                        DT.class)
                .forEach(type -> imports.addImports(type.getName()));
        imports.addStaticImport(DatetimeHelper.class.getName(), "datetime");
        // Bare, not() would be P's.
        String unambiguous = text.replaceAll("([(,]\\s*)(?=not\\()", "$1__.");
        return new GroovyShell(
                        new Binding(new HashMap<>(bindings)),
                        new CompilerConfiguration().addCompilationCustomizers(imports))
                .parse(unambiguous)::run;
    }
}
