package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.Iterator;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptException;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GremlinGroovyScriptEngine;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.engine.Threads;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Queries as programs write them: far beyond what one Groovy call, literal or method holds. */
@Tag("long")
class LargeInputTest {
    private static final String LOOP = "GRAPH c AS (CONSTRUCT (a {k := 7})-[:r]->(a)) ";
    private static final String COUNT = LOOP + "SELECT COUNT(*) MATCH ";

    /** The text so many times, with each number in place of #. */
    private static String many(int times, String text, String separator) {
        return IntStream.range(0, times)
                .mapToObj(i -> text.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(separator));
    }

    static Stream<Arguments> queries() {
        return Stream.of(
                argumentSet("IN", COUNT + "(n) ON c WHERE n.k IN [" + many(30_000, "#", ",") + "]", "1"),
                argumentSet("strings", "SELECT size([" + many(20_000, "'s#'", ",") + "])", "20000"),
                argumentSet("one string", "SELECT length('" + "é".repeat(200_000) + "')", "200000"),
                argumentSet("OR", COUNT + "(n) ON c WHERE " + many(2_000, "n.k = #", " OR "), "1"),
                argumentSet("AND", COUNT + "(n) ON c WHERE " + many(1_500, "n.k + 1 <> 10#", " AND "), "1"),
                argumentSet("sum", "SELECT " + many(5_000, "#", " + "), "12497500"),
                argumentSet("CASE", "SELECT CASE 1499 " + many(1_500, "WHEN # THEN # + 1", " ") + " END", "1500"),
                argumentSet(
                        "columns",
                        LOOP + "SELECT " + many(1_000, "n.k AS c#", ",") + " MATCH (n) ON c",
                        many(1_000, "7", ",")),
                argumentSet("chain", COUNT + many(1_000, "(n#)", "-[:r]->") + " ON c", "1"),
                argumentSet("patterns", COUNT + many(1_000, "(a)-[:r]->(n#) ON c", ","), "1"),
                argumentSet("regex", COUNT + "()-/<(" + many(1_000, ":l#", "|") + "|:r)+>/->() ON c", "1"),
                argumentSet(
                        "CONSTRUCT",
                        "GRAPH c AS (CONSTRUCT " + many(2_000, "(n# :L {k := #})-[:r]->(n0)", ",")
                                + ") SELECT COUNT(*), SUM(n.k) MATCH (n)->() ON c",
                        "2000,1999000"),
                argumentSet(
                        "UNION", "SELECT COUNT(*) MATCH () ON (" + many(400, "CONSTRUCT ()", " UNION ") + ")", "400"),
                argumentSet("the deepest nesting", "SELECT " + "(1 + ".repeat(100) + "1" + ")".repeat(100), "101"));
    }

    @ParameterizedTest
    @MethodSource("queries")
    void largeFlatQueriesRun(String query, String row) throws Exception {
        // On a stack like the command's own.
        FutureTask<String> rows = new FutureTask<>(
                () -> Gcore.command("run", "-e", query, "--format", "json").rows());
        Threads.named("large").newThread(rows).start();
        assertThat(rows.get()).isEqualTo("[[" + row + "]]");
    }

    @Test
    void aScriptOfManyStatementsRunsWholeInStockGroovy() throws ScriptException {
        String script = Gcore.script(many(1_000, "SELECT # + 1 AS a, upper('x') AS b", ";"));
        assertThat(IteratorUtils.list((Iterator<?>) new GremlinGroovyScriptEngine().eval(script)))
                .hasToString("[{a=1000, b=X}]");
    }
}
