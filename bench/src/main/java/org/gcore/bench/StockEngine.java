package org.gcore.bench;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GremlinGroovyScriptEngine;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** Runs a script on a graph file in TinkerPop's own Groovy engine. */
public final class StockEngine {
    private StockEngine() {}

    /** Takes the script's text and the file's name. */
    public static void main(String[] arguments) throws ScriptException {
        GraphTraversalSource g = TinkerGraph.open().traversal();
        g.io(arguments[1]).read().iterate();
        Object rows =
                new GremlinGroovyScriptEngine().eval(arguments[0], new SimpleBindings(new HashMap<>(Map.of("g", g))));
        ((Iterator<?>) rows).forEachRemaining(System.out::println);
        System.exit(0);
    }
}
