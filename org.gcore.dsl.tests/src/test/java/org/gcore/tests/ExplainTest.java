package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;

class ExplainTest {
    private static final String QUERY =
            "SELECT b.name MATCH (a:Capital)-[t:train]->(b) WHERE t.minutes / 60 < 1.5 ORDER BY b.name";

    @Test
    void saysWhatRunsWhereAndNeedsNoGraph() {
        assertThat(Gcore.command("explain", "-e", QUERY).out())
                .contains("""
                Plan
                  database  take a from the nodes of the default graph
                  database  keep where a:Capital
                  database  from a follow outgoing :train edges to b
                  client    keep where (t.minutes / 60) < 1.5
                  client    sort by b.name
                  client    give b.name
                """, "Rows.of(g.V().hasLabel('Capital').outE('train')")
                .doesNotContain("Profile");
    }

    @Test
    void theProfileCountsTheRowsOfEachPart() {
        Path rail = Gcore.ROOT.resolve("examples/rail.json");
        int matches = Gcore.query(QUERY.replaceFirst("WHERE.*", ""), rail)
                .results()
                .get(0)
                .get("rows")
                .size();
        int kept = Gcore.query(QUERY, rail).results().get(0).get("rows").size();
        assertThat(kept).isBetween(1, matches - 1);
        assertThat(Gcore.command("explain", "--profile", "-e", QUERY, "--graph", rail)
                        .out())
                .containsPattern(" " + matches + " +[\\d.]+  Rows\\.of\\(")
                .containsPattern(" " + kept + " +[\\d.]+  where \\{")
                .containsPattern(" " + kept + " +[\\d.]+  orderBy\\(")
                .contains("VertexStep(OUT,[train],edge)", "in all: " + kept + " rows");
    }

    @Test
    void everyConformanceCaseIsExplainedAndProfiled() throws IOException {
        for (Path file : Gcore.files(Gcore.RESOURCES.resolve("conformance"), ".gcore")) {
            Gcore.Outcome outcome = Gcore.command("explain", "--profile", "--debug", file);
            assertThat(outcome.status()).as(outcome.err()).isZero();
            assertThat(outcome.out().lines().filter("Profile"::equals))
                    .hasSameSizeAs(Files.readAllLines(file).stream()
                            .filter(line -> line.startsWith("// case:"))
                            .toList());
            assertThat(outcome.out()).doesNotContain("org.gcore.dsl.plan", "[operands=");
        }
    }
}
