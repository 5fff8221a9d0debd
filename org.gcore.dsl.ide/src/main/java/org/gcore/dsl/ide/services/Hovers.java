package org.gcore.dsl.ide.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Catalog;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.ide.workspace.Occurrence;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.types.ObjectTypes;

/** What the name under the mouse is. */
public final class Hovers {
    /** {@code headline} is code; the paragraphs are plain text. */
    public record Info(Region region, String headline, List<String> paragraphs) {}

    private final Model model;
    private final Catalog catalog;
    private final Descriptions descriptions;
    private final Occurrence name;

    private Hovers(Model model, Occurrence name) {
        this.model = model;
        this.catalog = new Catalog(model);
        this.descriptions = new Descriptions(model, catalog);
        this.name = name;
    }

    public static Optional<Info> at(Analysis analysis, int caret) {
        return analysis.model().at(caret).flatMap(name -> new Hovers(analysis.model(), name).info());
    }

    private Optional<Info> info() {
        return switch (name.role()) {
            case NODE, EDGE, PATH, VALUE ->
                Optional.ofNullable(model.names().symbol((Var) name.object()))
                        .map(symbol -> info(
                                TokenText.asName(name.name()) + ": " + descriptions.kind(symbol),
                                descriptions.variable(symbol).stream()));
            case FUNCTION ->
                Manual.of(name.name()).map(manual -> info(manual.signature(), Stream.of(manual.summary())));
            case LABEL -> label();
            case KEY -> key();
            case GRAPH, PATH_CLAUSE -> definition();
            case PARAMETER ->
                Optional.of(info(
                        name.region().text(),
                        Stream.of("The parameter " + name.name() + ": it gets its value when the query is run.")));
            case FILE -> Optional.empty();
        };
    }

    private Optional<Info> label() {
        ObjectTypes objects = catalog.subjects(name.object()).labelled(List.of(name.name()));
        return Optional.of(objects)
                .filter(known -> !known.isEmpty())
                .map(known -> info(
                        ":" + TokenText.asWord(name.name()),
                        Stream.concat(Stream.of(Descriptions.count(known)), Descriptions.keys(known))));
    }

    private Optional<Info> key() {
        ObjectTypes owners = catalog.subjects(name.object()).having(name.name());
        return Optional.of(owners.key(name.name()))
                .filter(key -> !owners.isEmpty())
                .map(key -> info(
                        TokenText.asWord(name.name()) + ": " + Descriptions.key(key),
                        Stream.concat(
                                Stream.of("On " + Descriptions.count(owners, each -> each.countHaving(name.name()))),
                                Descriptions.listed("Labels", owners.labels()))));
    }

    private Optional<Info> definition() {
        Definition definition = name.object() instanceof GraphName graph
                ? model.names().graph(graph)
                : name.object() instanceof PathName path ? model.names().clause(path) : (Definition) name.object();
        if (definition == null) {
            return Optional.of(name.object())
                    .filter(GraphName.class::isInstance)
                    .map(graph -> info(
                            name.region().text(),
                            Stream.concat(
                                    Stream.of("A graph that is supplied from outside."),
                                    Descriptions.graph(catalog.types().of((GraphName) graph)).stream())));
        }
        List<String> schema = definition instanceof GraphDefinition graph
                ? Descriptions.graph(catalog.types().of(graph))
                : List.of();
        return Optional.of(info(
                descriptions.headline(definition),
                Stream.concat(Stream.of(Descriptions.comment(definition)), schema.stream())));
    }

    private Info info(String headline, Stream<String> paragraphs) {
        return new Info(
                name.region(),
                headline,
                paragraphs.filter(paragraph -> !paragraph.isEmpty()).toList());
    }
}
