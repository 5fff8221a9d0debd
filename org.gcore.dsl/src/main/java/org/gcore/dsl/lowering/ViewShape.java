package org.gcore.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.ConstructEdge;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.ConstructLink;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.ConstructPath;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SetOperator;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.When;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/** What a view is made of, if it only keeps, edits and links the nodes of one graph. Its constructor throws {@link CannotUnfold}. */
final class ViewShape {
    /** A node or an edge of one of the view's CONSTRUCT clauses. */
    record Part(BasicQuery query, ConstructItem item, ConstructElement element) {
        boolean hasCondition() {
            return item.getModifiers().stream().anyMatch(When.class::isInstance);
        }

        /** Of an edge: the nodes as they are written beside it, the source first. */
        List<ConstructNode> ends() {
            int index = item.getLinks().indexOf(element);
            ConstructLink link = (ConstructLink) element;
            int source = link.isLeft() && !link.isRight() ? 1 : 0;
            return List.of(item.getNodes().get(index + source), item.getNodes().get(index + 1 - source));
        }
    }

    final List<Part> nodes = new ArrayList<>();
    final List<Part> edges = new ArrayList<>();

    /** The new edges. */
    final List<Part> links = new ArrayList<>();

    /** The graph that its nodes come from. */
    GraphRef source;

    /** Whether it has all of that graph. */
    boolean whole;

    /** The clause whose edits replace what the other parts have; null if the parts are united as equals. */
    final BasicQuery outermost;

    private final FileLowering file;

    ViewShape(FileLowering file, Query view) {
        this.file = file;
        outermost = Syntax.bare(view.getBody()) instanceof BasicQuery query ? query : null;
        // The clauses first, since a graph that stands beside them may be their source, and may be a view too.
        List<GraphName> named = new ArrayList<>();
        add(view.getBody(), named);
        for (int i = 0; i < named.size(); i++) {
            GraphName name = named.get(i);
            if (named.subList(0, i).stream().anyMatch(earlier -> file.graph(earlier, null) == file.graph(name, null))) {
                continue;
            }
            if (file.graph(name, null) != source && file.names.graph(name) instanceof DerivedGraph other) {
                add(other.getQuery().getBody(), named);
            } else {
                readFrom(file.graph(name, null), name);
                whole = true;
            }
        }
    }

    /** The pattern that binds the variable of a kept node or edge. */
    ElementPattern matched(ConstructElement element) {
        Symbol symbol = file.names.symbol(element.getVariable());
        return symbol != null
                        && symbol.declaration().eContainer() instanceof ElementPattern pattern
                        && pattern.getVariable() == symbol.declaration()
                ? pattern
                : null;
    }

    private void add(QueryBody written, List<GraphName> named) {
        QueryBody body = Syntax.bare(written);
        if (body instanceof GraphName name) {
            named.add(name);
        } else if (body instanceof SetOperation operation) {
            if (operation.getOperator() != SetOperator.UNION) {
                throw new CannotUnfold(operation, operation.getOperator().getName());
            }
            add(operation.getLeft(), named);
            add(operation.getRight(), named);
        } else if (((BasicQuery) body).getFrom() != null) {
            throw new CannotUnfold(((BasicQuery) body).getFrom(), "a FROM");
        } else {
            for (ConstructItem item : ((BasicQuery) body).getConstruct().getItems()) {
                if (item.getGraph() != null && !item.getModifiers().isEmpty()) {
                    throw new CannotUnfold(item, "a whole graph that has a WHEN or an edit");
                } else if (item.getGraph() != null) {
                    add(item.getGraph(), named);
                }
                Syntax.elements(item).forEach(element -> add(new Part((BasicQuery) body, item, element)));
            }
        }
    }

    private void add(Part part) {
        ConstructElement element = part.element;
        ElementPattern pattern = matched(element);
        if (element instanceof ConstructPath) {
            throw new CannotUnfold(element, "a path");
        } else if (pattern == null && element instanceof ConstructNode) {
            throw new CannotUnfold(element, "a new node");
        } else if (pattern == null) {
            ConstructEdge edge = (ConstructEdge) element;
            boolean again = element.getVariable() != null
                    && links.stream()
                            .anyMatch(other -> file.names.symbol(other.element.getVariable())
                                    == file.names.symbol(element.getVariable()));
            if (again
                    || edge.isLeft() == edge.isRight()
                    || edge.getOriginal() != null
                    || !edge.getGroup().isEmpty()) {
                throw new CannotUnfold(
                        element, "a new edge that is a copy, has a GROUP or no direction, or is written twice");
            }
            links.add(part);
            return;
        }
        MatchPattern chain = (MatchPattern) pattern.eContainer();
        readFrom(chain.getOn() == null ? file.defaultGraph(chain) : file.graph(chain.getOn(), null), element);
        if (pattern instanceof Link link) {
            int index = chain.getLinks().indexOf(link);
            if (!symbols(chain.getNodes().subList(index, index + 2).stream().map(NodePattern::getVariable))
                    .equals(symbols(part.ends().stream().map(ConstructNode::getVariable)))) {
                throw new CannotUnfold(element, "an edge between other variables than those of its pattern");
            }
        }
        List<Part> kind = pattern instanceof Link ? edges : nodes;
        if (kind.stream().noneMatch(other -> matched(other.element) == pattern && !other.hasCondition())) {
            kind.add(part);
        }
    }

    private Set<Symbol> symbols(Stream<Var> variables) {
        return variables.map(file.names::symbol).collect(Collectors.toSet());
    }

    private void readFrom(GraphRef graph, EObject reader) {
        if (source != null && source != graph) {
            throw new CannotUnfold(reader, "objects from a second graph");
        }
        source = graph;
    }
}
