package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The README, the manual and the examples say what the product does. */
class DocumentationTest {
    private static final Path EXAMPLES = Gcore.ROOT.resolve("examples");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```gcore\n(.*?)```\\s*(?:```(text|groovy)\n(.*?)```)?");

    /** A {@code gcore} block runs on the rail graph, and prints the {@code text} block or compiles to the {@code groovy} block after it. */
    @TestFactory
    List<DynamicTest> examplesInTheManual() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Stream.concat(
                        Stream.of(Gcore.ROOT.resolve("README.md")),
                        Gcore.files(Gcore.ROOT.resolve("docs"), ".md").stream())
                .toList()) {
            EXAMPLE.matcher(Files.readString(page))
                    .results()
                    .forEach(example ->
                            tests.add(DynamicTest.dynamicTest(page.getFileName() + ": " + example.group(1), () -> {
                                assertThat(example.group(2))
                                        .as("a block with its result")
                                        .isNotNull();
                                if ("groovy".equals(example.group(2))) {
                                    assertThat(Gcore.script(source(example))).endsWith(example.group(3));
                                } else {
                                    assertThat(Gcore.command(
                                                    "run",
                                                    "-e",
                                                    source(example),
                                                    "--graph",
                                                    EXAMPLES.resolve("rail.json")))
                                            .isEqualTo(new Gcore.Outcome(0, example.group(3), ""));
                                }
                            })));
        }
        assertThat(tests).hasSizeGreaterThan(10);
        return tests;
    }

    /** Its imports are among the examples. */
    private static String source(MatchResult example) {
        return example.group(1)
                .replace("IMPORT '", "IMPORT '" + EXAMPLES.toString().replace('\\', '/') + "/");
    }

    @Test
    void committedScriptsAreCurrent() {
        assertThat(Gcore.command("compile", "--check", EXAMPLES)).isEqualTo(new Gcore.Outcome(0, "", ""));
    }

    @Test
    void tourRuns() {
        Gcore.Outcome tour = Gcore.command("run", EXAMPLES.resolve("tour.gcore"), "--format", "json");
        assertThat(tour.err()).isEmpty();
        assertThat(tour.results())
                .hasSize(7)
                .allMatch(result ->
                        !result.path(result.has("rows") ? "rows" : "nodes").isEmpty());
        assertThat(tour.results().get(4).at("/rows/0"))
                .hasToString("[[\"Amsterdam\",\"Brussels\",\"Paris\",\"Basel\"],380]");
    }

    @Test
    void everyDiagnosticAndFunctionIsListed() throws IOException {
        String[] sections =
                Files.readString(Gcore.ROOT.resolve("docs/diagnostics.md")).split("## Warnings");
        for (int i = 0; i < 2; i++) {
            boolean errors = i == 0;
            assertThat(Pattern.compile("(?m)^\\| `([a-z-]+)`")
                            .matcher(sections[i])
                            .results()
                            .map(row -> row.group(1)))
                    .containsExactlyInAnyOrderElementsOf(Stream.of(Code.values())
                            .filter(code -> code.isError() == errors)
                            .map(Code::id)
                            .toList());
        }
        assertThat(Files.readString(Gcore.ROOT.resolve("docs/language.md")))
                .contains(Stream.of(Builtin.values())
                        .map(each -> "`" + each.spelling())
                        .toList());
    }
}
