package org.gcore.dsl.lowering;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.GraphSource;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.types.GraphType;
import org.gcore.dsl.types.ObjectTypes;

/** The variables of one query, with its subqueries, while it is lowered. */
final class Context {
    /** The keys of the maps in a portable script. Such a key would hide a label of its name. */
    private static final Set<String> FIELDS = Set.of("at", "state", "fresh", "before", "nodes", "edges", "cost");

    final FileLowering file;
    final Names names;

    /** Each aggregate call's result; its SELECT or CONSTRUCT sets this before the expression around it is lowered. */
    final Map<Call, Variable> aggregates = new HashMap<>();

    /** The variables of a view's clause that stand for those of the query that unfolds it. */
    final Map<Symbol, Variable> given = new HashMap<>();

    final ViewVariables views = new ViewVariables(this);

    /** Null unless the query unfolds the views that it matches in. */
    private final Map<GraphRef, UnfoldedView> unfolded;

    private final EObject root;
    private final GraphRef clauseGraph;
    private final Set<String> written;
    private final Set<String> taken;
    private final Map<String, Integer> suffixes = new HashMap<>();
    private final Map<Symbol, Expr> meanings = new HashMap<>();
    private final Deque<Capture> captures = new ArrayDeque<>();
    private int subqueryDepth;

    /** The names that the queries around this one may still declare. */
    private final Set<String> reserved = new HashSet<>();

    private record Capture(Set<Variable> own, Set<Variable> shared) {}

    /** A lowered part, and the variables from outside it that it reads. */
    record Captured<T>(T part, List<Variable> shared) {}

    /** {@code clauseGraph} is, within a PATH clause, the graph of the pattern that uses it; else null. */
    Context(FileLowering file, EObject root, GraphRef clauseGraph, boolean unfolds) {
        this(
                file,
                root,
                clauseGraph,
                new HashSet<>(file.target.portable() ? FIELDS : Set.of()),
                unfolds ? new HashMap<>() : null);
    }

    /** For a PATH clause or a view that becomes part of this query's traversal, so that no two labels are the same. */
    Context inlining(EObject root, GraphRef graph) {
        Context inner = new Context(file, root, graph, taken, unfolded);
        inner.reserved.addAll(written);
        inner.reserved.addAll(reserved);
        inner.written.addAll(inner.reserved);
        return inner;
    }

    private Context(
            FileLowering file,
            EObject root,
            GraphRef clauseGraph,
            Set<String> taken,
            Map<GraphRef, UnfoldedView> unfolded) {
        this.taken = taken;
        this.unfolded = unfolded;
        this.file = file;
        this.root = root;
        this.names = file.names;
        this.clauseGraph = clauseGraph;
        this.written = Syntax.all(root, Var.class).stream().map(Var::getName).collect(Collectors.toSet());
    }

    /** Null for an input, and for a view that is built. */
    UnfoldedView unfolded(GraphRef graph) {
        if (unfolded == null || graph == null || graph.definition() == null) {
            return null;
        } else if (file.definition(graph) == null) {
            throw new CannotUnfold(root, "a graph that a PATH clause defines");
        } else if (!unfolded.containsKey(graph)) {
            // The view's clauses are lowered here only to learn about them, and must not use up names.
            unfolded.put(
                    graph,
                    new UnfoldedView(
                            new Context(file, file.definition(graph), null, new HashSet<>(), unfolded),
                            file.definition(graph)));
        }
        return unfolded.get(graph);
    }

    boolean hasUnfolded() {
        return unfolded != null && !unfolded.isEmpty();
    }

    /** The graph that a traversal reads for it. */
    GraphRef beneath(GraphRef graph) {
        return unfolded(graph) == null ? graph : unfolded(graph).base();
    }

    /** A variable under the name that the source gave it, as far as that is free. */
    Variable declare(Var declaration, Variable.Kind kind, GraphRef graph) {
        Variable variable = create(declaration.getName(), true, kind, beneath(graph), null);
        define(names.symbol(declaration), new Expr.Ref(variable));
        file.places.add(variable, Region.of(declaration));
        return variable;
    }

    /** The variable of a part of a pattern. {@code name} is taken unless the part declares one. */
    Variable matching(ElementPattern element, String name, Variable.Kind kind, GraphRef graph) {
        Var own = element.getVariable();
        boolean declares = own != null && names.declares(own);
        ObjectTypes candidates = file.candidates(element, graph);
        GraphType input =
                beneath(graph) == null ? GraphType.UNKNOWN : beneath(graph).type();
        ObjectTypes types = candidates == null || beneath(graph) == graph
                ? candidates
                : input.isComplete() ? input.objects().beneath(candidates) : null;
        Variable variable = create(declares ? own.getName() : name, declares, kind, beneath(graph), types);
        views.add(variable, graph, candidates);
        file.places.add(variable, Region.of(element));
        if (declares) {
            define(names.symbol(own), new Expr.Ref(variable));
        }
        return variable;
    }

    /** A variable that the source does not name. */
    Variable invent(String name, Variable.Kind kind, GraphRef graph) {
        return create(name, false, kind, beneath(graph), null);
    }

    private Variable create(String wish, boolean isWritten, Variable.Kind kind, GraphRef graph, ObjectTypes types) {
        // TinkerPop hides labels that start with a tilde, and the planner marks its own with a question mark.
        String base = wish.replaceAll("^~|\\?(?=\\d*$)", "_");
        String name = base;
        boolean mayBeWritten = isWritten && !reserved.contains(base) && base.equals(wish);
        while (!mayBeWritten && written.contains(name) || !taken.add(name)) {
            name = base + "_" + suffixes.merge(base, 2, (last, first) -> last + 1);
            mayBeWritten = false;
        }
        Variable variable = new Variable(name, kind, graph, types);
        captures.forEach(capture -> capture.own.add(variable));
        return variable;
    }

    void define(Symbol symbol, Expr meaning) {
        meanings.put(symbol, meaning);
    }

    Expr meaning(Symbol symbol) {
        return noted(meanings.get(symbol));
    }

    /** A variable that the source reads without naming it. */
    Expr read(Variable variable) {
        return noted(new Expr.Ref(variable));
    }

    private Expr noted(Expr meaning) {
        for (Capture capture : captures) {
            meaning.variables().stream()
                    .filter(variable -> !capture.own.contains(variable))
                    .forEach(capture.shared::add);
        }
        return meaning;
    }

    Expr meaning(Var variable) {
        return meaning(names.symbol(variable));
    }

    <T> Captured<T> capturing(Supplier<T> lowering) {
        captures.push(new Capture(new HashSet<>(), new LinkedHashSet<>()));
        T part = lowering.get();
        return new Captured<>(part, List.copyOf(captures.pop().shared));
    }

    /** The same for a subquery, whose text is quoted with the clause around it. */
    <T> Captured<T> subquery(Supplier<T> lowering) {
        subqueryDepth++;
        Captured<T> captured = capturing(lowering);
        subqueryDepth--;
        return captured;
    }

    /** The text of some parts of the source for a comment; null within a subquery. */
    String quote(String prefix, List<? extends EObject> parts) {
        return subqueryDepth > 0 ? null : Quotes.of(prefix, parts);
    }

    String quote(BasicQuery query) {
        return subqueryDepth > 0 ? null : Quotes.withoutMatch(query);
    }

    GraphRef graph(GraphSource source) {
        return file.graph(source, clauseGraph);
    }

    GraphRef defaultGraph(EObject reader) {
        return clauseGraph != null ? clauseGraph : file.defaultGraph(reader);
    }

    String place(EObject part) {
        return file.place(Region.of(part));
    }

    /** The graph of the first variable that an expression reads, or null. */
    static GraphRef graphOf(Expr expr) {
        return expr.variables().stream()
                .map(Variable::graph)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
