package org.gcore.dsl.ide.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.validation.Schema;

/** The labels and keys that a CONSTRUCT clause may give its objects. It errs towards more: REMOVE is not followed. */
final class Built {
    private final Catalog catalog;
    private final Names names;
    private final Construct construct;

    Built(Catalog catalog, Names names, Construct construct) {
        this.catalog = catalog;
        this.names = names;
        this.construct = construct;
    }

    Schema schema() {
        Schema schema = Schema.EMPTY;
        for (ConstructItem item : construct.getItems()) {
            schema = item.getGraph() == null ? schema : schema.union(catalog.of(item.getGraph()));
        }
        Map<Object, List<ConstructElement>> objects = new LinkedHashMap<>();
        for (ConstructElement element : Syntax.elements(construct)) {
            Symbol symbol = names.symbol(element.getVariable());
            objects.computeIfAbsent(symbol == null ? element : symbol, absent -> new ArrayList<>())
                    .add(element);
        }
        for (List<ConstructElement> elements : objects.values()) {
            schema = schema.union(object(elements)).union(partsOfPath(elements.get(0)));
        }
        return schema;
    }

    /** Empty if the clause does not build the variable. */
    Optional<Schema> schemaOf(Symbol symbol) {
        List<ConstructElement> elements = Syntax.elements(construct).stream()
                .filter(element -> symbol != null && symbol.equals(names.symbol(element.getVariable())))
                .toList();
        return elements.isEmpty() ? Optional.empty() : Optional.of(object(elements));
    }

    private Schema object(List<ConstructElement> elements) {
        Symbol symbol = names.symbol(elements.get(0).getVariable());
        SortedSet<String> labels = new TreeSet<>();
        Map<String, Schema.Key> keys = new HashMap<>();
        for (ConstructElement element : elements) {
            labels.addAll(element.getLabels());
            element.getAssignments().forEach(assignment -> keys.put(assignment.getKey(), key(assignment.getValue())));
        }
        for (Edit edit : Syntax.all(construct, Edit.class)) {
            if (symbol != null && !edit.isRemove() && symbol.equals(names.symbol(edit.getVariable()))) {
                labels.addAll(edit.getLabels());
                Optional.ofNullable(edit.getKey()).ifPresent(key -> keys.put(key, key(edit.getValue())));
            }
        }
        return new Schema(before(elements).stream()
                .map(shape -> {
                    SortedSet<String> allLabels = new TreeSet<>(labels);
                    allLabels.addAll(shape.labels());
                    Map<String, Schema.Key> allKeys = new HashMap<>(shape.keys());
                    allKeys.putAll(keys);
                    return new Schema.Shape(shape.kind(), List.copyOf(allLabels), allKeys, Schema.UNCOUNTED);
                })
                .toList());
    }

    /** What the object is in the input; without data, what its pattern says of it. */
    private List<Schema.Shape> before(List<ConstructElement> elements) {
        Optional<Origins.Origin> origin = elements.stream()
                .flatMap(element -> Stream.of(element.getOriginal(), element.getVariable()))
                .flatMap(variable -> catalog.origin(variable).stream())
                .findFirst();
        List<Schema.Shape> shapes =
                origin.map(catalog::matched).orElse(Schema.EMPTY).shapes();
        List<String> labels = origin.stream()
                .flatMap(known -> known.labels().stream())
                .flatMap(List::stream)
                .toList();
        return shapes.isEmpty()
                ? List.of(new Schema.Shape(Origins.kind(elements.get(0)), labels, Map.of(), Schema.UNCOUNTED))
                : shapes;
    }

    private Schema partsOfPath(ConstructElement element) {
        Symbol path = names.symbol(element.getOriginal() == null ? element.getVariable() : element.getOriginal());
        if (path == null || !(path.declaration().eContainer() instanceof PathPattern pattern)) {
            return Schema.EMPTY;
        }
        Schema graph = catalog.origin(pattern)
                .map(origin -> catalog.of(origin.graph()))
                .orElse(Schema.EMPTY);
        return graph.of(Type.NODE).union(graph.of(Type.EDGE));
    }

    private Schema.Key key(Expression value) {
        return new Schema.Key(new Typing(names).of(value), false, 0);
    }
}
