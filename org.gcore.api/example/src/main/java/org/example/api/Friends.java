package org.example.api;

import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.gcore.api.Query;
import org.gcore.api.Result;

/** Prints whom marko knows in TinkerPop's sample graph. */
public final class Friends {
    private Friends() {}

    static Result.Table of(String name) {
        GraphTraversalSource g = TinkerFactory.createModern().traversal();
        Query query = Query.compile("SELECT b.name, b.age MATCH ({name = $name})-[:knows]->(b) ORDER BY b.age");
        return (Result.Table) query.run(g, Map.of(), Map.of("name", name)).get(0);
    }

    public static void main(String[] arguments) {
        of("marko").rows().forEach(System.out::println);
    }
}
