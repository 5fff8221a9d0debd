package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcore.tests.support.Corpus;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Seeds;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Valid queries with some words changed give a result or a diagnostic, never an internal error. */
class MutationTest {
    private static final Pattern TOKEN = Pattern.compile("'(?:\\\\.|[^'\\\\])*'|\\w+|:=|->|<>|<=|>=|\\.\\.|\\S");
    private static final List<List<String>> QUERIES = new ArrayList<>();

    @BeforeAll
    static void readQueries() throws IOException {
        Corpus.cases()
                .forEach(query -> QUERIES.add(TOKEN.matcher(query.replaceAll("(?m)^//.*", ""))
                        .results()
                        .map(MatchResult::group)
                        .toList()));
    }

    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#all")
    void neverFailsInside(long seed) {
        Random random = Seeds.random(seed);
        List<String> tokens = new ArrayList<>(QUERIES.get(random.nextInt(QUERIES.size())));
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            mutate(tokens, random);
        }
        String query = String.join(" ", tokens).replace(" . ", ".");
        Gcore.Outcome outcome = Gcore.command(
                "run",
                "--debug",
                "-e",
                query + " ",
                "--graph",
                Gcore.GRAPHS.resolve(query.contains("/") ? "roads.json" : "social.json"));
        assertThat(outcome.err()).as(query).doesNotContain("internal error");
        assertThat(outcome.status()).as(query).isEqualTo(outcome.err().contains(": error: ") ? 1 : 0);
    }

    /** Mostly one name for another, which keeps the syntax and so reaches the later stages. */
    private static void mutate(List<String> tokens, Random random) {
        List<Integer> names = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).matches("[a-z]\\w?|\\d+|'.*"))
                .boxed()
                .toList();
        List<String> other = QUERIES.get(random.nextInt(QUERIES.size()));
        int at = random.nextInt(tokens.size());
        int form = random.nextInt(names.isEmpty() ? 2 : 8);
        if (form == 0) {
            tokens.set(at, "");
        } else if (form == 1) {
            int from = random.nextInt(other.size());
            tokens.addAll(at, other.subList(from, Math.min(other.size(), from + 1 + random.nextInt(8))));
        } else {
            String name = tokens.get(names.get(random.nextInt(names.size())));
            List<String> forms = List.of(
                    "%s",
                    "%s",
                    "%s",
                    "%s",
                    "NULL",
                    "[%s]",
                    "COUNT(%s)",
                    "MAX(%s)",
                    "coalesce(%s)",
                    "(SELECT %s)",
                    "(%s)->()",
                    "%s.k",
                    "%1$s AS %1$s",
                    "EXISTS (CONSTRUCT (%s) UNION CONSTRUCT ())");
            tokens.set(
                    names.get(random.nextInt(names.size())),
                    forms.get(random.nextInt(forms.size())).formatted(name));
        }
    }
}
