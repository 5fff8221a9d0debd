package org.gcore.engine.output;

import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gcore.dsl.generator.Script;

/** The formats of results, with the endings of their files. */
public enum Format {
    TABLE("txt"),
    JSON("json", "jsonl"),
    CSV("csv"),
    GRAPHSON("graphson"),
    GRAPHML("graphml", "xml"),
    DOT("dot", "gv"),
    HTML("html", "htm");

    private final List<String> endings;

    Format(String... endings) {
        this.endings = List.of(endings);
    }

    /** A table for a name that tells nothing. */
    public static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return Stream.of(values())
                .filter(format -> format.endings.stream().anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst()
                .orElse(TABLE);
    }

    /** Why the results of a script do not fit, which is known before it runs. */
    public Optional<String> refusal(Script script) {
        List<Script.Part> results = script.results();
        if (!EnumSet.of(GRAPHSON, GRAPHML, DOT).contains(this)) {
            return Optional.empty();
        }
        String name = name().toLowerCase(Locale.ROOT);
        return results.stream()
                .filter(part -> part.kind() == Script.Kind.TABLE)
                .findFirst()
                .map(table -> name + " holds graphs, but the query on line "
                        + table.region().line() + " gives a table; use CONSTRUCT, or csv, json or html")
                .or(() -> this == DOT || results.size() == 1
                        ? Optional.empty()
                        : Optional.of(name + " holds one graph, but this source gives " + results.size()
                                + "; join them with UNION, or use json"));
    }

    public ResultWriter writer(Writer out, Script script) {
        return writer(out, script, false);
    }

    /** Only a table on a terminal has captions: programs that read one count on its ids. */
    public ResultWriter writer(Writer out, Script script, boolean onTerminal) {
        return switch (this) {
            case TABLE -> new TextResults(out, onTerminal);
            case JSON -> new JsonResults(out);
            case CSV -> new CsvResults(out);
            case GRAPHSON -> new GraphSonResults(out);
            case GRAPHML -> new GraphMlResults(out);
            case DOT -> new DotResults(out);
            case HTML -> new HtmlResults(out, script);
        };
    }
}
