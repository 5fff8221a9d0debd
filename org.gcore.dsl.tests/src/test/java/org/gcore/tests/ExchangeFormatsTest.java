package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.IO;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONMapper;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONVersion;
import org.apache.tinkerpop.gremlin.structure.io.graphson.GraphSONWriter;
import org.apache.tinkerpop.gremlin.structure.io.graphson.TypeInfo;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerIoRegistryV1;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerIoRegistryV2;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerIoRegistryV3;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GraphML and GraphSON in, and every format out. */
class ExchangeFormatsTest {
    /** All that the formats have no plain way to say. */
    private static final String HARD = """
            {"nodes": [{"id": "", "labels": ["a::b", "~x", ""], "properties": {"": 1, "~id": [1, 2], "labelV": "x", "gcore:extra": "{", "k": "\\u0000\\r\\n\\t \\uffff\\u0085\\u2028"}},
                       {"id": "\\u0001", "labels": ["vertex"], "properties": {"k": 1.0, "d": {"date": "2020-01-31"}, "t": [{"time": "10:00:00"}, "10:00:00"], "s": " <&>\\"\\r "}},
                       {"id": "_2", "labels": ["a:", ":b"], "properties": {"k": true, "s": "", "when": {"timestamp": "2020-01-31T10:00:00"}}}, {"id": "_"}, {"id": -7}, {"id": "-7"}],
             "edges": [{"id": 0, "from": "", "to": "_2", "properties": {"k": ["x", 2.5], "labelE": 1}}, {"id": "0", "from": -7, "to": "-7", "labels": ["edge", "<e>"]}],
             "paths": [{"id": 1, "nodes": ["_2", ""], "edges": [0], "labels": ["p", "q"], "properties": {"k": ["a", "b"]}}, {"id": "1", "nodes": ["_2"]}]}""";

    @TempDir
    Path folder;

    private static JsonNode read(Path file) {
        return Gcore.command("run", "-e", "g", "--graph", "g=" + file, "--format", "json")
                .results()
                .get(0);
    }

    private static List<String> objects(JsonNode graph) {
        return graph.valueStream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::toString)
                .sorted()
                .toList();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "graphson", "graphml", "graphml.gz"})
    void whatIsWrittenReadsBackTheSameAndStockTinkerPopReadsIt(String ending) throws IOException {
        List<Path> graphs = new ArrayList<>(Gcore.files(Gcore.GRAPHS, ".json"));
        graphs.addAll(List.of(write("hard.json", HARD), write("empty.json", "{\"nodes\": []}")));
        for (Path original : graphs) {
            Path copy = folder.resolve("copy." + ending);
            assertThat(Gcore.command("run", "-e", "g", "--graph", "g=" + original, "-o", copy))
                    .isEqualTo(new Gcore.Outcome(0, "", ""));
            JsonNode expected = read(original);
            assertThat(objects(read(copy))).as(original.toString()).isEqualTo(objects(expected));
            if (Set.of("graphson", "graphml").contains(ending)) {
                GraphTraversalSource stock = TinkerGraph.open().traversal();
                stock.io(copy.toString()).with(IO.reader, ending).read().iterate();
                assertThat(List.of(stock.V().count().next(), stock.E().count().next()))
                        .containsExactly((long) expected.get("nodes").size(), (long)
                                expected.get("edges").size());
                if (original.endsWith("social.json")) {
                    assertThat(stock.V()
                                    .has("firstName", "John")
                                    .out("knows")
                                    .values("firstName")
                                    .toList())
                            .contains("Peter");
                }
            }
        }
    }

    @Test
    void readsAllThatTinkerPopWrites() throws IOException {
        TinkerGraph modern = TinkerFactory.createModern();
        List<String> expected = objects(
                Gcore.runOn(Gcore.compile("CONSTRUCT (n), (a)-[e]->(b) MATCH (n), (a)-[e]->(b)"), modern.traversal()));
        Path file = folder.resolve("modern.xml");
        modern.traversal().io(file.toString()).write().iterate();
        assertThat(objects(read(file))).isEqualTo(expected);
        file = folder.resolve("modern.json");
        for (GraphSONVersion version : GraphSONVersion.values()) {
            for (TypeInfo types : TypeInfo.values()) {
                for (int form = 0; form < 3; form++) {
                    GraphSONMapper mapper = GraphSONMapper.build()
                            .version(version)
                            .typeInfo(types)
                            .addRegistry(
                                    version == GraphSONVersion.V1_0
                                            ? TinkerIoRegistryV1.instance()
                                            : version == GraphSONVersion.V2_0
                                                    ? TinkerIoRegistryV2.instance()
                                                    : TinkerIoRegistryV3.instance())
                            .create();
                    GraphSONWriter writer = GraphSONWriter.build()
                            .mapper(mapper)
                            .wrapAdjacencyList(form == 1)
                            .create();
                    try (OutputStream out = Files.newOutputStream(file)) {
                        if (form == 2) {
                            writer.writeObject(out, modern);
                        } else {
                            writer.writeGraph(out, modern);
                        }
                    }
                    assertThat(objects(read(file))).as(Files.readString(file)).isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void readsWhatNetworkxGephiAndYedWrite() throws IOException {
        Path networkx = write("a.graphml", """
                <?xml version='1.0' encoding='utf-8'?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                  <key id="d0" for="node" attr.name="ok" attr.type="boolean"><default>False</default></key>
                  <key id="d1" for="edge" attr.name="weight" attr.type="double"/>
                  <graph edgedefault="undirected"><node id="a"><data key="d0">True</data></node><node id="1"/>
                    <edge source="a" target="1" id="0"><data key="d1">nan</data></edge><edge source="a" target="1" id="1"><data key="d1">2</data></edge>
                    <edge source="1" target="1" id="0"/></graph></graphml>""");
        Gcore.Outcome outcome =
                Gcore.query("SELECT id(a), a.ok, e.weight MATCH (a)-[e]->() ORDER BY id(a), e.weight", networkx);
        assertThat(outcome.rows()).isEqualTo("[[1,false,null],['a',true,null],['a',true,2.0]]");
        assertThat(outcome.err())
                .hasLineCount(2)
                .contains("a.graphml:6:1: warning: undirected", "NaN under the key 'weight'");

        Path gephi = Files.write(folder.resolve("b.graphml"), """
                <?xml version="1.0" encoding="ISO-8859-1"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                <key attr.name="label" attr.type="string" for="node" id="label"/><key attr.name="Edge Label" attr.type="string" for="edge" id="edgelabel"/>
                <key attr.name="size" attr.type="float" for="node" id="size"/>
                <graph edgedefault="directed"><edge source="0" target="0"><data key="edgelabel">self</data></edge>
                <node id="0"><data key="label">Zoë</data><data key="size">0.1</data></node></graph></graphml>""".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Gcore.query("SELECT n.label, n.size, e.`Edge Label` MATCH (n)-[e]->()", gephi)
                        .rows())
                .isEqualTo("[['Zoë',0.1,'self']]");

        Path yed = write("c.graphml", """
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
                  <key for="graphml" id="d0" yfiles.type="resources"/><key for="node" id="d1" yfiles.type="nodegraphics"/><key for="edge" id="d2" yfiles.type="edgegraphics"/>
                  <graph edgedefault="directed" id="G"><node id="n0" yfiles.foldertype="group"><graph id="n0:" edgedefault="directed">
                    <node id="n0::n0"><data key="d1"><y:ShapeNode><y:Geometry x="1"/><y:NodeLabel>Inner<y:LabelModel>
                    </y:LabelModel></y:NodeLabel></y:ShapeNode></data></node></graph></node>
                    <edge id="e0" source="n0::n0" target="n0"><data key="d2"><y:PolyLineEdge><y:EdgeLabel>in</y:EdgeLabel></y:PolyLineEdge></data></edge>
                  </graph><data key="d0"><y:Resources/></data></graphml>""");
        assertThat(Gcore.query("SELECT a.label, e.label, b MATCH (a)-[e]->(b)", yed)
                        .rows())
                .isEqualTo("[['Inner','in',{'node':'n0'}]]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <graphml><graph><node id="a"/>¶<node id="a"/></graph></graphml> => 2 => the node id a is repeated
            <graphml><graph><node id="a"/>¶<edge source="a" target="b"/></graph></graphml> => 2 => there is no node with the id "b"
            <graphml><graph><node id="a"/><edge id="e" source="a" target="a"/>¶<edge id="e" source="a" target="a"/></graph></graphml> => 2 => the edge id "e" is repeated
            <graphml><key id="k" attr.name="n" attr.type="int"/><graph><node id="a">¶<data key="k">many</data></node></graph></graphml> => 2 => 'many' is not an integer
            <graphml><graph>¶<node id="a"> => 2 => not valid XML
            <html/> => 1 => not GraphML
            <!DOCTYPE graphml [<!ENTITY x SYSTEM "SECRET">]>¶<graphml><key id="k"/><graph><node id="a"><data key="k">&x;</data></node></graph></graphml> => 2 => entity
            {"id": 1}¶{"id": 1} => 2 => the node id 1 is repeated
            {"id": 1}¶{"id": 2, "outE": {"r": [{"id": 3, "inV": 4}]}} => 2 => there is no node with the id 4
            {"id": 1}¶{"id": 2, "inE": {"r": [{"id": 3, "outV": 4}]}} => 2 => there is no node with the id 4
            {"id": 1}¶{"id": 2, => 2 => not valid JSON
            """)
    void aBadFileIsRefusedWithItsLine(String text, int line, String cause) throws IOException {
        Path file = write(
                "bad",
                text.replace('¶', '\n')
                        .replace(
                                "SECRET",
                                write("secret.txt", "not for the graph").toUri().toString()));
        Gcore.Outcome outcome = Gcore.query("SELECT n, keys(n) MATCH (n)", file);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err())
                .startsWith(file + ":" + line + ":")
                .contains(cause)
                .doesNotContain("not for the graph")
                .hasLineCount(1);
    }

    @Test
    void usersTextStaysText() {
        assertThat(Gcore.command(
                                "run",
                                "-e",
                                "SELECT '=1+1' AS `@a`, -1 AS b, ' -x' AS c; CONSTRUCT ({k := '+x'})",
                                "--format",
                                "csv")
                        .out())
                .matches(
                        "(?s)'@a,b,c\r\n'=1\\+1,-1,' -x\r\n\r\n~kind,~id,~label,~from,~to,k\r\nnode,_:[^,]+,,,,'\\+x\r\n");
        assertThat(Gcore.command(
                                "run", "-e", "CONSTRUCT (:`\"]; x [`{k := '\\\\N &lt; \\u001b\\n'})", "--format", "dot")
                        .out())
                .contains(" :\\\"]; x [\\nk = \\\\N &amp;lt; \\\\u001b\\\\n\"];");
        assertThat(Gcore.command("explain", "-e", "SELECT '\u001b[2J' MATCH (n {k = '\\u001b'})")
                        .out())
                .doesNotContain("\u001b");
    }

    @Test
    void aResultThatTheFormatCannotHoldIsRefusedBeforeItRuns() throws IOException {
        Path old = write("old.graphml", "old");
        for (String source : List.of("SELECT 1 / 0", "CONSTRUCT (); CONSTRUCT ()")) {
            Gcore.Outcome outcome = Gcore.command("run", "-e", source, "-o", old);
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).startsWith("graphml holds");
        }
        assertThat(old).hasContent("old");
    }
}
