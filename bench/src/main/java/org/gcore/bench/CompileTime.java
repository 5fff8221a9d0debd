package org.gcore.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The warm time from a query's text to its Gremlin's, against cypher-for-gremlin's. */
final class CompileTime {
    private static final int ITERATIONS = 40;

    private CompileTime() {}

    static void print() throws RunnerException {
        List<Query> queries = Stream.of("lsqb", "social", "air-routes")
                .flatMap(set -> Query.read(set).stream())
                .filter(Query::translated)
                .toList();
        double ours = mean(queries, query -> Contestant.generate(query.gcore()));
        double theirs = mean(queries, query -> Contestant.translate(query.cypher()));
        System.out.printf(
                "| Measure | Ours | Other | Ratio |%n|---|--:|--:|--:|%n| warm compile, mean of %d queries, against cypher-for-gremlin | %s ms | %s ms | %s |%n",
                queries.size(), Report.figure(ours), Report.figure(theirs), Report.figure(ours / theirs));
    }

    private static double mean(List<Query> queries, Function<Query, String> compiler) throws RunnerException {
        return Timing.median(() -> queries.stream().map(compiler).toList(), 3 * ITERATIONS, ITERATIONS)
                / queries.size();
    }
}
