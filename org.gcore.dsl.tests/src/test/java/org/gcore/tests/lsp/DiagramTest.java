package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Diagrams and their gestures. A gesture is written as its action, the id of its shape and its texts; ¶ is a line break. */
class DiagramTest extends OnRail {
    private static JsonNode diagrams(Client.Document document) {
        return Client.tree(client.server.diagrams(new TextDocumentPositionParams(document.id, document.caret)));
    }

    /** Gives the refusal, or null after changing the document. */
    private static String perform(Client.Document document, JsonNode diagram, String written) {
        Iterator<String> words = List.of(written.split(" ", 5)).iterator();
        Map<String, Object> gesture = new HashMap<>(Map.of(
                "anchor",
                diagram.get("anchor").asInt(),
                "version",
                diagram.get("version").asInt()));
        for (String part : List.of("action", "shape", "text", "operator", "value")) {
            gesture.put(part, words.hasNext() ? words.next().replaceFirst("^_$", "") : "");
        }
        JsonNode edit = Client.tree(client.server.gesture(Map.of("textDocument", document.id, "gesture", gesture)));
        List<Replacement> replacements = new ArrayList<>();
        edit.get("replacements")
                .forEach(each -> replacements.add(new Replacement(
                        each.get("offset").asInt(),
                        each.get("length").asInt(),
                        each.get("text").asText())));
        StringBuilder after = new StringBuilder(Replacement.apply(document.text, replacements));
        document.set(after.insert(
                        Math.min(
                                after.length(),
                                edit.path("caret")
                                        .asInt(Math.max(0, diagram.get("anchor").asInt()))),
                        '¦')
                .toString());
        return edit.path("refusal").textValue();
    }

    private static List<String> drawn(JsonNode diagram) {
        List<String> shapes = new ArrayList<>();
        diagram.get("shapes")
                .forEach(shape -> shapes.add(Stream.of(
                                shape.has("from")
                                        ? shape.get("from").asText() + ">"
                                                + shape.get("to").asText()
                                        : "",
                                String.join("; ", shape.get("lines").findValuesAsText("text")),
                                shape.get("styles").toString().replaceAll("[\\[\\]\"]", ""),
                                String.join("", shape.get("problems").findValuesAsText("style")))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" "))));
        return shapes;
    }

    @Test
    void drawsThePatternsAtTheCaretWithTheirProblems() {
        JsonNode both = diagrams(open("""
                SELECT 1 MATCH (z); CONSTRUCT (a)<-[:near]-(:Hub)¦ MATCH (a:City)-/p<:train*>/->(b), (a {name='x'})--(b:Cty)
                WHERE NOT (b)->() AND a.platforms > 1 AND a <> b OPTIONAL (b)-[e]->(c)"""));
        assertThat(drawn(both.get(0)))
                .containsExactly(
                        "a:City; {name='x'}; a.platforms > 1",
                        "b:Cty warning",
                        "c optional",
                        "condition",
                        "n0>n1 p<:train*> path",
                        "n0>n1 undirected",
                        "n1>n2 e optional",
                        "n1>n3 condition");
        assertThat(both.get(0).get("notes").findValuesAsText("text")).containsExactly("NOT (b)->()", "a <> b");
        assertThat(drawn(both.get(1))).containsExactly("a", ":Hub new", "n1>n0 :near new");
    }

    @Test
    void drawsAGraphTypeAndOffersWhatFits() {
        String type =
                "GRAPH TYPE ((:A:P {k OPTIONAL INTEGER}), (:B:P), (:P)-[:r]->(:A), (:B)-[:s]->(:A), (:A)-[:t]->(:B));";
        assertThat(drawn(diagrams(open("¦" + type)).get(0)))
                .containsExactly(
                        ":A:P; k? INTEGER",
                        ":B:P",
                        ":P abstract",
                        "n0>n2 subtype",
                        "n1>n2 subtype",
                        "n2>n0 :r",
                        "n1>n0 :s",
                        "n0>n1 :t");
        JsonNode match = diagrams(open(type + "¦SELECT a.k MATCH (a:A)<--(:B)")).get(0);
        assertThat(match.at("/shapes/0/choices"))
                .isEqualTo(Gcore.json(
                        "{'name':'a','label':'A','labels':['A','B','P'],'keys':['k'],'selected':['k'],'optional':false}"
                                .replace('\'', '"')));
        assertThat(match.at("/shapes/2/choices/labels")).hasToString("[\"r\",\"s\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            "" => add _ City, add _ Country, connect n0 n1, add _ City, connect n2 n1, condition n0 _ <> c3, select n0 name, select n2 name => SELECT c.name, c3.name¶MATCH (c:City)-[:in]->(c2:Country)<-[:in]-(c3:City)¶WHERE c <> c3
            IMPORT 'x.gcore' // first => add _ City => IMPORT 'x.gcore'; // first¶¶SELECT c¶MATCH (c:City)
            SELECT a MATCH (a), (b), (:Country) => connect n0 n2 => SELECT a MATCH (a)-[:in]->(:Country), (b)
            SELECT a MATCH (a)-->(:City)-->(c) => connect n1 n1 => SELECT a MATCH (a)-->(c2:City)-->(c), (c2)-->(c2)
            SELECT a MATCH (a:City)-->(b:Country) ON g => connect n0 n1, add => SELECT a MATCH (a:City)-->(b:Country)<--(a) ON g, (n) ON g
            SELECT a MATCH (a), // one¶  (b) => connect n1 n0 => SELECT a MATCH (a)<-- // one¶  (b)
            SELECT a MATCH (a)-(b {name='x'}) => label e0 train|in, label n1 City, rename e0 t => SELECT a MATCH (a)-[t:train|in]-(b:City {name='x'})
            SELECT a.name MATCH (a:City), (a:Capital) => label n0, rename n0 in => SELECT `in`.name MATCH (`in`), (`in`)
            SELECT a MATCH (a)-[e /* why */]->(b)<-(c)--(d)-/<:in>/->(f) => reverse e0, reverse e1, reverse e2, reverse e3 => SELECT a MATCH (a)<-[e /* why */]-(b)->(c)-->(d)<-/<:in>/-(f)
            SELECT a, e.minutes MATCH (a)-[e]->(b)-->(a) WHERE e.minutes > 1 => delete e0 => SELECT a MATCH (b)-->(a)
            SELECT b.name AS n¶MATCH (a)-->(b)-->(c) ON g // far¶WHERE b.name = 'x' // b¶  AND a <> c¶ORDER BY n => delete n1 => SELECT COUNT(*)¶MATCH (a) ON g, (c) ON g // far¶WHERE // b¶  a <> c
            SELECT a MATCH (a) WHERE NOT (a)-->() OPTIONAL (a)-->(b) WHERE b:City => delete n1, delete e0 => SELECT a MATCH (a)
            SELECT 1; ¦SELECT a MATCH (a) /* kept */; SELECT 2 => delete n0 => SELECT 1; /* kept */ SELECT 2
            SELECT a¶MATCH (a)-->(:City)-[t]->(c)-->(d) // all¶WHERE a:City AND d:City¶LIMIT 1 => optional e1 => SELECT a¶MATCH (a)-->(c2:City) // all¶WHERE a:City¶OPTIONAL (c2)-[t]->(c)-->(d) WHERE d:City¶LIMIT 1
            SELECT b MATCH (a:City)-->(b) => optional n0 => SELECT b MATCH (b) OPTIONAL (a:City)-->(b)
            SELECT a MATCH (a) WHERE a:City OR a:Country OPTIONAL (a)-->(b) WHERE b:City => optional n1 => SELECT a MATCH (a), (a)-->(b) WHERE (a:City OR a:Country) AND b:City
            SELECT a¶MATCH (a:City)-->() // here => condition n0 name = it's 1, condition e0 minutes < 60, condition n0 name <> 7 => SELECT a¶MATCH (a:City)-[e]->() // here¶WHERE a.name = 'it\\'s 1' AND e.minutes < 60 AND a.name <> '7'
            SELECT a, b.name MATCH (a)-->(b) WHERE a <> b => select n0, select n1, uncondition _ 0 => SELECT b.name, b MATCH (a)-->(b)
            """)
    void aGestureIsASmallEdit(String before, String gestures, String after) {
        for (String lineEnd : before.contains("¶") ? List.of("\n", "\r\n") : List.of("\n")) {
            Client.Document document = open(before.replace("¶", lineEnd));
            for (String gesture : gestures.split(", ")) {
                assertThat(perform(document, diagrams(document).get(0), gesture))
                        .as(gesture)
                        .isNull();
            }
            assertThat(document.text).isEqualTo(after.replace("¶", lineEnd));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            SELECT a MATCH (a)-->(b) => rename n0 b => b is taken
            SELECT a MATCH (a)-->() => rename n1 a => a is taken
            SELECT a MATCH (a) => optional n0 => not optional
            CONSTRUCT (a) MATCH (a)-->(b) => delete n0 => nothing left to build
            SELECT a MATCH (a) OPTIONAL (a)-->(b) OPTIONAL (a)-->(c) => connect n1 n2 => That would be an error
            """)
    void aGestureThatWouldDoHarmIsRefused(String text, String gesture, String refusal) {
        Client.Document document = open(text);
        assertThat(perform(document, diagrams(document).get(0), gesture)).contains(refusal);
        assertThat(document.text).isEqualTo(text);
    }

    @Test
    void aGestureOnAnOlderTextIsRefused() {
        JsonNode old = diagrams(open("SELECT a MATCH (a)-->(b)")).get(0);
        assertThat(perform(open("SELECT a MATCH (c)-->(a)-->(b)"), old, "delete n1"))
                .contains("has changed");
    }

    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#few")
    void randomGesturesKeepCommentsAndSyntax(long seed) {
        Random random = Seeds.random(seed);
        Client.Document document = open("""
                ¦SELECT a.name, /*1*/ t //2
                MATCH (a:City /*3*/)-[t:train]->/*4*/(:City {name = 'Lille'})<-(b), //5
                  (b)-/ALL SIMPLE <:in>/-(c) //6
                WHERE t.minutes > 1 //7
                  AND NOT (c)--/*8*/()
                OPTIONAL /*9*/ (a)-->(d)
                ORDER BY a.name;""");
        for (int step = 0; step < 8; step++) {
            JsonNode diagram = diagrams(document).get(0);
            List<String> ids = diagram.findValuesAsText("id");
            Supplier<String> any = () -> ids.isEmpty() ? "_" : ids.get(random.nextInt(ids.size()));
            String gesture = List.of(
                            "add _ City",
                            "connect %s %s",
                            "label %s City",
                            "label %s",
                            "rename %s x" + step,
                            "reverse %s",
                            "delete %s",
                            "optional %s",
                            "select %s name",
                            "condition %s name = x")
                    .get(random.nextInt(10))
                    .formatted(any.get(), any.get());
            String before = gesture + " on " + document.text;
            assertThat(String.valueOf(perform(document, diagram, gesture)))
                    .as(before)
                    .doesNotContain("expected");
            assertThat(document.text)
                    .as(before)
                    .contains("/*1*/", "//2", "/*3*/", "/*4*/", "//5", "//6", "//7", "/*8*/", "/*9*/");
        }
    }
}
