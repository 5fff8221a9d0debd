package org.gcore.dsl.ide.services;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gcore.dsl.ide.workspace.Catalog;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.ide.workspace.Occurrence;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphSource;
import org.gcore.dsl.model.GraphView;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.GraphType;
import org.gcore.dsl.types.KeyType;
import org.gcore.dsl.types.ObjectType;
import org.gcore.dsl.types.ObjectTypes;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.dsl.types.TypeText;

/** Says in plain text what the things of a source are, for hovers and proposals. */
final class Descriptions {
    private static final int LISTED = 30;

    private final Model model;
    private final Catalog catalog;

    Descriptions(Model model, Catalog catalog) {
        this.model = model;
        this.catalog = catalog;
    }

    /** As in {@code node :Person}. */
    String kind(Symbol symbol) {
        if (Occurrence.Role.of(symbol) == Occurrence.Role.VALUE) {
            Set<Type> types = catalog.types().typing().of(symbol);
            return types.isEmpty() ? "null" : types(types);
        }
        String labels = labels(symbol);
        return (symbol.isNew() ? "new " : "")
                + noun(Type.valueOf(symbol.kind().name()), symbol)
                + (labels.isEmpty() ? "" : " " + labels);
    }

    private static String noun(Type kind, Symbol symbol) {
        return symbol.declaration().eContainer() instanceof PathPattern path && !path.isStored() ? "path" : kind.noun();
    }

    private static String labels(Symbol symbol) {
        EObject declarer = symbol.declaration().eContainer();
        List<List<String>> choices = declarer instanceof ConstructElement built
                ? built.getLabels().stream().map(List::of).toList()
                : declarer.eContents().stream()
                        .filter(LabelChoice.class::isInstance)
                        .<List<String>>map(choice -> ((LabelChoice) choice).getNames())
                        .toList();
        return TypeText.labels(choices);
    }

    List<String> variable(Symbol symbol) {
        if (symbol.aliased() != null) {
            return List.of("Stands for " + model.region(symbol.aliased()).text());
        }
        EObject declarer = symbol.declaration().eContainer();
        boolean searched = symbol.kind() == Symbol.Kind.PATH && declarer instanceof PathPattern;
        return catalog.origin(searched ? declarer : symbol.declaration()).stream()
                .flatMap(origin -> Stream.concat(
                        Stream.of("In " + graphOf(origin.graph())),
                        keys(catalog.types().candidates(symbol.declaration()))))
                .toList();
    }

    private String graphOf(GraphSource graph) {
        return graph instanceof GraphName name
                ? "the graph " + TokenText.asName(name.getName())
                : graph == null ? "the default graph" : "the graph of a subquery";
    }

    /** As in {@code 7 nodes}, or just {@code nodes} if they are not counted; empty if there are none. */
    static String count(ObjectTypes objects, ToLongFunction<ObjectTypes> counter) {
        return Stream.of(Type.NODE, Type.EDGE, Type.PATH)
                .filter(kind -> !objects.of(kind).isEmpty())
                .map(kind -> {
                    long count = counter.applyAsLong(objects.of(kind));
                    boolean built = objects.of(kind).stream().allMatch(ObjectType::isOfView);
                    return (built
                                    ? "constructed "
                                    : count == TypeEntry.UNCOUNTED ? "" : String.format(Locale.ROOT, "%,d ", count))
                            + kind.noun()
                            + (count == 1 ? "" : "s");
                })
                .collect(Collectors.joining(", "));
    }

    static String count(ObjectTypes objects) {
        return count(objects, ObjectTypes::count);
    }

    static Stream<String> keys(ObjectTypes objects) {
        return listed(
                "Keys",
                objects.keys().stream()
                        .map(key -> TokenText.asWord(key) + " (" + key(objects.key(key)) + ")")
                        .toList());
    }

    static String key(KeyType key) {
        return (key.types().isEmpty() ? "null" : types(key.expressionTypes()))
                + (key.several() ? ", several values" : "");
    }

    private static String types(Set<Type> types) {
        return Type.describe(types).replaceAll("\\ban? ", "");
    }

    static List<String> graph(GraphType type) {
        ObjectTypes schema = type.objects();
        return Stream.of(
                        Stream.of(count(schema))
                                .filter(count -> !count.isEmpty() && schema.count() != TypeEntry.UNCOUNTED),
                        listed("Node labels", schema.of(Type.NODE).labels()),
                        listed("Edge labels", schema.of(Type.EDGE).labels()),
                        listed("Path labels", schema.of(Type.PATH).labels()))
                .flatMap(lines -> lines)
                .toList();
    }

    static Stream<String> listed(String title, Collection<String> items) {
        String more = items.size() > LISTED ? ", and " + (items.size() - LISTED) + " more" : "";
        return items.isEmpty()
                ? Stream.empty()
                : Stream.of(items.stream().limit(LISTED).collect(Collectors.joining(", ", title + ": ", more)));
    }

    /** The start of a definition, as in {@code GRAPH VIEW name}; all of a LOAD GRAPH or PATH clause. */
    String headline(Definition definition) {
        return definition instanceof DerivedGraph
                ? (definition instanceof GraphView ? "GRAPH VIEW " : "GRAPH ") + TokenText.asName(definition.getName())
                : model.region(definition).text();
    }

    /** The comments on the lines right above a part, without their marks. */
    static String comment(EObject part) {
        INode node = NodeModelUtils.findActualNodeFor(part);
        List<String> lines = new ArrayList<>();
        boolean ownLine = node.getTotalOffset() == 0;
        for (ILeafNode leaf : node.getLeafNodes()) {
            String text = leaf.getText();
            if (!leaf.isHidden()) {
                break;
            } else if (!text.startsWith("/")) {
                long breaks = (text + ".").lines().count() - 1;
                ownLine |= breaks > 0;
                lines.removeIf(line -> breaks > 1);
            } else if (ownLine) {
                text.replaceAll("^/[/*]+|\\*/$", "")
                        .lines()
                        .forEach(line ->
                                lines.add(line.replaceFirst("^\\s*\\*?", "").strip()));
            }
        }
        return String.join(" ", lines).strip();
    }
}
