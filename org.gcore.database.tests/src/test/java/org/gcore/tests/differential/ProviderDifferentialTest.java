package org.gcore.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.dsl.Compilation;
import org.gcore.engine.Failure;
import org.gcore.engine.Location;
import org.gcore.engine.database.Access;
import org.gcore.engine.database.Database;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.database.Provider;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Seeds;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Random SELECT queries on providers that rewrite traversals, against the same script on a copy in memory. */
class ProviderDifferentialTest {
    private static final int GRAPHS = 3;

    @TempDir
    static Path folder;

    private static final List<Database> OPEN = new ArrayList<>();

    @AfterAll
    static void close() {
        OPEN.forEach(Database::close);
    }

    @TestFactory
    List<DynamicTest> agreesWithMemory() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Provider provider : List.of(Provider.JANUSGRAPH, Provider.SQLG)) {
            for (int number = 0; number < GRAPHS; number++) {
                SmallGraph graph = new SmallGraph(Seeds.random(number), true);
                Path place = Files.createDirectory(folder.resolve(provider.name() + number));
                Database database = Database.open(
                        new Location(
                                Files.writeString(place.resolve("graph.properties"), provider.properties(place)), null),
                        Access.of(Map.of()));
                OPEN.add(database);
                provider.store(Contents.of(graph.own()), database.traversal().getGraph());
                GraphTraversalSource copy = Contents.of(database.traversal()).traversal();
                String type = Typed.type(null, database.traversal());
                tests.add(DynamicTest.dynamicTest(
                        provider + " computes its type", () -> assertThat(type).isEqualTo(Typed.type(null, copy))));
                int share = number;
                Seeds.all()
                        .filter(seed -> seed % GRAPHS == share)
                        .forEach(seed -> tests.add(DynamicTest.dynamicTest(
                                provider + " " + seed,
                                () -> check(
                                        MatchDifferentialTest.query(Seeds.random(seed), graph)
                                                .text(),
                                        type,
                                        database.traversal(),
                                        copy))));
            }
        }
        return tests;
    }

    private static void check(String query, String type, GraphTraversalSource stored, GraphTraversalSource copy) {
        Compilation untyped = Gcore.compile(query);
        JsonNode expected = Gcore.runOn(untyped, copy).get("rows");
        Typed.ways(untyped, type, query.hashCode()).forEach(each -> check(each, stored, expected));
    }

    private static void check(Compilation compilation, GraphTraversalSource stored, JsonNode expected) {
        String query = compilation.sources().get(0).text();
        try {
            assertThat(Results.rows(Gcore.runOn(compilation, stored).get("rows"), false))
                    .as(query)
                    .isEqualTo(Results.rows(expected, false));
        } catch (Failure e) {
            // The manual names these: a provider may refuse a value of another type than its key or its ids have.
            assertThat(e.getMessage())
                    .as(query)
                    .containsAnyOf(
                            "is not an instance of the expected data type",
                            "For input string: \"a\"",
                            "id must be an Element or a RecordId");
        }
    }
}
