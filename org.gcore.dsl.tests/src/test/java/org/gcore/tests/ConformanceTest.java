package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each {@code // case:} of the conformance files against its expected line, and each file of errors/. */
class ConformanceTest {
    private static final Path FOLDER = Gcore.RESOURCES.resolve("conformance");

    @TestFactory
    List<DynamicTest> results(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : Gcore.files(FOLDER, ".gcore")) {
            List<String> names = Files.readAllLines(file).stream()
                    .filter(line -> line.startsWith("// case: "))
                    .toList();
            List<String> expected =
                    Files.readAllLines(Path.of(file.toString().replaceFirst("gcore$", "expected.jsonl")));
            for (boolean typed : List.of(false, true)) {
                List<JsonNode> actual = Gcore.command(
                                "run", typed ? withTypes(file, scratch) : file, "--format", "json")
                        .results();
                assertThat(actual).hasSameSizeAs(expected).hasSameSizeAs(names);
                IntStream.range(0, names.size())
                        .forEach(i -> tests.add(DynamicTest.dynamicTest(
                                file.getFileName() + names.get(i) + (typed ? ", typed" : ""),
                                () -> Results.assertSame(actual.get(i), Gcore.json(expected.get(i))))));
            }
        }
        return tests;
    }

    /** A copy that starts with the type of each graph that it loads. */
    private static Path withTypes(Path file, Path scratch) throws IOException {
        String text = Files.readString(file)
                .replace("FROM 'graphs/", "FROM '" + Gcore.GRAPHS.toString().replace('\\', '/') + "/");
        String types = Gcore.compile(text).loads().stream()
                .map(load -> Gcore.command("schema", "--graph", load.name() + "=" + load.location())
                        .out())
                .collect(Collectors.joining());
        assertThat(types).contains("GRAPH TYPE OF");
        return Files.writeString(scratch.resolve(file.getFileName()), types + text);
    }

    static List<Path> errors() throws IOException {
        return Gcore.files(FOLDER.resolve("errors"), ".gcore");
    }

    /** The first line reads {@code // error: LINE WORD}. */
    @ParameterizedTest
    @MethodSource("errors")
    void rejects(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String[] wanted = lines.get(0).split(" ", 4);
        Gcore.Outcome outcome = Gcore.command("run", file);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()
                        .replace(file.toString(), "FILE")
                        .replace(lines.get(Integer.parseInt(wanted[2]) - 1), "")
                        .replaceAll("(?m)\\[[a-z-]+]$", ""))
                .containsPattern("FILE:" + wanted[2] + ":\\d+: error")
                .containsIgnoringCase(wanted[3])
                .doesNotContain("\tat ");
    }
}
