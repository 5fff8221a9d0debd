package org.gcore.bench;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Scope;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.LazyBarrierStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.PathRetractionStrategy;
import org.apache.tinkerpop.gremlin.structure.Column;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.GCoreCompiler;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.runtime.internal.graph.Fetch;
import org.opencypher.gremlin.translation.TranslationFacade;

/** A way to answer a query. All but the loaded ones and NEO4J run on the same TinkerGraphs. */
enum Contestant {
    OURS("ours"),
    /** With the types of the graphs, as gcore schema prints them. */
    TYPED("ours, typed"),
    REORDERED("reordered"),
    HAND("by hand"),
    TRANSLATED("cypher-for-gremlin"),
    NAIVE("naive"),
    JAVA("Java"),
    /** Our script as gcore runs it on a graph file. */
    LOADED("ours, loaded"),
    TYPED_LOADED("ours, typed, loaded"),
    NEO4J("Neo4j");

    static final GCoreCompiler COMPILER = GCoreCompiler.standalone();

    final String title;

    Contestant(String title) {
        this.title = title;
    }

    /** The query, compiled; empty if this contestant has no form of it. Each call gives rows, or a graph. */
    Optional<Supplier<Object>> prepare(Query query, DataSet data, Optional<CypherDatabase> neo4j) {
        Map<String, GraphTraversalSource> graphs = data.tinkerGraphs();
        return switch (this) {
            case OURS -> Optional.of(script(generate(query.gcore()), graphs));
            case TYPED -> Optional.of(script(generate(data.types() + query.gcore()), graphs));
            case TYPED_LOADED -> Optional.of(onLoadedGraphs(data.types() + query.gcore(), data));
            case REORDERED -> Optional.ofNullable(query.reordered()).map(text -> script(generate(text), graphs));
            case HAND -> Optional.of(script(query.hand(), graphs));
            case TRANSLATED ->
                Optional.of(query).filter(Query::translated).map(each -> script(translate(each.cypher()), graphs));
            case NAIVE -> Optional.ofNullable(query.naive()).map(text -> script(text, graphs));
            case JAVA -> Optional.of(() -> PlainJava.answer(query.name(), graphs));
            case LOADED -> Optional.of(onLoadedGraphs(query.gcore(), data));
            case NEO4J ->
                neo4j.filter(database -> query.cypher() != null).map(database -> () -> database.run(query.cypher()));
        };
    }

    static String generate(String query) {
        Compilation compilation = COMPILER.compile(new Source("query.gcore", Path.of(""), query));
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

    private static Supplier<Object> onLoadedGraphs(String query, DataSet data) {
        Map<String, GraphTraversalSource> graphs = new HashMap<>();
        data.loaded().forEach((name, graph) -> graphs.put(name, graph.traversal()));
        return asGcoreRunsIt(query, graphs);
    }

    static Supplier<Object> asGcoreRunsIt(String query, Map<String, ?> bindings) {
        Supplier<Object> script = script(generate(query), bindings);
        return () -> {
            Object value = script.get();
            return value instanceof Traversal<?, ?> traversal ? Fetch.results(traversal) : value;
        };
    }

    static Supplier<Object> script(String text, Map<String, ?> bindings) {
        ImportCustomizer imports = new ImportCustomizer();
        Stream.of(__.class, P.class, Order.class, Column.class, Scope.class, Operator.class, T.class)
                .forEach(type -> imports.addImports(type.getName()).addStaticStars(type.getName()));
        Stream.of(TinkerGraph.class, PathRetractionStrategy.class, LazyBarrierStrategy.class, Pop.class)
                .forEach(type -> imports.addImports(type.getName()));
        // Bare, not() would be P's.
        String unambiguous = text.replaceAll("(?<![.\\w])(?<!\\.\\s{1,9})not\\(", "__.not(");
        return new GroovyShell(
                        new Binding(new HashMap<>(bindings)),
                        new CompilerConfiguration().addCompilationCustomizers(imports))
                .parse(unambiguous)::run;
    }
}
