package org.gcore.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.EdgePattern;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.Quantifier;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Expr.Op;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Syntax;

/** Lowers the patterns and the condition of one block to variables, atoms and conditions. */
final class BlockLowering {
    private final Context context;
    private final ExprLowering expressions;
    private final Set<Variable> nodes = new LinkedHashSet<>();
    private final List<Atom> atoms = new ArrayList<>();
    private final List<Expr> conditions = new ArrayList<>();
    private final Map<ElementPattern, Variable> variables = new LinkedHashMap<>();
    private final Map<PathPattern, Variable> costs = new HashMap<>();
    private final Map<List<Object>, Variable> sameNodes = new HashMap<>();

    BlockLowering(Context context) {
        this.context = context;
        this.expressions = new ExprLowering(context);
    }

    /** A query without MATCH has no block, and so one empty binding. */
    static Matching match(Context context, BasicQuery query) {
        List<Matching.Input> inputs = new TableLowering(context).inputs(query.getFrom());
        Match match = query.getMatch();
        List<Matching.Block> blocks = new ArrayList<>();
        for (Block block : match == null ? List.<Block>of() : match.getBlocks()) {
            boolean first = blocks.isEmpty();
            Context.Captured<BlockLowering> lowered = context.capturing(() -> new BlockLowering(context)
                    .patterns(
                            block.getPatterns(),
                            pattern -> pattern.getOn() == null
                                    ? context.defaultGraph(pattern)
                                    : context.graph(pattern.getOn()))
                    .where(block.getWhere()));
            String keyword = first ? "MATCH " : "OPTIONAL ";
            if (first && (match.isDifferentNodes() || match.isDifferentEdges())) {
                lowered.part().different(match.isDifferentNodes() ? NodePattern.class : EdgePattern.class);
                keyword += match.isDifferentNodes() ? "DIFFERENT NODES " : "DIFFERENT EDGES ";
            }
            blocks.add(lowered.part().block(lowered.shared(), context.quote(keyword, List.of(block))));
        }
        return new Matching(inputs, blocks);
    }

    <P extends Pattern> BlockLowering patterns(List<P> patterns, Function<P, GraphRef> graphs) {
        for (P pattern : patterns) {
            GraphRef graph = graphs.apply(pattern);
            Syntax.elements(pattern).forEach(element -> variables.put(element, variable(element, graph)));
        }
        patterns.forEach(this::findNewEdges);
        variables.forEach(this::declareValues);
        for (P pattern : patterns) {
            pattern.getNodes().forEach(node -> conditions.addAll(filters(node)));
            for (int i = 0; i < pattern.getLinks().size(); i++) {
                link(
                        pattern.getLinks().get(i),
                        variables.get(pattern.getNodes().get(i)),
                        variables.get(pattern.getNodes().get(i + 1)));
            }
            Variable lone = variables.get(pattern.getNodes().get(0));
            if (pattern.getLinks().isEmpty() && !nodes.contains(lone)) {
                conditions.add(Expr.isBound(lone));
            }
        }
        keepNodesOfViews(patterns);
        return this;
    }

    private void findNewEdges(Pattern pattern) {
        for (Link link : pattern.getLinks()) {
            UnfoldedView view = context.views.viewOf(variables.get(link));
            if (view != null
                    && link instanceof PathPattern path
                    && (path.isStored() || !context.file.target.portable())) {
                throw new CannotUnfold(link, "a stored path");
            } else if (view != null && view.hasLinks() && link instanceof EdgePattern) {
                ViewEdges edges = new ViewEdges(
                        context, view, link, Syntax.choices(link.getLabels()), false, link.isLeft() == link.isRight());
                boolean directedLeft = link.isLeft() && !link.isRight();
                int index = pattern.getLinks().indexOf(link);
                if (edges.mayBeNew()) {
                    atoms.add(edges.atom(
                            variables.get(link),
                            variables.get(pattern.getNodes().get(directedLeft ? index + 1 : index)),
                            variables.get(pattern.getNodes().get(directedLeft ? index : index + 1))));
                    context.views.addNewEdge(variables.get(link), edges);
                }
            }
        }
    }

    /** A view has the ends of its edges, and the far end of a path that starts in it. */
    private void keepNodesOfViews(List<? extends Pattern> patterns) {
        Set<Variable> known = new HashSet<>();
        for (Pattern pattern : patterns) {
            for (int i = 0; i < pattern.getLinks().size(); i++) {
                if (pattern.getLinks().get(i) instanceof EdgePattern) {
                    pattern.getNodes().subList(i, i + 2).forEach(end -> known.add(variables.get(end)));
                }
            }
        }
        for (Pattern pattern : patterns) {
            List<Variable> chain =
                    pattern.getNodes().stream().map(variables::get).toList();
            UnfoldedView view = context.views.viewOf(chain.get(0));
            if (view != null
                    && chain.stream()
                            .allMatch(node -> !known.contains(node)
                                    && (nodes.contains(node) || context.given.containsValue(node)))) {
                conditions.addAll(ExprLowering.conjuncts(List.of(view.hasNode(context, chain.get(0)))));
            }
            known.addAll(chain);
        }
    }

    BlockLowering where(Expression condition) {
        conditions.addAll(expressions.conditions(condition));
        return this;
    }

    Matching.Block block(List<Variable> shared, String quote) {
        Matching.Block block = new Matching.Block(
                List.copyOf(nodes),
                atoms,
                context.hasUnfolded() ? conditions.stream().distinct().toList() : conditions,
                shared,
                quote);
        UnfoldingCost.check(context, block, variables);
        return block;
    }

    Variable variable(ElementPattern element) {
        return variables.get(element);
    }

    private Variable variable(ElementPattern element, GraphRef graph) {
        Variable.Kind kind = element instanceof NodePattern
                ? Variable.Kind.NODE
                : element instanceof EdgePattern ? Variable.Kind.EDGE : Variable.Kind.PATH;
        Var name = element.getVariable();
        if (element instanceof PathPattern path && path.getCost() != null) {
            costs.put(path, context.declare(path.getCost(), Variable.Kind.VALUE, null));
        }
        if (name != null && context.names.declares(name) && context.given.containsKey(context.names.symbol(name))) {
            Variable given = context.given.get(context.names.symbol(name));
            context.define(context.names.symbol(name), context.read(given));
            context.views.add(given, graph, null);
            return given;
        } else if (name == null || context.names.declares(name)) {
            String wish = element.getLabels().isEmpty()
                    ? kind.name()
                    : element.getLabels().get(0).getNames().get(0);
            return own(context.matching(element, wish.toLowerCase(Locale.ROOT), kind, graph));
        }
        Expr meaning = context.meaning(name);
        if (meaning instanceof Expr.Ref ref) {
            boolean sameNode = kind == Variable.Kind.NODE
                    && ref.variable().kind() == kind
                    && context.views.graphOf(ref.variable()) == graph;
            if (sameNode || context.names.isTestOfVariable((Pattern) element.eContainer())) {
                return ref.variable();
            }
        }
        if (meaning instanceof Expr.Ref ref && context.views.isNewEdge(ref.variable())
                || kind == Variable.Kind.EDGE
                        && context.unfolded(graph) != null
                        && context.unfolded(graph).hasLinks()) {
            throw new CannotUnfold(element, "an edge variable that stands in two patterns");
        }
        // The same object in another graph, or an edge or path met again: a variable of its own, equal to the first.
        Supplier<Variable> twin = () -> {
            Variable other = own(context.matching(element, name.getName(), kind, graph));
            conditions.add(Expr.of(Op.EQUAL, new Expr.Ref(other), meaning));
            return other;
        };
        return kind == Variable.Kind.NODE
                ? sameNodes.computeIfAbsent(List.of(context.names.symbol(name), graph), absent -> twin.get())
                : twin.get();
    }

    private Variable own(Variable variable) {
        if (variable.kind() == Variable.Kind.NODE) {
            nodes.add(variable);
        }
        return variable;
    }

    private void declareValues(ElementPattern element, Variable owner) {
        for (PropertyFilter filter : element.getProperties()) {
            if (bindsValue(filter)
                    && !(context.views.property(owner, filter.getKey(), filter) instanceof Expr.Property)) {
                throw new CannotUnfold(filter, "a variable for each value of a key that the view assigns");
            } else if (bindsValue(filter)) {
                atoms.add(new Atom.Value(
                        owner,
                        filter.getKey(),
                        context.declare(Syntax.variable(filter.getValue()), Variable.Kind.VALUE, null)));
            }
        }
    }

    private boolean bindsValue(PropertyFilter filter) {
        return filter.getValue() instanceof VariableUse use && context.names.declares(use.getVariable());
    }

    private List<Expr> filters(ElementPattern element) {
        Expr owner = new Expr.Ref(variables.get(element));
        List<Expr> filters = new ArrayList<>(
                context.views.isNewEdge(variables.get(element)) && element instanceof EdgePattern
                        ? List.of()
                        : expressions.labelTests(owner, element.getLabels()));
        for (PropertyFilter filter : element.getProperties()) {
            if (!bindsValue(filter)) {
                filters.add(Expr.of(
                        Op.IN,
                        expressions.lower(filter.getValue()),
                        expressions.property(owner, filter.getKey(), filter)));
            }
        }
        return filters;
    }

    private void link(Link link, Variable left, Variable right) {
        boolean directed = link.isLeft() != link.isRight();
        Variable source = directed && link.isLeft() ? right : left;
        Variable target = directed && link.isLeft() ? left : right;
        if (link instanceof PathPattern path) {
            path(path, source, target, directed);
        } else {
            Variable edge = variables.get(link);
            boolean isNew = context.views.isNewEdge(edge);
            if (!isNew && !context.given.containsValue(edge)) {
                atoms.add(new Atom.Edge(edge, source, target, directed));
            }
            if (!isNew && context.views.viewOf(edge) != null) {
                Expr kept =
                        context.views.viewOf(edge).hasEdge(context, edge, directed ? List.of(source, target) : null);
                conditions.addAll(ExprLowering.conjuncts(List.of(kept)));
            }
            conditions.addAll(filters(link));
        }
    }

    private void path(PathPattern pattern, Variable source, Variable target, boolean directed) {
        Variable path = variables.get(pattern);
        Atom.Quantifier quantifier = quantifier(pattern);
        RegexLowering regexes = new RegexLowering(context, pattern, context.views.graphOf(path), !directed);
        Context.Captured<RegexPlan> forwards = context.subquery(() -> regexes.lower(pattern.getRegex(), false));
        Set<Variable> needs = new LinkedHashSet<>(forwards.shared());
        Atom.Walks walks;
        if (pattern.isStored()) {
            List<Expr> before = new ArrayList<>();
            boolean chooses =
                    quantifier.selection() != Atom.Selection.ALL && quantifier.selection() != Atom.Selection.SIMPLE;
            for (Expr filter : filters(pattern)) {
                Set<Variable> others = filter.variables();
                List.of(path, source, target).forEach(others::remove);
                boolean early = chooses && others.stream().noneMatch(this::comesFromPath);
                (early ? before : conditions).add(filter);
                needs.addAll(early ? others : Set.of());
            }
            walks = new Atom.Stored(pattern.getRegex() == null ? null : forwards.part(), directed, before);
        } else {
            walks = new Atom.Computed(forwards.part(), regexes.lower(pattern.getRegex(), true));
        }
        atoms.add(new Atom.Path(path, costs.get(pattern), source, target, quantifier, walks, needs));
    }

    /** Whether a path of this block binds the variable, so that waiting for it might never end. */
    private boolean comesFromPath(Variable variable) {
        return costs.containsValue(variable)
                || variable.kind() == Variable.Kind.PATH && variables.containsValue(variable)
                || atoms.stream()
                        .anyMatch(atom -> atom instanceof Atom.Value value
                                && value.variable() == variable
                                && comesFromPath(value.owner()));
    }

    private static Atom.Quantifier quantifier(PathPattern path) {
        Quantifier written = path.getQuantifier();
        if (written == null) {
            return new Atom.Quantifier(path.isStored() ? Atom.Selection.ALL : Atom.Selection.SHORTEST, 1);
        } else if (written.isAllShortest()) {
            return new Atom.Quantifier(Atom.Selection.ALL_SHORTEST, 1);
        } else if (written.isAll()) {
            return new Atom.Quantifier(written.isSimple() ? Atom.Selection.SIMPLE : Atom.Selection.ALL, 1);
        }
        return new Atom.Quantifier(
                written.isDisjunct() ? Atom.Selection.DISJUNCT : Atom.Selection.SHORTEST,
                written.getCount() == null ? 1 : written.getCount());
    }

    /** Makes all positions of a kind differ, but for repeats of one variable. */
    private void different(Class<? extends ElementPattern> kind) {
        Map<Object, Variable> positions = new LinkedHashMap<>();
        variables.forEach((element, variable) -> {
            if (kind.isInstance(element) && context.views.isNewEdge(variable)) {
                throw new CannotUnfold(element, "a new edge that must differ from others");
            } else if (kind.isInstance(element)) {
                positions.putIfAbsent(
                        element.getVariable() == null ? element : context.names.symbol(element.getVariable()),
                        variable);
            }
        });
        List<Variable> all = List.copyOf(positions.values());
        for (int i = 0; i < all.size(); i++) {
            for (Variable earlier : all.subList(0, i)) {
                conditions.add(Expr.of(Op.NOT, Expr.of(Op.EQUAL, new Expr.Ref(all.get(i)), new Expr.Ref(earlier))));
            }
        }
    }
}
