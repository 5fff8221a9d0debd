package org.gcore.tests.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a type tells of a query with no data at hand. « and » mark the range. */
class TypeDiagnosticsTest {
    private static List<Diagnostic> check(String text) {
        return Gcore.COMPILER.check(new Source("test.gcore", Path.of(""), text)).diagnostics();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            SELECT a MATCH (a:«airprt»)-[:route]->() => unknown-label => did you mean 'airport'?
            SELECT a MATCH (a)-/<:«rout»+>/->(:airport) => unknown-label => did you mean 'route'?
            SELECT c.«runways» MATCH (c)-[:contains]->() => unknown-key => it is a key of :airport
            SELECT a MATCH (a)-[:route {«dst» = 1}]->() => unknown-key => did you mean 'dist'?
            SELECT «a.code» * 2 MATCH (a:airport) => wrong-type => * needs a number, but this is a string
            SELECT SUM(«c») MATCH ({city = c}) => wrong-type => SUM needs a number
            SELECT lower(«r.dist») MATCH ()-[r:route]->() => wrong-type => lower needs a string
            SELECT a MATCH (a) WHERE a.runways > «'2'» => type-not-in-data => always a number
            SELECT a MATCH (a) WHERE «a.city» => never-true => as a condition it never holds
            SELECT a MATCH (a) WHERE «a.tags = 'x'» => several-values => 'x' IN a.tags
            SELECT a MATCH (a:airport)«-[:contains]->»(:country) => cannot-match => no :contains edge leads from :airport to :country
            SELECT a MATCH (a:country)«-[:route]-»(:airport) => cannot-match => it leads from :airport to :airport
            SELECT a MATCH (a)-[:contains]->(b)«-[:contains]->»() => cannot-match => no :contains edge leads from :airport
            SELECT a MATCH (a)«-[:route]->»(a) => cannot-match => back to the same node
            SELECT a MATCH (a:airport)«-/<:route+>/->»(:country) => cannot-match => no such path
            SELECT a MATCH «(a:airport:country)» => cannot-match => write :A|B
            SELECT a MATCH (a:country) WHERE NOT (a)«-[:route]->»() => cannot-match => from :country
            SELECT a MATCH (a)«-[:route]->»() WHERE a:country => cannot-match => from :country
            GRAPH VIEW v AS (CONSTRUCT (c)-[:has]->(a) MATCH (c)-[:contains]->(a)); SELECT x MATCH (x:airport)«-[:has]->»() ON v => cannot-match => the other way
            GRAPH VIEW v AS (CONSTRUCT (a) REMOVE a.city MATCH (a:airport)); SELECT x.«city» MATCH (x) ON v => unknown-key => 'city'
            GRAPH VIEW v AS (CONSTRUCT (a {n := COUNT(*)}) MATCH (a)-->()); SELECT upper(«x.n») MATCH (x) ON v => wrong-type => this is a number
            """)
    void tellsTheFaultAlone(String marked, String code, String told) {
        assertThat(check(marked.replaceAll("[«»]", "") + ";\n" + Air.TYPE))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.code().id()).isEqualTo(code);
                    assertThat(found.region().offset()).isEqualTo(marked.indexOf('«'));
                    assertThat(found.region().text()).isEqualTo(marked.replaceAll(".*«|».*", ""));
                    assertThat(found.withHint()).contains(told);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            (a:airport)-[:contains]->(:country) => (a:airport)<-[:contains]-(:country)
            (a:country)<-[:contains]-(:airport) => (a:country)-[:contains]->(:airport)
            (a:airport)->(:country) => (a:airport)<-(:country)
            (a:airport)-/<:contains :route*>/->(:country) => (a:airport)<-/<:contains :route*>/-(:country)
            """)
    void theFixTurnsTheLinkRound(String faulty, String mended) {
        String text = Air.TYPE + "SELECT a MATCH " + faulty;
        String fixed = Replacement.apply(text, check(text).get(0).fixes().get(0).replacements());
        assertThat(fixed).endsWith("MATCH " + mended);
        assertThat(check(fixed)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT nobody",
                "SELECT 'a' * 2",
                "SELECT a MATCH (a",
                "GRAPH VIEW v AS (CONSTRUCT",
                "SELECT foo(1)"
            })
    void anErrorHidesNoWarningOfAnotherStatement(String faulty) {
        String doubtful = "SELECT a MATCH (a:airprt), (b)";
        for (String text : List.of(faulty + ";\n" + doubtful, doubtful + ";\n" + faulty)) {
            List<Diagnostic> found = check(Air.TYPE + text);
            assertThat(found).filteredOn(Diagnostic::isError).hasSize(1);
            assertThat(found)
                    .filteredOn(each -> !each.isError())
                    .extracting(each -> each.region().text())
                    .containsExactly("airprt", "(b)");
        }
    }

    @Test
    void afterAFaultyUseNothingIsJudgedAgainstTheWrongGraph() {
        assertThat(check(Air.TYPE + "USE 1; SELECT a MATCH (a:Person)"))
                .extracting(Diagnostic::code)
                .containsExactly(Code.SYNTAX);
    }

    @Test
    void loadedDataTellsTheSameAsWarningsAlsoBesideAnError() {
        Gcore.Outcome outcome = Gcore.withInput(
                "LOAD GRAPH r FROM '../examples/rail.json'; USE r; SELECT c.name * 2 MATCH (c:Country)-[:in]->(:City); SELECT nobody",
                "check",
                "-");
        assertThat(outcome.err())
                .contains("warning: * needs a number", "warning: this cannot match", "error: unknown variable");
    }
}
