package org.gcore.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.generator.Script;
import org.gcore.dsl.types.TypeText;
import org.gcore.engine.schema.Census;
import org.gcore.engine.schema.Survey;

/** A query's source with the types of its graphs. */
public final class Typed {
    private static final List<String> NONSENSE = List.of("0", "1", "2", "7", "1000", "5000000", "9223372036854775807");

    private Typed() {}

    /** {@code name} is null for the default graph. */
    public static String type(String name, GraphTraversalSource graph) {
        return TypeText.statement(name, Survey.whole(Census.of(graph))) + ";\n";
    }

    /** The query for the portable target; empty if it has no such form. */
    public static Optional<Compilation> portable(String query, GraphTraversalSource graph) {
        String text = query + "\n;\n" + type(null, graph) + "TARGET portable";
        Compilation portable = Gcore.COMPILER.compile(new Source("test.gcore", Gcore.GRAPHS, text));
        assertThat(portable.diagnostics())
                .as(text)
                .noneMatch(
                        each -> each.isError() && each.code() != Code.NOT_PORTABLE && each.code() != Code.WRONG_TYPE);
        return Optional.of(portable).filter(each -> !each.hasErrors());
    }

    /**
     * The query as it is, with the types, and with the types and nonsense counts, as far as their scripts differ. A type may
     * refuse a query only for an operation that fails on every value.
     */
    public static List<Compilation> ways(Compilation untyped, String types, long seed) {
        Random random = new Random(seed);
        String miscounted = java.util.regex.Pattern.compile("(COUNT|DISTINCT) \\d+")
                .matcher(types)
                .replaceAll(count -> random.nextInt(10) == 0
                        ? ""
                        : count.group(1) + " " + NONSENSE.get(random.nextInt(NONSENSE.size())));
        Map<String, Compilation> byScript =
                new LinkedHashMap<>(Map.of(untyped.script().text(), untyped));
        Source source = untyped.sources().get(untyped.sources().size() - 1);
        Set<List<Script.Column>> columns = new HashSet<>();
        for (String declared : List.of(types, miscounted)) {
            // After the query, the places in its script stay the same; but after a USE, a type would be that of its
            // graph.
            String text =
                    source.text().contains("USE ") ? declared + source.text() : source.text() + "\n;\n" + declared;
            Compilation typed = Gcore.COMPILER.compile(new Source(source.name(), source.folder(), text));
            assertThat(typed.diagnostics())
                    .as(text)
                    .noneMatch(each -> each.isError() && each.code() != Code.WRONG_TYPE);
            if (!typed.hasErrors()) {
                byScript.putIfAbsent(typed.script().text(), typed);
                columns.add(typed.script().results().stream()
                        .flatMap(part -> part.columns().stream())
                        .toList());
            }
        }
        assertThat(columns).as("counts change no cell: %s", source.text()).hasSizeLessThan(2);
        return List.copyOf(byScript.values());
    }
}
