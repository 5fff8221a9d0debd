package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graph files: what they mean, and how a bad one is refused. In the tables, a slash stands for a line break. */
class GraphFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void gremlinCsv() throws IOException {
        write("a.csv", "~id,~from,~to,~label,km:Double\r\n9,1,007,road;toll,2\r\n");
        write(
                "b.csv",
                "\uFEFF~id,~label,name,open:bool,since:date,tags:string[]\n1,Town,\"a, \"\"b\"\"\nc\",TRUE,2020-01-31,x;y\n\n007,,,,,\n");
        assertThat(Gcore.query(
                                "SELECT a, a.name, a.open, a.since, a.tags, e, labels(e), e.km, b, keys(b) MATCH (a:Town)-[e]->(b)",
                                folder)
                        .rows())
                .isEqualTo(
                        "[[{'node':1},'a, \\'b\\'\\nc',true,{'date':'2020-01-31'},['x','y'],{'edge':9},['road','toll'],2.0,{'node':'007'},[]]]");
    }

    @Test
    void blanksAfterDelimitersAreLayoutOnlyIfTheHeaderHasThem() throws IOException {
        write("a.csv", "~id, name\n1, \"x, y\"\n");
        write("b.csv", "~id,name\n2, z\n");
        assertThat(Gcore.query("SELECT n.name MATCH (n)", folder).rows()).isEqualTo("[['x, y'],[' z']]");
    }

    @Test
    void neo4jCsvWithIdSpacesAndLabelsFromFileNames() throws IOException {
        write("Small_Town.csv", "id:ID(Small_Town)|note:IGNORE\n1|x\n");
        write("places.csv", ":ID(Lake)|:LABEL|depth:int\n1|Lake;Deep|40\n");
        write("Small_Town_lies_at_Lake.csv", ":START_ID(Small_Town)|:END_ID(Lake)\n1|1\n");
        write("more.csv", ":END_ID(Small_Town);:TYPE;:START_ID(Lake)\n1;feeds;1\n");
        assertThat(Gcore.query(
                                "SELECT id(a), labels(a), a.id, keys(a), labels(b), b.depth MATCH (a)-[:lies_at]->(b)-[:feeds]->(a)",
                                folder)
                        .rows())
                .isEqualTo("[['Small_Town:1',['Small_Town'],1,['id'],['Deep','Lake'],40]]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ~id,n:int/1,2//2,x => 4 => 'x' is not an integer of at most 64 bits, in the column 'n:int'
            :ID,n/1,"a/b"/1,c => 4 => the node id 1 is repeated
            ~id,n/1,a,b => 2 => this row has 3 fields, but the header has 2
            ~id,n/,a => 2 => this row has no id
            ~id,n/1,a/2,"b => 3 => no closing quote
            ~id,n:float/1,1.5x => 2 => '1.5x' is not a number
            ~id,n:colour => 1 => unknown type in the column 'n:colour'
            ~id,n,n:int => 1 => repeats another one
            ~id,~from/1,1 => 1 => one end of the edges
            name,size:int/a,1/b,many => 3 => 'many' is not an integer
            ~from,~to/1,2 => 2 => the edge's start is 1, but there is no node with that id
            / => 1 => the file is empty
            """)
    void badCsv(String text, int line, String cause) throws IOException {
        assertRefused(folder, write("x.csv", text.replace('/', '\n')), line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {"nodes": [{"id": 1},/{"id": 1}]} => 2 => the node id 1 is repeated
            {"edges": [/{"from": 1, "to": "1"}],/"nodes": [{"id": 1}]} => 2 => there is no node with the id "1"
            {"nodes": [/{"labels": []}]} => 2 => this node has no "id"
            {"nodes": [{"id": 1.5}]} => 1 => expected an id
            {"nodes": [{"id": 1,/"label": "A"}]} => 2 => unknown field "label"
            {"nodes": [{"id": 1, "properties": {"v": {"date": "2020-02-30"}}}]} => 1 => is not a date
            {"nodes": [{"id": 1, "properties": {"v": 1, "v": 2}}]} => 1 => Duplicate
            {"nodes": [{"id": 1}, {"id": 2}], "edges": [{"id": 3, "from": 1, "to": 1}],/"paths": [{"id": 1, "nodes": [1, 2], "edges": [3]}]} => 2 => does not join
            {"nodes": [/{"id": 1} => 2 => not valid JSON
            {"nodes": []}/{"nodes": []} => 2 => goes on after the graph
            [] => 1 => expected a graph
            """)
    void badJson(String text, int line, String cause) throws IOException {
        Path file = write("x.json", text.replace('/', '\n'));
        assertRefused(file, file, line, cause);
    }

    private static void assertRefused(Path graph, Path file, int line, String cause) {
        Gcore.Outcome outcome = Gcore.query("SELECT n MATCH (n)", graph);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err())
                .startsWith(file + ":" + line + ":")
                .contains(": error: ", cause)
                .hasLineCount(1);
    }

    @Test
    void edgesWithoutIdsInTwoFilesAreDifferentEdges() throws IOException {
        String graph = "{\"nodes\": [{\"id\": 1}, {\"id\": 2}], \"edges\": [{\"from\": 1, \"to\": %d}]}";
        Gcore.Outcome outcome = Gcore.command(
                "run",
                "-e",
                "SELECT COUNT(*) MATCH ()->() ON (a UNION b UNION a)",
                "--format",
                "json",
                "--graph",
                "a=" + write("a.json", graph.formatted(1)),
                "--graph",
                "b=" + write("b.json", graph.formatted(2)));
        assertThat(outcome.rows()).isEqualTo("[[2]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"awkward.json", "roads.json", "social.json"})
    void writtenGraphReadsBackTheSame(String name) {
        Path copy = folder.resolve("copy.json");
        Gcore.command("run", "-e", "a", "--graph", "a=" + Gcore.GRAPHS.resolve(name), "-o", copy);
        assertThat(copy)
                .content(StandardCharsets.UTF_8)
                .contains("labels")
                .isEqualTo(Gcore.command("run", "-e", "a", "--graph", "a=" + copy, "--format", "json")
                        .out());
    }
}
