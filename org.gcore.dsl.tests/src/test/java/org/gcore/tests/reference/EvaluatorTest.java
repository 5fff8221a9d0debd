package org.gcore.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The reference itself gives the conformance cases' results. */
class EvaluatorTest {
    private static final Path FOLDER = Gcore.RESOURCES.resolve("conformance");

    @TestFactory
    List<DynamicTest> conformance() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : Gcore.files(FOLDER, ".gcore")) {
            List<Supplier<JsonNode>> actual = Evaluator.results(
                    Gcore.COMPILER.checkSyntax(Source.read(file)).file(), Map.of(), EvaluatorTest::load);
            List<String> expected =
                    Files.readAllLines(Path.of(file.toString().replaceFirst("gcore$", "expected.jsonl")));
            assertThat(actual).hasSameSizeAs(expected);
            IntStream.range(0, actual.size())
                    .forEach(i -> tests.add(DynamicTest.dynamicTest(
                            file.getFileName() + " " + (i + 1),
                            () -> Results.assertSame(actual.get(i).get(), Gcore.json(expected.get(i))))));
        }
        return tests;
    }

    private static Data load(String file) {
        try {
            return JsonData.read(Gcore.json(Files.readString(FOLDER.resolve(file))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
