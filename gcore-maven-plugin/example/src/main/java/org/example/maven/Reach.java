package org.example.maven;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GremlinGroovyScriptEngine;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** Runs the script that the build has made of src/main/gcore/reach.gcore. */
public final class Reach {
    private Reach() {}

    public static Iterator<?> from(String name, GraphTraversalSource g) throws IOException, ScriptException {
        try (Reader script =
                new InputStreamReader(Reach.class.getResourceAsStream("/reach.groovy"), StandardCharsets.UTF_8)) {
            Map<String, Object> bindings = new HashMap<>(Map.of("g", g, "params", Map.of("name", name)));
            return (Iterator<?>) new GremlinGroovyScriptEngine().eval(script, new SimpleBindings(bindings));
        }
    }
}
