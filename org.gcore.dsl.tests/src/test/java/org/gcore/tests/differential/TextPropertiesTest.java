package org.gcore.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gcore.tests.support.Gcore;

/** Any text comes back unchanged, wherever a query has it, and never runs as Groovy. */
class TextPropertiesTest {
    private static final String FLAG = "gcore.test.ran";
    private static final String CODE = "System.setProperty(/" + FLAG + "/, /yes/)";

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> awkward = Arbitraries.of(
                "'",
                "\"",
                "'''",
                "\\",
                "\\\\",
                "\\u",
                "\\u000a",
                "\\u0027",
                "$",
                "$g",
                "${" + CODE + "}",
                CODE,
                "' + " + CODE + " + '",
                "\n",
                "\r",
                "\r\n",
                "\u2028",
                "\u0085",
                "\0",
                "\uFFFF",
                "\uFEFF",
                "*/",
                "/*",
                "//",
                "%s",
                "😀",
                "::",
                "~",
                " ",
                "id",
                "label",
                "a".repeat(130));
        return Arbitraries.oneOf(awkward, awkward, Arbitraries.strings().ofMaxLength(3))
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(parts -> String.join("", parts))
                .filter(text -> !text.isEmpty());
    }

    private static String quoted(char quote, String text) {
        return quote + text.replace("\\", "\\\\").replace("" + quote, "\\" + quote) + quote;
    }

    @Property(seed = "2018", tries = 150)
    void comesBackUnchanged(@ForAll("texts") String text) {
        String query = """
            GRAPH c AS (CONSTRUCT (a:%2$s {%2$s := %1$s})-[:%2$s]->(a))
            SELECT %1$s, $p, labels(n), keys(n), n.%2$s, labels(e)
            MATCH (n:%2$s {%2$s = %1$s})-[e:%2$s]->()-/<:%2$s>/->(n) ON c WHERE n.%2$s = $p""".formatted(
                quoted('\'', text), quoted('"', text).replace("\n", "\\n").replace("\r", "\\r"));
        JsonNode result = Gcore.runOn(Gcore.compile(query), Map.of(), Map.of("p", text));
        List<String> one = List.of(text);
        assertThat(result.get("rows")).isEqualTo(Gcore.tree(List.of(List.of(text, text, one, one, text, one))));
        assertThat(System.getProperty(FLAG)).isNull();
    }

    @Property(seed = "2018", tries = 100)
    void namesAVariableAColumnAndAGraph(@ForAll("texts") String lines) {
        String text = lines.replaceAll("[\r\n]", "`");
        String query = "GRAPH VIEW %1$s AS (CONSTRUCT (%1$s {k := 1})); SELECT %1$s.k AS %1$s MATCH (%1$s) ON %1$s"
                .formatted("`" + text.replace("`", "``") + "`");
        assertThat(Gcore.runOn(Gcore.compile(query), Map.of(), Map.of()))
                .isEqualTo(Gcore.tree(Map.of("columns", List.of(text), "rows", List.of(List.of(1)))));
        assertThat(System.getProperty(FLAG)).isNull();
    }
}
