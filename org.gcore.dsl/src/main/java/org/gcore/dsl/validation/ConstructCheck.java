package org.gcore.dsl.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructEdge;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.ConstructPath;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.Modifier;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/** CONSTRUCT items that describe no object, or one object in two ways. */
final class ConstructCheck extends Check {
    ConstructCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (!(object instanceof Construct construct)) {
            return;
        }
        Map<Symbol, List<ConstructElement>> built = new LinkedHashMap<>();
        for (ConstructElement element : Syntax.elements(construct)) {
            Symbol symbol = names.symbol(element.getVariable());
            if (element instanceof ConstructPath path && !path.isStored()) {
                continue;
            } else if (symbol != null) {
                built.computeIfAbsent(symbol, absent -> new ArrayList<>()).add(element);
            } else if (element instanceof ConstructPath && element.getOriginal() == null) {
                report.add(
                        Code.BAD_TEMPLATE,
                        element,
                        "this does not say which path to store",
                        "name a path of MATCH: -/@p/->");
            }
        }
        built.forEach((symbol, elements) -> {
            if (symbol.isDeclaredIn(construct)) {
                newObject(symbol, elements);
            } else {
                elements.forEach(element -> boundObject(symbol, element));
            }
        });
        construct
                .getItems()
                .forEach(item -> item.getModifiers().forEach(modifier -> modifier(modifier, built.keySet())));
    }

    private void modifier(Modifier modifier, Set<Symbol> built) {
        if (modifier instanceof Edit edit && !built.contains(names.symbol(edit.getVariable()))) {
            String name = edit.getVariable().getName();
            report.add(
                    Code.NOT_BUILT,
                    edit.getVariable(),
                    (edit.isRemove() ? "REMOVE" : "SET") + " changes '" + name
                            + "', which this CONSTRUCT does not build",
                    "add it to an item, as in "
                            + switch (names.symbol(edit.getVariable()).kind()) {
                                case EDGE -> "(a)-[" + name + "]->(b)";
                                case PATH -> "(a)-/@" + name + "/->(b)";
                                default -> "(" + name + ")";
                            });
        }
    }

    private void boundObject(Symbol symbol, ConstructElement element) {
        boolean computedPath = symbol.declaration().eContainer() instanceof PathPattern path && !path.isStored();
        if (element.getOriginal() != null || !element.getGroup().isEmpty() && !computedPath) {
            report.add(
                    Code.BAD_TEMPLATE,
                    element.getVariable(),
                    "'" + symbol.name() + "' is bound by MATCH, so it cannot be grouped or be a copy",
                    "use a new name for a new object");
        }
    }

    private void newObject(Symbol symbol, List<ConstructElement> elements) {
        ConstructElement keyed = null;
        for (ConstructElement element : elements) {
            if (element.getOriginal() != null || !element.getGroup().isEmpty()) {
                if (keyed != null && !sameKey(keyed, element)) {
                    report.add(
                            Code.BAD_TEMPLATE,
                            element.getVariable(),
                            "'" + symbol.name() + "' is one object, but is given two different keys or originals",
                            "say it once, or use two names");
                }
                keyed = element;
            }
            if (element instanceof ConstructEdge edge) {
                newEdge(symbol, edge, (ConstructEdge) elements.get(0));
            }
        }
    }

    private void newEdge(Symbol symbol, ConstructEdge edge, ConstructEdge first) {
        if (edge.isLeft() == edge.isRight()) {
            report.add(
                    Code.BAD_TEMPLATE,
                    edge.getVariable(),
                    "the new edge '" + symbol.name() + "' needs one direction",
                    "write -[...]-> or <-[...]-, or drop the name for an edge each way");
        } else if (edge != first
                && (!ends(edge).equals(ends(first)) || ends(edge).contains(null))) {
            report.add(
                    Code.BAD_TEMPLATE,
                    edge.getVariable(),
                    "'" + symbol.name() + "' is one edge, but stands between different nodes",
                    "use two names");
        }
    }

    private List<Symbol> ends(ConstructEdge edge) {
        ConstructItem item = (ConstructItem) edge.eContainer();
        int index = item.getLinks().indexOf(edge);
        Symbol left = names.symbol(item.getNodes().get(index).getVariable());
        Symbol right = names.symbol(item.getNodes().get(index + 1).getVariable());
        return edge.isLeft() ? Arrays.asList(right, left) : Arrays.asList(left, right);
    }

    private boolean sameKey(ConstructElement one, ConstructElement other) {
        return Objects.equals(names.symbol(one.getOriginal()), names.symbol(other.getOriginal()))
                && one.getGroup().size() == other.getGroup().size()
                && IntStream.range(0, one.getGroup().size())
                        .allMatch(i -> Syntax.alike(
                                one.getGroup().get(i), other.getGroup().get(i)));
    }
}
