package org.gcore.tests.emf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Seeds;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exported modules in the real interpreter. {@code -Dcorpus=FOLDER} has it and its bank model, which are not part of this project. */
@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class HenshinInterpreterTest {
    private static final Path HENSHIN =
            Path.of(System.getProperty("corpus", ""), "henshin").toAbsolutePath();
    private static final Map<String, Path> MODELS =
            Map.of("bank", HENSHIN.resolve("bank/example-bank.xmi"), "library", ModelsTest.LIBRARY);
    private static final Map<String, Object> VALUES = Map.of("name", "Charles", "least", 200.0, "year", 1910);

    private static Interpreter henshin;

    @TempDir
    Path folder;

    @BeforeAll
    static void load() throws IOException {
        henshin = new Interpreter(HENSHIN.resolve("henshin-interpreter.jar"));
    }

    private Gcore.Outcome export(String query, Path model) {
        return Gcore.withInput(query, "export", "--henshin", "-", "--graph", model, "-o", module());
    }

    private Path module() {
        return folder.resolve("query.henshin");
    }

    private static Map<String, Object> values(String query) {
        Map<String, Object> used = new HashMap<>(VALUES);
        used.keySet().removeIf(name -> !query.contains("$" + name));
        return used;
    }

    private static int count(String match, Path model) {
        List<Object> arguments =
                new ArrayList<>(List.of("run", "-e", "SELECT COUNT(*) " + match, "--graph", model, "--format", "json"));
        values(match).forEach((name, value) -> arguments.addAll(List.of("--param", name + "=" + value)));
        return Gcore.command(arguments.toArray())
                .results()
                .get(0)
                .at("/rows/0/0")
                .asInt();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            bank => 4 => MATCH (n:Person)
            bank => 4 => MATCH (c:Client)-[:accounts]->(a)
            bank => 2 => MATCH (c:Client {name = $name})-[:accounts]->(a)
            bank => 3 => MATCH (a)-[:owner]->(c) WHERE a.credit >= $least
            bank => 1 => MATCH (a:Account {credit = 200})
            bank => 6 => MATCH (a)-[:owner]->(c)<-[:owner]-(b)
            bank => 2 => MATCH DIFFERENT NODES (a)-[:owner]->(c)<-[:owner]-(b)
            bank => 2 => MATCH (a)-[:owner]->(c)<-[:owner]-(b) WHERE a <> b
            bank => 1 => MATCH (a)-[:owner]->(c)<-[:owner]-(b) WHERE a.credit > 10 * b.credit
            bank => 2 => MATCH (c:Client) WHERE NOT (c)-[:accounts]->({id = 1})
            bank => 0 => MATCH (c:Client)-[:accounts]->(a) WHERE NOT (c)-[:accounts]->()
            bank => 2 => MATCH (c:Client) WHERE NOT EXISTS (SELECT 1 MATCH (c)-[:accounts]->(a) WHERE a.credit < 100)
            bank => 1 => MATCH (a:Account) WHERE NOT EXISTS (SELECT 1 MATCH (b:Account) WHERE b.credit > a.credit)
            bank => 3 => MATCH (:Bank)-[:managers]->(m)-[:clients]->(c)
            bank => 4 => MATCH (:Account)-[]-(:Bank)
            bank => 2 => MATCH (p:Person) WHERE NOT p:Manager AND p.name IN ['Alice', 'Bob', 'John']
            library => 4 => MATCH DIFFERENT NODES (a:Author)-[:wrote]->(b:Book)<-[:wrote]-(c:Author)
            library => 11 => MATCH (a:Author)-[:wrote]->(b:Book)<-[:wrote]-(c:Author)
            library => 2 => MATCH (a)-[:wrote]->(b)<-[:wrote]-(c) WHERE a.name < c.name
            library => 3 => MATCH (b:Book) WHERE NOT ()-[:borrowed]->(b)
            library => 1 => MATCH (p:Person) WHERE NOT (p)-[:knows]->()
            library => 1 => MATCH (p)-[:knows]->(p)
            library => 1 => MATCH (p:Person) WHERE p.born IS NULL
            library => 4 => MATCH (p:Person) WHERE NOT p.born < 1850
            library => 6 => MATCH (p:Person {born = y}), (q:Person {born = y})
            library => 2 => MATCH (b:Book {genre = 'science', topics = 'logic'})
            library => 2 => MATCH (b:Book) WHERE b.price = 9.9
            library => 2 => MATCH (b:Book) WHERE b.year = $year OR contains(b.title, 'Alice\\'s "') OR endsWith(b.title, 'Glass')
            library => 1 => MATCH (b:Book {title = 'Alice\\'s Adventures in Wonderland', rare = FALSE})
            library => 5 => MATCH (b:Book) WHERE b.title <> '' AND b.year > 0
            library => 1 => MATCH (r:Reader) WHERE r.joined > TIMESTAMP '2020-01-31 09:59:59'
            library => 3 => MATCH (b:Book) WHERE (b)-[:sequel]->() OR ()-[:sequel]->(b) OR b.rare
            library => 3 => MATCH (a)-[:wrote]->(b) WHERE NOT EXISTS (SELECT 1 MATCH (b)<-[:wrote]-(c) WHERE c <> a)
            """)
    void findsAsManyMatchesAsARun(String model, int matches, String match) {
        assertThat(export("SELECT COUNT(*) " + match, MODELS.get(model)).err()).startsWith("wrote");
        assertThat(henshin.faults(module())).isEmpty();
        assertThat(henshin.matches(module(), MODELS.get(model), values(match)))
                .isEqualTo(count(match, MODELS.get(model)))
                .isEqualTo(matches);
    }

    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#few")
    void aRandomPatternIsRefusedOrAgrees(long seed) throws IOException {
        String match = new RandomPatterns(Seeds.random(seed)).match();
        Gcore.Outcome exported = export("SELECT 1 " + match, ModelsTest.LIBRARY);
        if (exported.status() == 0) {
            assertThat(henshin.matches(module(), ModelsTest.LIBRARY, Map.of()))
                    .as(match)
                    .isEqualTo(count(match, ModelsTest.LIBRARY));
        } else {
            assertThat(exported.err()).as(match).contains("[not-exportable]");
        }
    }

    @Test
    void aConstructCreatesObjectsAndReferencesAndSetsAttributes() {
        String query = """
                CONSTRUCT (l)-[:books]->(n:Book {title := b.title + ' ' + 2, year := $year, genre := 'tales', price := b.price * 2}),
                  (b)-[:sequel]->(n), (a)-[:wrote]->(n) SET b.rare := TRUE REMOVE a.born
                MATCH (l:Library)-[:books]->(b)<-[:wrote]-(a {name = 'Carroll'}) WHERE NOT (b)-[:sequel]->()""";
        assertThat(export(query, ModelsTest.LIBRARY).err()).startsWith("wrote");
        assertThat(henshin.faults(module())).isEmpty();
        Path result = folder.resolve("result.xmi");
        henshin.apply(module(), ModelsTest.LIBRARY, values(query), result);
        assertThat(Gcore.query("""
                        SELECT b.rare, n.title, n.year, n.genre, n.price, a.name, a.born
                        MATCH (b {year = 1871})-[:sequel]->(n)-[:authors]->(a), ()-[:books]->(n)""", result).rows())
                .isEqualTo("[[true,'Through the Looking-Glass 2',1910,'tales',24.0,'Carroll',null]]");
    }
}
