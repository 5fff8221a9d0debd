package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV and sources as people save them. In the tables, ¶ stands for a line break. */
class TablesTest {
    private static final String CLEAN = "name,age,height,born\nZoë,34,1.5,1990-03-14\n\"Lee, Ann\",,2.25,1973-11-02\n";

    @TempDir
    Path folder;

    private Gcore.Outcome all(String name, byte[] bytes, Object... options) throws IOException {
        return Gcore.command(Stream.concat(
                        Stream.of(
                                "run",
                                "-e",
                                "g",
                                "--format",
                                "json",
                                "--graph",
                                "g=" + Files.write(folder.resolve(name), bytes)),
                        Stream.of(options))
                .toArray());
    }

    private Gcore.Outcome all(String text) throws IOException {
        return all("people.csv", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] packed(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void constructTurnsATableIntoAGraph() throws IOException {
        Path orders = Files.writeString(
                folder.resolve("orders.csv"),
                "buyer,item,price,zip,tags:string[]\nAnn,tea,2,01234,a;b\nAnn,tea,1.5,75001,\nBob,jam,4,75001,c\n");
        assertThat(Gcore.query("""
                GRAPH sales AS (CONSTRUCT (p GROUP r.buyer {name := r.buyer, zip := MIN(r.zip)})-[:bought {sum := SUM(r.price), tags := COLLECT(r.tags)}]->(i GROUP r.item) MATCH (r:orders))
                SELECT p.name, p.zip, e.sum, e.tags MATCH (p)-[e]->() ON sales ORDER BY p.name""", orders).rows())
                .isEqualTo("[['Ann','01234',3.5,['a','b']],['Bob','75001',4.0,'c']]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFname,age,height,born\r\nZoë,34,1.5,1990-03-14\r\n\r\n,,,\r\n\"Lee, Ann\",,2.25,1973-11-02",
                "sep=;¶name;age;height;born¶Zoë;34;1,5;14.03.1990¶Lee, Ann;;2,25;2.11.1973¶",
                "name\tage\theight\tborn\t¶Zoë\t34\t1.5\t1990/03/14\t¶Lee, Ann\t\t2.25\t1973/11/02\t¶",
                "¶name|age|height|born¶Zoë| 34 |1.5|1990-03-14¶name|age|height|born¶Lee, Ann| |2.25|1973-11-02||¶"
            })
    void otherSpellingsGiveTheSameGraph(String text) throws IOException {
        assertThat(all(text)).isEqualTo(all(CLEAN));
        assertThat(all(CLEAN).out())
                .contains("\"age\":[34],\"born\":[{\"date\":\"1990-03-14\"}],\"height\":[1.5],\"name\":[\"Zoë\"]");
    }

    @Test
    void otherEncodingsGiveTheSameGraph() throws IOException {
        Gcore.Outcome clean = all(CLEAN);
        for (String encoding : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM")) {
            assertThat(all("people.csv", CLEAN.getBytes(encoding))).isEqualTo(clean);
        }
        assertThat(all("people.csv.gz", packed(CLEAN))).isEqualTo(clean);
        assertThat(all("people.csv", CLEAN.getBytes("IBM850"), "--encoding", "IBM850"))
                .isEqualTo(clean);
        Gcore.Outcome guessed = all("people.csv", CLEAN.getBytes("windows-1252"));
        assertThat(guessed.out()).isEqualTo(clean.out());
        assertThat(guessed.err()).contains("people.csv:2:1: warning", "windows-1252", "--encoding");
        byte[] damaged = (CLEAN + "é,1,1.0,2020-01-01").getBytes(StandardCharsets.UTF_8);
        damaged[damaged.length - 18] = 'x';
        assertThat(all("people.csv", damaged).err()).contains("people.csv:4:1: error", "not valid UTF-8");
        assertThat(all("people.csv.gz", Arrays.copyOf(packed(CLEAN), 30)).err())
                .contains("error: this gzip file is damaged");
    }

    @Test
    void aSourceAndItsImportMayBeInACodePage() throws IOException {
        Files.write(
                folder.resolve("lib.gcore"), "GRAPH VIEW v AS (CONSTRUCT ({name := 'Київ'}))".getBytes("windows-1251"));
        Path source = Files.write(
                folder.resolve("a.gcore"),
                "import 'lib.gcore';\nSELECT n.name + 'ї' AS x MATCH (n) ON v".getBytes("windows-1251"));
        assertThat(Gcore.command("run", source).err()).contains("a.gcore:2:1: warning", "lib.gcore:1:1: warning");
        assertThat(Gcore.command("fmt", source, "--encoding", "windows-1251").status())
                .isZero();
        assertThat(source)
                .content(Charset.forName("windows-1251"))
                .startsWith("IMPORT")
                .contains("'ї'");
        assertThat(Gcore.command("run", source, "--encoding", "windows-1251", "--format", "json")
                        .rows())
                .isEqualTo("[['Київї']]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Staff, as of March¶¶a,b,c¶1,2,3¶4,5,6 => 1 => read as a title, and line 3 as the header => "a":[1]
            Staff;;¶a;b;c¶1;2;3 => 1 => read as a title => "c":[3]
            a,b¶1,x¶2,x¶n/a,x => 4 => 'n/a' is not an integer => "a":["1"]
            a¶01/02/2024¶03/04/2024 => 2 => in no form that all countries read alike => "a":["01/02/2024"]
            a;b¶1,234;x¶5,678;x => 2 => in no form that all countries read alike => "a":["1,234"]
            a;b¶12;x¶1.234;x => 3 => read as a decimal point => "a":[1.234]
            a,b¶x,1¶Total,1 => 3 => looks like a sum => "a":["Total"]
            """)
    void aDoubtIsNeverSilent(String text, int line, String warning, String read) throws IOException {
        Gcore.Outcome outcome = all(text);
        assertThat(outcome.err()).hasLineCount(1).contains("people.csv:" + line + ":1: warning", warning);
        assertThat(outcome.out()).contains(read);
    }

    @Test
    void aFolderTakesAnyNamesTitlesAndCases() throws IOException {
        Files.writeString(
                folder.resolve("export 1"), "People, by id\n\n:id(Person)\t:Label\tname\n1\tP\tAnn\n2\tP\tBob\n");
        Files.write(folder.resolve("b.CSV.gz"), packed(":START_ID(PERSON);:END_ID(person);:type\n1;2;knows\n"));
        Files.writeString(folder.resolve("README.txt"), "Nodes and edges.\n");
        Files.writeString(folder.resolve("old.csv.bak"), ":ID(Person)\n1\n");
        assertThat(Gcore.query("SELECT a.name, b.name MATCH (a)-[:knows]->(b)", folder)
                        .rows())
                .isEqualTo("[['Ann','Bob']]");
        Files.writeString(folder.resolve("typo.csv"), "id,name\n3,Cy\n");
        assertThat(Gcore.query("SELECT a MATCH (a)", folder).err())
                .contains("typo.csv:1:1: error: the header names neither nodes");
    }

    @Test
    void aSlowLoadShowsOnATerminalOnly() throws Exception {
        Path pipe = folder.resolve("slow.csv");
        Assumptions.assumeTrue(
                new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);
        List<String> said = new ArrayList<>();
        for (Map<String, String> environment : List.of(Map.of("GCORE_TERMINAL", "1"), Map.<String, String>of())) {
            new ProcessBuilder("sh", "-c", "(sleep 3; printf 'a\\n1\\n') >\"$0\"", pipe.toString()).start();
            said.add(Gcore.withEnvironment(environment, "run", "-e", "SELECT n.a MATCH (n)", "--graph", pipe)
                    .err());
        }
        assertThat(said.get(0))
                .startsWith("\rloading slow.csv: 0 nodes and edges")
                .endsWith(" \r");
        assertThat(said.get(1)).isEmpty();
    }
}
