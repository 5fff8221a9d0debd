package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A graph type tells how the cells of a table are read. In the tables, ¶ stands between two cells of a column. */
class DeclaredValuesTest {
    @TempDir
    Path folder;

    private Gcore.Outcome read(String type, String cells) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "v\n\"" + cells.replace("¶", "\"\n\"") + "\"\n");
        return Gcore.query("GRAPH TYPE ((:t {v " + type + "})); SELECT n.v MATCH (n) ORDER BY n.v", table);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', nullValues = "-", textBlock = """
            FLOAT => 1,300.25¶2,500¶7 => [[7.0],[1300.25],[2500.0]]
            FLOAT => 1.300,25¶2.500¶1 000,5 => [[1000.5],[1300.25],[2500.0]]
            FLOAT => ($5.50)¶$12,34,567.00 => [[-5.5],[1234567.0]]
            INTEGER => 1,000¶007¶12.0 => [[7],[12],[1000]]
            STRING => 1.50¶20 => [['1.50'],['20']]
            BOOLEAN => yes¶0 => [[false],[true]]
            SET OF INTEGER => 2;1 => [[[1,2]]]
            DATE => 1 Mar 2024¶March 2nd, 2024¶03-MAR-2024¶20240304 => [[{'date':'2024-03-01'}],[{'date':'2024-03-02'}],[{'date':'2024-03-03'}],[{'date':'2024-03-04'}]]
            DATE => 01/02/2024¶15/03/2024 => [[{'date':'2024-02-01'}],[{'date':'2024-03-15'}]]
            DATE => 01/02/2024¶3/15/2024 => [[{'date':'2024-01-02'}],[{'date':'2024-03-15'}]]
            TIMESTAMP => 15/03/2024 2:30 PM¶2024-03-16 => [[{'timestamp':'2024-03-15T14:30:00'}],[{'timestamp':'2024-03-16T00:00:00'}]]
            TIME => 9:05 => [[{'time':'09:05:00'}]]
            """)
    void aCellIsReadAsItsDeclaredType(String type, String cells, String rows) throws IOException {
        Gcore.Outcome outcome = read(type, cells);
        assertThat(outcome.rows()).isEqualTo(rows);
        assertThat(outcome.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', nullValues = "-", textBlock = """
            DATE => 01/01/2024¶01/02/2024 => 3:1: error: '01/02/2024' may start with the day or the month
            DATE => 15/03/2024¶03/15/2024¶01/02/2024 => 4:1: error: '01/02/2024' may start
            DATE => 15/03/24 => 2:1: error: '15/03/24' does not tell its century
            FLOAT => 2¶1,234 => 3:1: error: '1,234' may have a decimal sign or grouped digits
            INTEGER => 1.234 => 2:1: error: '1.234' may have
            FLOAT => 12% => 2:1: error: '12%' may be a number or a hundredth
            FLOAT => $1¶€2 => 3:1: error: '€2' is in another currency
            INTEGER => 1¶many => 3:1: warning: 'many' cannot be read as INTEGER
            DATE => 2024 => 2:1: warning: '2024' cannot be read as DATE
            """)
    void whatHasTwoReadingsOrNoneStopsTheRun(String type, String cells, String message) throws IOException {
        Gcore.Outcome outcome = read(type, cells);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("t.csv:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            t.csv: v:ID¶7 => (:t {v STRING}) => (x) => [['7']]
            t.gml: graph [ node [ id 1 v 2 ] ] => ({v FLOAT}) => (x) => [[2.0]]
            t.edgelist: from to v¶a b 1.50 => (), ()-[:t {v STRING}]->() => ()-[x]->() => [['1.50']]
            """)
    void soIsAValueOfAnotherFormat(String file, String type, String pattern, String rows) throws IOException {
        assertThat(Gcore.query("GRAPH TYPE (" + type + "); SELECT x.v MATCH " + pattern, ReadGraph.write(folder, file))
                        .rows())
                .isEqualTo(rows);
    }

    @Test
    void everyCommandReadsAFileByItsType() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "v\n1 Mar 2024\n");
        Path source = Files.writeString(
                folder.resolve("a.gcore"),
                "LOAD GRAPH g FROM 't.csv'; GRAPH TYPE OF g ((:t {v DATE})); SELECT n.v MATCH (n) ON g");
        Gcore.Outcome silent = new Gcore.Outcome(0, "", "");
        assertThat(Gcore.command("check", source)).isEqualTo(silent);
        assertThat(Gcore.command("schema", "--check", source)).isEqualTo(silent);
        assertThat(Gcore.command("schema", "--check", source, "--graph", table)).isEqualTo(silent);
        assertThat(Gcore.command("run", source, "--format", "json").rows()).isEqualTo("[[{'date':'2024-03-01'}]]");
    }
}
