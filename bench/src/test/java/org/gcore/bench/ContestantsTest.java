package org.gcore.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** All contestants give the same answers, on graphs that are small enough for the slow ones. */
@Tag("long")
class ContestantsTest {
    @TestFactory
    Stream<DynamicTest> onTheSocialGraph(@TempDir Path folder) throws IOException {
        return agree(DataSet.social(1_000, folder));
    }

    @TestFactory
    @EnabledIfSystemProperty(named = "lsqb", matches = ".+")
    Stream<DynamicTest> onLsqb() {
        return agree(DataSet.of("LSQB", "lsqb", Map.of("g", Path.of(System.getProperty("lsqb"), "example"))));
    }

    private static Stream<DynamicTest> agree(DataSet data) {
        return data.queries().stream()
                .map(query -> DynamicTest.dynamicTest(query.name(), () -> {
                    Map<Contestant, Answer> answers = new EnumMap<>(Contestant.class);
                    for (Contestant contestant : Contestant.values()) {
                        // Listing all simple paths ends on no graph that is worth testing.
                        if (contestant != Contestant.NAIVE || !"reachability".equals(query.name())) {
                            contestant
                                    .prepare(query, data, Map.of())
                                    .ifPresent(work -> answers.put(contestant, Answer.of(work.get())));
                        }
                    }
                    assertThat(answers.get(Contestant.JAVA).rows()).isPositive();
                    assertThat(answers.values())
                            .as("%s: %s", query.name(), answers)
                            .containsOnly(answers.get(Contestant.JAVA));
                }));
    }
}
