package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.graph.MemoryGraph;
import org.gcore.runtime.internal.graph.StoredPath;
import org.gcore.runtime.internal.path.Automaton;
import org.gcore.runtime.internal.path.Network;
import org.gcore.runtime.internal.path.Searches;
import org.gcore.runtime.internal.value.Keys;
import org.gcore.runtime.internal.value.Ordering;

/** A stored path pattern between two node variables, bound or not. Only graphs of this runtime hold stored paths. */
public final class StoredPaths {
    private final GraphTraversalSource graph;
    private final String variable;
    private final String from;
    private final String to;
    private final Supplier<List<Oriented>> all = Lazy.once(this::oriented);
    private final Supplier<Map<Object, List<Oriented>>> byFirst = Lazy.once(() -> index(Oriented::first));
    private final Supplier<Map<Object, List<Oriented>>> byLast = Lazy.once(() -> index(Oriented::last));
    private boolean eitherWay;
    private Automaton automaton;
    private List<String> shared;
    private Network network;
    private Predicate<Row> filter = row -> true;
    private int count = Integer.MAX_VALUE;
    private boolean disjunct;
    private boolean simple;
    private boolean onlyShortest;
    private String costVariable;

    private record Oriented(StoredPath path, Vertex first, Vertex last) {}

    private StoredPaths(GraphTraversalSource graph, String variable, String from, String to) {
        this.graph = graph;
        this.variable = variable;
        this.from = from;
        this.to = to;
    }

    public static StoredPaths of(GraphTraversalSource graph, String variable, String from, String to) {
        return new StoredPaths(graph, variable, from, to);
    }

    /** The two variables may take the ends in either order. */
    public StoredPaths eitherWay() {
        eitherWay = true;
        return this;
    }

    public StoredPaths spelling(Regex regex) {
        automaton = new Automaton(regex.fragment);
        shared = MatchStep.sharedBy(automaton);
        return this;
    }

    /** Tested before the shortest are chosen. */
    public StoredPaths where(Predicate<Row> condition) {
        filter = condition;
        return this;
    }

    public StoredPaths shortest(int k) {
        count = k;
        return this;
    }

    public StoredPaths disjunct(int k) {
        disjunct = true;
        return shortest(k);
    }

    public StoredPaths allShortest() {
        onlyShortest = true;
        return this;
    }

    public StoredPaths allSimple() {
        simple = true;
        return this;
    }

    public StoredPaths cost(String name) {
        costVariable = name;
        return this;
    }

    Iterator<Row> extend(Row row) {
        if (automaton != null && (network == null || !shared.isEmpty())) {
            network = new Network(graph, automaton, row);
        }
        Map<Object, List<Row>> byEnds = new LinkedHashMap<>();
        for (Oriented candidate : candidates(row)) {
            Row bound = bind(bind(row, from, candidate.first), to, candidate.last);
            if (bound != null && fits(candidate.path) && filter.test(bound.with(variable, candidate.path))) {
                bound = costVariable == null ? bound : bound.with(costVariable, candidate.path.cost());
                byEnds.computeIfAbsent(bound.key(List.of(from, to)), absent -> new ArrayList<>())
                        .add(bound.with(variable, candidate.path));
            }
        }
        return IteratorUtils.flatMap(byEnds.values().iterator(), this::shortestOf);
    }

    private List<Oriented> candidates(Row row) {
        if (row.has(from)) {
            return byFirst.get().getOrDefault(Keys.of(row.get(from)), List.of());
        }
        return row.has(to) ? byLast.get().getOrDefault(Keys.of(row.get(to)), List.of()) : all.get();
    }

    /** Null if the variable is bound to something else. */
    private static Row bind(Row row, String name, Vertex node) {
        if (row == null || row.has(name)) {
            return row != null && Values.equal(row.get(name), node) ? row : null;
        }
        return row.with(name, node);
    }

    private boolean fits(StoredPath path) {
        List<Vertex> nodes = path.nodes();
        boolean cycle = path.length() > 0 && nodes.get(0).equals(nodes.get(path.length()));
        if (simple && Set.copyOf(nodes).size() != nodes.size() - (cycle ? 1 : 0)) {
            return false;
        }
        return automaton == null || Searches.spells(network, path);
    }

    /** The rows come shortest first. */
    private Iterator<Row> shortestOf(List<Row> rows) {
        Set<Edge> used = new HashSet<>();
        Iterator<Row> allowed = IteratorUtils.filter(rows.iterator(), row -> {
            List<Edge> edges = ((Walk) row.get(variable)).edges();
            if (onlyShortest) {
                return edges.size() == ((Walk) rows.get(0).get(variable)).length();
            } else if (!disjunct || !Collections.disjoint(used, edges)) {
                return !disjunct;
            }
            used.addAll(edges);
            return true;
        });
        return Lazy.limit(allowed, count);
    }

    private List<Oriented> oriented() {
        List<Oriented> found = new ArrayList<>();
        if (graph.getGraph() instanceof MemoryGraph own) {
            for (StoredPath path : own.contents().paths()) {
                Vertex first = path.nodes().get(0);
                Vertex last = path.nodes().get(path.length());
                found.add(new Oriented(path, first, last));
                if (eitherWay && !first.equals(last)) {
                    found.add(new Oriented(path, last, first));
                }
            }
        }
        found.sort(Comparator.comparing((Oriented each) -> each.path.length())
                .thenComparing(each -> each.path.id(), Ordering::compare));
        return found;
    }

    private Map<Object, List<Oriented>> index(Function<Oriented, Vertex> end) {
        return all.get().stream().collect(Collectors.groupingBy(path -> Keys.of(end.apply(path))));
    }
}
