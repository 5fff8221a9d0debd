package org.gcore.tests.emf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code gcore export --henshin}, as far as that needs no Henshin. */
class HenshinExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            SELECT a MATCH (a:Book)«-/<:sequel*>/->»(b) => a path
            SELECT a MATCH (a:Book) OPTIONAL «(a)-[:sequel]->(b)» => an OPTIONAL block
            SELECT a MATCH (a:Book) LIMIT «2» => LIMIT
            SELECT a, «COUNT(*)» MATCH (a:Book) => this column
            SELECT a MATCH (a«:Bok») => did you mean 'Book'?
            SELECT a MATCH (a«:Book|Author») => a choice of labels
            SELECT a MATCH (a:Book)«-[:wrote]->»(b) => no such reference
            SELECT a MATCH (a:Person)«-[:knows]-»(b) => one reference in one direction
            SELECT a MATCH «(a)» => any class
            SELECT a MATCH (a:Person) WHERE «a.joined» IS NULL => no attribute 'joined'
            SELECT a MATCH (a)-[:knows]->(b)-[:knows]->(c) WHERE «a <> c» => DIFFERENT NODES
            SELECT a MATCH (a:Book) WHERE «size(a.topics)» > 1 => size()
            CONSTRUCT (x GROUP «a.year» :Book) MATCH (a:Book) => GROUP
            CONSTRUCT «(:Person)» MATCH (a:Book) => not abstract
            CONSTRUCT (a)«-[:likes]->»(a) MATCH (a:Book) => no such reference
            CONSTRUCT (a {«year := 'x'»}) MATCH (a:Book) => of the type EInt
            GRAPH VIEW v AS (CONSTRUCT (a) MATCH (a:Book)); SELECT a MATCH (a) ON «v» => in a view
            """)
    void whatHenshinCannotExpressIsAnErrorAtItsPlace(String marked, String said) {
        Gcore.Outcome outcome = Gcore.withInput(
                marked.replaceAll("[«»]", ""), "export", "--henshin", "-", "--graph", ModelsTest.LIBRARY);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err())
                .startsWith("<stdin>:1:" + (marked.indexOf('«') + 1) + ": error: ")
                .contains(
                        "[not-exportable]",
                        said,
                        " " + "^".repeat(marked.indexOf('»') - marked.indexOf('«') - 1) + "\n");
    }

    @Test
    void writesARuleForEachQueryBesideTheSourceAndSparesAModuleOfTheUser() throws IOException {
        Files.copy(ModelsTest.LIBRARY.resolveSibling("library.ecore"), folder.resolve("my library.ecore"));
        Path source = Files.writeString(folder.resolve("rules.gcore"), """
                SELECT b, b.title MATCH (b:Book {year = $year});
                GRAPH VIEW meet AS (CONSTRUCT (a)-[:knows]->(c) MATCH DIFFERENT NODES (a)-[:wrote]->()<-[:wrote]-(c))""");
        Path module = folder.resolve("rules.henshin");
        for (int again = 0; again < 2; again++) {
            assertThat(Gcore.command("export", "--henshin", source))
                    .isEqualTo(new Gcore.Outcome(0, "", "wrote " + module + "\n"));
        }
        assertThat(module)
                .content()
                .containsSubsequence(
                        "<imports href=\"my%20library.ecore#/\"/>",
                        "name=\"query1\" injectiveMatching=\"false\"",
                        "name=\"year\" kind=\"IN\"",
                        "name=\"b\" kind=\"OUT\"",
                        "name=\"b_title\" kind=\"OUT\"",
                        "name=\"meet\" injectiveMatching=\"true\"");
        Files.writeString(module, "mine");
        assertThat(Gcore.command("export", "--henshin", source).err()).contains("not overwritten");
        assertThat(module).hasContent("mine");
    }

    @Test
    void aGraphThatIsNoModelHasNoMetamodel() {
        Object[] export = {"export", "--henshin", "-", "--graph", Gcore.GRAPHS.resolve("roads.json")};
        assertThat(Gcore.withInput("SELECT a MATCH (a)", export).err()).contains("is no EMF model", "--metamodel");
    }
}
