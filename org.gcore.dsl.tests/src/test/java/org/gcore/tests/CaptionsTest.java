package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.engine.InputGraphs;
import org.gcore.engine.Location;
import org.gcore.engine.Run;
import org.gcore.engine.input.Loading;
import org.gcore.engine.output.Format;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;

class CaptionsTest {
    private static String table(boolean onTerminal) {
        Compilation compilation = Gcore.COMPILER.compile(new Source(
                "a.gcore",
                Path.of(""),
                "SELECT [a] AS list, e, p MATCH (a {name = 'Lille'})-[e:in]->(b), (a)-/p <:in>/->(b)"));
        StringWriter out = new StringWriter();
        try (InputGraphs inputs = new InputGraphs(Loading.QUIET)) {
            new Run(
                            compilation,
                            inputs,
                            Collections.singletonMap(null, Location.of(Gcore.ROOT, "examples/rail.json")),
                            Map.of())
                    .to(Format.TABLE.writer(out, compilation.script(), onTerminal));
        }
        return out.toString();
    }

    @Test
    void aTableNamesItsObjectsOnATerminalAndKeepsTheirIdsElsewhere() {
        assertThat(table(true)).contains("[(:City Lille)]  [:in]  (:City Lille)-[:in]->(:Country France)");
        assertThat(table(false)).contains("[(lil)]", "]->(FR)").doesNotContain("Lille");
    }
}
