package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcore.tests.support.Corpus;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The cases in {@code resources/cases}. A case is a paragraph: its name as a comment, a source, and what running it
 * must give. {@code GRAPH name} on a line of its own sets the default graph, from {@code conformance/graphs}.
 *
 * <pre>
 * => [[1, 'a']]             these rows, in any order; quotes are single
 * => in order [[1], [2]]
 * => error code: text       just this diagnostic, on the range that «» marks, with the text in its message or hint
 * => warning code: text
 * </pre>
 */
class CasesTest {
    private static final Pattern DIAGNOSTIC = Pattern.compile("(?s)(error|warning) ([a-z-]+): (.*)");

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        return Corpus.parsed().stream()
                .map(each ->
                        DynamicTest.dynamicTest(each.name(), () -> check(each.marked(), each.expected(), each.graph())))
                .toList();
    }

    private static void check(String marked, String expected, Path graph) {
        Gcore.Outcome outcome = Gcore.query(marked.replaceAll("[«»]", ""), graph);
        Matcher diagnostic = DIAGNOSTIC.matcher(expected);
        if (!diagnostic.matches()) {
            boolean ordered = expected.startsWith("in order ");
            JsonNode rows = Gcore.json(expected.replaceFirst("^in order ", "").replace('\'', '"'));
            List<JsonNode> results = outcome.results();
            assertThat(Results.rows(results.get(results.size() - 1).get("rows"), ordered))
                    .isEqualTo(Results.rows(rows, ordered));
            return;
        }
        String before = marked.substring(0, marked.indexOf('«'));
        String place = "<query>:" + (before + ".").lines().count() + ":" + (before.length() - before.lastIndexOf('\n'));
        List<String> lines = outcome.err().lines().toList();
        assertThat(lines).filteredOn(line -> line.startsWith("<query>")).hasSize(1);
        assertThat(lines.get(0))
                .startsWith(place + ": " + diagnostic.group(1) + ": ")
                .endsWith("[" + diagnostic.group(2) + "]");
        assertThat(lines.get(2).strip())
                .isEqualTo("^".repeat(Math.max(1, marked.indexOf('»') - marked.indexOf('«') - 1)));
        assertThat(lines.get(0) + lines.stream().skip(3).collect(Collectors.joining()))
                .contains(diagnostic.group(3));
        assertThat(outcome.status()).isEqualTo("error".equals(diagnostic.group(1)) ? 1 : 0);
    }
}
