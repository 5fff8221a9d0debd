package org.gcore.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;

/** Random queries over all clauses: against the reference, and against the laws of the language. */
class LanguagePropertiesTest {
    private static final String SEED = "2018";
    private static final int FEW = 40;

    @Provide
    Arbitrary<List<Integer>> choices() {
        return Choices.any();
    }

    @Property(seed = SEED)
    void scriptsAgreeWithTheReference(@ForAll("choices") List<Integer> numbers) {
        Choices random = new Choices(numbers);
        Setting setting = new Setting(random);
        RandomQueries queries = new RandomQueries(random, 0);
        queries.graphs.add("h");
        Compilation query = compile(queries.source());
        Optional<JsonNode> expected = query.hasErrors() ? Optional.empty() : setting.expected(query);
        Statistics.collect(
                query.hasErrors()
                        ? "refused"
                        : expected.map(result -> result.path("rows").isEmpty()
                                                && result.path("nodes").isEmpty()
                                        ? "empty"
                                        : result.has("rows") ? "table" : "graph")
                                .orElse("undefined"));
        Statistics.coverage(share -> {
            share.check("table").percentage(percent -> percent > 20);
            share.check("graph").percentage(percent -> percent > 10);
        });
        expected.ifPresent(result -> setting.typed(query)
                .forEach(each -> about(setting, each, () -> Results.assertSame(setting.run(each), result))));
    }

    @Property(seed = SEED, tries = FEW)
    void theOrderOfPatternsAndConditionsChangesNothing(@ForAll("choices") List<Integer> numbers, @ForAll long order) {
        assertSame(numbers, queries -> queries.any(List.of(), 2), order, UnaryOperator.identity());
    }

    @Property(seed = SEED, tries = FEW)
    void aViewIsItsQuery(@ForAll("choices") List<Integer> numbers) {
        assertSame(
                numbers,
                queries -> "GRAPH VIEW v AS (" + queries.graph(List.of(), 1) + "); v",
                0,
                view -> view.substring("GRAPH VIEW v AS ".length(), view.length() - "; v".length()));
    }

    @Property(seed = SEED, tries = FEW)
    void aConditionAndItsNegationSplitTheRows(@ForAll("choices") List<Integer> numbers) {
        Choices random = new Choices(numbers);
        Setting setting = new Setting(random);
        RandomQueries queries = new RandomQueries(random, 0);
        List<String> scope = new ArrayList<>();
        String all =
                "SELECT COUNT(*) MATCH " + queries.patterns.pattern(scope) + ", " + queries.patterns.pattern(scope);
        String condition = queries.expressions.condition(scope, 2);
        String where = all + " WHERE ";
        long[] counts = Stream.of(all, where + condition, where + "NOT (" + condition + ")")
                .mapToLong(text -> defined(setting, text).at("/rows/0/0").asLong())
                .toArray();
        assertThat(counts[1] + counts[2])
                .as("%s%s%n%s", where, condition, setting)
                .isEqualTo(counts[0]);
    }

    @Property(seed = SEED, tries = FEW)
    void aGraphMinusItselfIsEmpty(@ForAll("choices") List<Integer> numbers) {
        Choices random = new Choices(numbers);
        Setting setting = new Setting(random);
        String query = "GRAPH a AS (" + new RandomQueries(random, 0).graph(List.of(), 1) + ") a MINUS a";
        assertThat(defined(setting, query)).as(query).hasToString("{\"nodes\":[],\"edges\":[],\"paths\":[]}");
    }

    private static void assertSame(
            List<Integer> numbers,
            Function<RandomQueries, String> generator,
            long order,
            UnaryOperator<String> change) {
        Choices random = new Choices(numbers);
        Choices again = new Choices(numbers);
        Setting setting = new Setting(random);
        Setting same = new Setting(again);
        String one = generator.apply(new RandomQueries(random, 0));
        Compilation other = compile(change.apply(generator.apply(new RandomQueries(again, order))));
        // Where the reference has no one result, two runs may differ too.
        Assume.that(!other.hasErrors() && same.expected(other).isPresent());
        JsonNode expected = defined(setting, one);
        about(setting, other, () -> Results.assertSame(same.run(other), expected));
    }

    private static JsonNode defined(Setting setting, String text) {
        Compilation query = compile(text);
        Assume.that(!query.hasErrors() && setting.expected(query).isPresent());
        return setting.run(query);
    }

    private static Compilation compile(String text) {
        Compilation compilation = Gcore.COMPILER.compile(new Source("random.gcore", Path.of(""), text));
        assertThat(compilation.diagnostics()).as(text).noneMatch(each -> each.code() == Code.SYNTAX);
        return compilation;
    }

    private static void about(Setting setting, Compilation query, Runnable check) {
        try {
            check.run();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    query.sources().get(0).text() + "\non " + setting + "\n"
                            + query.script().text() + e,
                    e);
        }
    }
}
