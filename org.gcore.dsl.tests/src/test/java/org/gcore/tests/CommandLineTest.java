package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, with their files, streams and exit status. */
class CommandLineTest {
    private static final Path SOCIAL = Gcore.GRAPHS.resolve("social.json");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void helpAndVersion() {
        assertThat(Gcore.command("--help").out()).contains("run", "compile", "check");
        assertThat(Gcore.command("run", "--help").out()).contains("--graph");
        assertThat(Gcore.command("--version").out()).startsWith("gcore ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "fly",
                "compile",
                "run a -e b",
                "run -e x --format xml",
                "run -e x --param p",
                "run -e x --graph a --graph b",
                "run -e x --graph a=",
                "compile a --check --stdout",
                "run -e x --param n=99999999999999999999"
            })
    void wrongUsageExitsWithTwo(String arguments) {
        Gcore.Outcome outcome = Gcore.command((Object[]) arguments.split(" "));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).isNotEmpty().doesNotContain("\tat ");
    }

    @Test
    void parametersAreLiteralsOrElseStrings() {
        Gcore.Outcome outcome = Gcore.command(
                "run",
                "-e",
                "SELECT $a, $b, $c, $d, $e, ? AS x, ? AS y, ?1 AS z",
                "--format",
                "json",
                "--param",
                "a=-1.5",
                "--param",
                "b='7'",
                "--param",
                "c=1 + 1",
                "--param",
                "d=[1, NULL]",
                "--param",
                "e=DATE '2020-01-31'",
                "--param",
                "1=a=b",
                "--param",
                "2=");
        assertThat(outcome.rows()).isEqualTo("[[-1.5,'7','1 + 1',[1,null],{'date':'2020-01-31'},'a=b','','a=b']]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            n.firstName = $p => John => 1
            n.firstName <> $p => NULL => 15
            n.age >= $p => 38 => 2
            n.age >= $p => NULL => 0
            n.age IN $p => [29, 34.0] => 2
            n.age IN $p => 29 => 1
            n.age IN $p => NULL => 0
            n.created < $p => DATE '2020-02-01' => 2
            id(n) = $p => john => 1
            id(n) IN $p => [] => 0
            id(n) IN $p => ['john', 'john', 'm1'] => 2
            id(n) = $p => NULL => 0
            TRUE LIMIT $p => 0 => 0
            """)
    void parametersInConditions(String condition, String value, int rows) {
        Gcore.Outcome outcome = Gcore.command(
                "run",
                "-e",
                "SELECT n MATCH (n) WHERE " + condition,
                "--graph",
                SOCIAL,
                "--param",
                "p=" + value,
                "--format",
                "json");
        assertThat(outcome.results().get(0).get("rows")).hasSize(rows);
    }

    @Test
    void namedGraphOverridesLoadGraph() {
        assertThat(Gcore.withInput(
                                "LOAD GRAPH g FROM 'absent.json'; SELECT COUNT(*) MATCH (:City), (c) ON g",
                                "run",
                                "-",
                                "--graph",
                                SOCIAL,
                                "--graph",
                                "g=" + Gcore.GRAPHS.resolve("company.json"),
                                "--format",
                                "json")
                        .rows())
                .isEqualTo("[[8]]");
    }

    @Test
    void resultsBeforeAFaultAreWholeAndTheFaultyOneIsAbsent() {
        Gcore.Outcome outcome = Gcore.query("SELECT 1 AS a; SELECT 1 / (n.age - 41) MATCH (n); SELECT 2", SOCIAL);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("{\"columns\":[\"a\"],\"rows\":[[1]]}\n");
        assertThat(Gcore.command("run", "-e", "SELECT 1 / 0", "--debug").err()).contains("\tat ");
    }

    @Test
    void outputFileIsReplacedOnlyOnSuccess() throws IOException {
        Path output = write("out.json", "old");
        assertThat(Gcore.command("run", "-e", "SELECT 1; SELECT 1 / 0", "-o", output)
                        .status())
                .isEqualTo(1);
        assertThat(output).hasContent("old");
        assertThat(Gcore.command("run", "-e", "SELECT 1 AS a", "-o", output).out())
                .isEmpty();
        assertThat(output).hasContent("{\"columns\":[\"a\"],\"rows\":[[1]]}");
        assertThat(folder.toFile().list()).containsExactly("out.json");
    }

    @Test
    void escapeCodesStayText() {
        assertThat(Gcore.command("run", "-e", "SELECT '\\u001b[2J\\n' AS a").out())
                .contains("\\u001b[2J\\n")
                .doesNotContain("\u001b");
    }

    @Test
    void newIdsAreRepeatableAndDifferFromThoseOfASavedResult() {
        Path saved = folder.resolve("saved.json");
        Gcore.command("run", "-e", "CONSTRUCT ()", "-o", saved);
        assertThat(saved)
                .hasContent(Gcore.command("run", "-e", "CONSTRUCT ()", "--format", "json")
                        .out());
        assertThat(Gcore.query("SELECT COUNT(*) MATCH () ON (CONSTRUCT (), (n) MATCH (n))", saved)
                        .rows())
                .isEqualTo("[[2]]");
    }

    @Test
    void compileWritesOnlyWhatChanged() throws IOException {
        Path source = write("deep/a b.gcore", "SELECT n MATCH (n)");
        Path script = folder.resolve("deep/a b.groovy");
        assertThat(Gcore.command("compile", "--check", folder).err()).contains("is missing");
        assertThat(script).doesNotExist();
        assertThat(Gcore.command("compile", folder).status()).isZero();
        assertThat(script)
                .hasContent(Gcore.command("compile", "--stdout", source).out());
        Files.setLastModifiedTime(script, FileTime.fromMillis(0));
        assertThat(Gcore.command("compile", source).status()).isZero();
        assertThat(Gcore.command("compile", "--check", source).status()).isZero();
        Files.writeString(source, "SELECT n MATCH (n:A)");
        assertThat(Gcore.command("compile", "--check", source))
                .satisfies(
                        stale -> assertThat(stale.err()).contains("is stale"),
                        stale -> assertThat(stale.status()).isEqualTo(1));
        assertThat(Files.getLastModifiedTime(script).toMillis()).isZero();
    }

    @Test
    void compileLeavesOtherPeoplesFilesAloneAndGoesOn() throws IOException {
        write("a.gcore", "SELECT 1");
        write("b.gcore", "SELECT");
        write("c.gcore", "SELECT 1");
        Path own = write("a.groovy", "println 'mine'");
        Gcore.Outcome outcome = Gcore.command("compile", folder.resolve("absent.gcore"), folder);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .contains(
                        "absent.gcore: error: no such file",
                        "a.groovy was not generated by gcore",
                        "b.gcore:1:7: error");
        assertThat(own).hasContent("println 'mine'");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("a.gcore", "a.groovy", "b.gcore", "c.gcore", "c.groovy");
    }

    @Test
    void checkAcceptsGraphsFromOutsideAndReportsEachFaultyStatementOnce() {
        assertThat(Gcore.withInput("SELECT n MATCH (n) ON outside", "check", "-"))
                .isEqualTo(new Gcore.Outcome(0, "", ""));
        assertThat(Gcore.withInput("SELECT nobody", "check", "--syntax-only", "-")
                        .status())
                .isZero();
        Gcore.Outcome misspelt = Gcore.withInput("LOAD GRAPH social FROM 'absent.json'; socail", "check", "-");
        assertThat(misspelt.status()).isZero();
        assertThat(misspelt.err()).contains("[unreadable-graph]", "[outside-graph]", "did you mean 'social'?");
        assertThat(Gcore.withInput("SELECT (1 1 1;\nSELECT 2;\nMATCH (a-[ RETURN", "check", "-")
                        .err()
                        .lines()
                        .filter(line -> line.contains(": error")))
                .extracting(line -> line.split(": ")[0])
                .containsExactly("<stdin>:1:11", "<stdin>:3:9");
    }

    @Test
    void sourcesAsWindowsSavesThem() throws IOException {
        Path source = folder.resolve("a.gcore");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            Files.writeString(source, "\uFEFF// é\r\nSELECT 'é'\r\n", charset);
            assertThat(Gcore.command("run", source, "--format", "json").rows()).isEqualTo("[['é']]");
        }
        Files.writeString(source, "SELECT\n'é'", StandardCharsets.ISO_8859_1);
        assertThat(Gcore.command("run", source).err()).contains("a.gcore:2:1: warning", "read as windows-1252");
    }

    @Test
    void importsReachThroughFilesAndFoldersAndAreCompiledIn() throws IOException {
        write("lib/data.json", "{\"nodes\": [{\"id\": 1, \"properties\": {\"v\": 4}}]}");
        write(
                "lib/base.gcore",
                "LOAD GRAPH data FROM 'data.json'; USE data;\nGRAPH VIEW half AS (CONSTRUCT (n {v := n.v / $by}) MATCH (n)); SELECT 1 / 0");
        write("other.gcore", "IMPORT 'lib/base.gcore'; GRAPH VIEW again AS (half)");
        Path main = write(
                "main.gcore", "IMPORT 'other.gcore'; IMPORT './lib/../lib/base.gcore'; SELECT n.v MATCH (n) ON again");
        assertThat(Gcore.command("run", main, "--param", "by=2", "--format", "json")
                        .rows())
                .isEqualTo("[[2.0]]");
        assertThat(Gcore.command("run", main, "--param", "by=0").err())
                .startsWith(folder.resolve("lib/base.gcore") + ":2:44: error: division by zero");
        assertThat(Gcore.command("compile", "--stdout", main).out())
                .contains("half = Graphs.view", "'lib/base.gcore:2:44'")
                .doesNotContain(folder.toString());
    }

    @Test
    void importCycleIsAnError() throws IOException {
        write("b.gcore", "IMPORT 'a.gcore'");
        Gcore.Outcome outcome = Gcore.command("check", write("a.gcore", "IMPORT 'b.gcore'"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("b.gcore:1:8: error", "[import-cycle]");
    }

    @Test
    void oneEdgeIdWithDifferentEndsCannotBeUnited() throws IOException {
        String graph = "{\"nodes\": [{\"id\": 1}, {\"id\": 2}], \"edges\": [{\"id\": 7, \"from\": 1, \"to\": %d}]}";
        String a = "a=" + write("a.json", graph.formatted(1));
        String b = "b=" + write("b.json", graph.formatted(2));
        assertThat(Gcore.command("run", "-e", "a UNION b", "--graph", a, "--graph", b)
                        .err())
                .startsWith("<query>:1:3: error: edge 7 goes from 1 to 1");
        assertThat(Gcore.command("run", "-e", "CONSTRUCT a, b", "--graph", a, "--graph", b)
                        .err())
                .startsWith("<query>:1:1: error: edge 7");
        assertThat(Gcore.command("run", "-e", "a INTERSECT b", "--graph", a, "--graph", b)
                        .out())
                .contains("(2 nodes, 0 edges)");
    }
}
