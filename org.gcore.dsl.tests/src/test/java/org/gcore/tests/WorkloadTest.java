package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What real queries rely on, and the cases cannot show: parameters, and the absence of warnings. */
class WorkloadTest {
    private static final Path ROADS = Gcore.GRAPHS.resolve("roads.json");

    @Test
    void theInteractiveReadsDrawNoWarning() {
        assertThat(Gcore.command("check", Gcore.RESOURCES.resolve("snb"))).isEqualTo(new Gcore.Outcome(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            SELECT 1 MATCH (a {k = $x}), (b) WHERE id(b) = 7 => []
            SELECT 1 MATCH (a {k = $x}), (b) => [PRODUCT]
            GRAPH TYPE (({k INTEGER})); SELECT 1 MATCH (a {k = 1}), (b {k = 2}) => [PRODUCT]
            GRAPH TYPE (({k INTEGER UNIQUE})); SELECT 1 MATCH (a {k = 1}), (b {k = 2}) => []
            GRAPH v AS (CONSTRUCT (n) MATCH (n)) SELECT 1 MATCH (a) ON v, (a)-->(b), (b)-->() => []
            SELECT 1 MATCH (a) ON other, (a)-->(b) => [MIXED_ON]
            LOAD GRAPH g FROM 'roads.json'; SELECT 1 MATCH (a) ON g OPTIONAL (a)-->() => []
            SELECT 1 MATCH ()-/<_*{..2} _*{2..2}>/->() => []
            """)
    void warnsOnlyOfWhatIsDoubtful(String query, String codes) {
        assertThat(Gcore.compile(query).diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList())
                .hasToString(codes);
    }

    private static Gcore.Outcome within(String target, String bounds, Object low, Object high) {
        return Gcore.command(
                "run",
                "-e",
                "SELECT b.name, c MATCH ({name='A'})-/<:road*" + bounds + "> COST c/->(b) ORDER BY b.name",
                "--graph",
                ROADS,
                "--format",
                "json",
                "--target",
                target,
                "--param",
                "low=" + low,
                "--param",
                "high=" + high);
    }

    @ParameterizedTest
    @CsvSource({
        "runtime, {$low..$high}, 2, 3",
        "runtime, {$low..}, 2, 0",
        "runtime, {1..$high}, 1, 2",
        "portable, {1..$high}, 1, 1",
        "portable, {1..$high}, 1, 2",
        "portable, {..$high}, 0, 0"
    })
    void boundsMayBeParameters(String target, String bounds, String low, String high) {
        assertThat(within(target, bounds, low, high).rows())
                .isEqualTo(within("runtime", bounds.replace("$low", low).replace("$high", high), 0, 0)
                        .rows())
                .isNotEqualTo("[]");
    }

    @ParameterizedTest
    @CsvSource({
        "3, 2, is above the upper bound",
        "-1, 2, not negative",
        "0, many, not negative",
        "0, 99999999999, more than 10000 steps"
    })
    void aBadBoundIsAnErrorAtItsPlace(String low, String high, String message) {
        assertThat(within("runtime", "{$low..$high}", low, high).err())
                .startsWith("<query>:1:45: error")
                .contains(message);
    }
}
