package org.gcore.dsl.ide.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.model.TypePattern;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DeclaredType;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.dsl.types.TypeText;

/** A GRAPH TYPE as a class diagram. An end of an edge that is no entry itself gets a node, to which the entries that fit it point. */
final class TypeShapes {
    private final DeclaredType type;
    private final Model model;
    private final Map<List<List<String>>, Diagram.Shape> nodes = new LinkedHashMap<>();
    private final List<Diagram.Shape> edges = new ArrayList<>();
    private final Set<List<List<String>>> ends = new HashSet<>();

    private TypeShapes(TypeDeclaration declaration, Model model) {
        type = new DeclaredType(declaration);
        this.model = model;
    }

    static List<Diagram.Shape> of(
            TypeDeclaration declaration, Model model, Function<List<TypePattern>, List<Diagram.Note>> problems) {
        TypeShapes all = new TypeShapes(declaration, model);
        for (TypeEntry entry : all.type.entries()) {
            if (entry.kind() == Type.NODE) {
                all.describe(all.node(choices(entry), entry), entry, problems);
            }
        }
        for (TypeEntry entry : all.type.entries()) {
            if (entry.kind() != Type.NODE) {
                Diagram.Shape edge = all.edge(all.end(entry.source(), entry), all.end(entry.target(), entry), entry);
                edge.addLine(TypeText.labels(choices(entry)));
                edge.styles.addAll(entry.kind() == Type.PATH ? List.of("path") : List.of());
                all.describe(edge, entry, problems);
            }
        }
        return Stream.concat(all.nodes.values().stream(), all.edges.stream()).toList();
    }

    private static List<List<String>> choices(TypeEntry entry) {
        return entry.labels().stream().map(List::of).toList();
    }

    private void describe(
            Diagram.Shape shape, TypeEntry entry, Function<List<TypePattern>, List<Diagram.Note>> problems) {
        entry.keys()
                .forEach((name, key) -> shape.lines.add(new Diagram.Note(
                        Diagrams.shortened(name
                                + (key.required() ? " " : "? ")
                                + (key.several() ? "SET OF " : "")
                                + TypeText.types(key.types())),
                        "key",
                        null)));
        shape.problems.addAll(problems.apply(List.of(type.pattern(entry))));
    }

    private Diagram.Shape node(List<List<String>> labels, TypeEntry entry) {
        return nodes.computeIfAbsent(labels, absent -> {
            Diagram.Shape shape = new Diagram.Shape("n" + nodes.size(), model.region(type.pattern(entry)));
            shape.addLine(Diagrams.shortened(labels.isEmpty() ? "()" : TypeText.labels(labels)));
            shape.styles.addAll(entry.kind() == Type.NODE ? List.of() : List.of("abstract"));
            return shape;
        });
    }

    private Diagram.Shape end(List<List<String>> written, TypeEntry link) {
        List<TypeEntry> fitting = type.entries().stream()
                .filter(entry -> entry.kind() == Type.NODE && TypeEntry.fits(written, entry.labels()))
                .toList();
        List<List<String>> labels = fitting.size() == 1
                ? choices(fitting.get(0))
                : written.stream()
                        .sorted(Comparator.comparing(choice -> choice.get(0)))
                        .toList();
        Diagram.Shape end = node(labels, link);
        if (ends.add(labels)) {
            fitting.stream()
                    .filter(entry -> !choices(entry).equals(labels))
                    .forEach(entry ->
                            edge(nodes.get(choices(entry)), end, entry).styles.add("subtype"));
        }
        return end;
    }

    private Diagram.Shape edge(Diagram.Shape from, Diagram.Shape to, TypeEntry entry) {
        Diagram.Shape edge = new Diagram.Shape("e" + edges.size(), model.region(type.pattern(entry)));
        edge.from = from.id;
        edge.to = to.id;
        edges.add(edge);
        return edge;
    }
}
