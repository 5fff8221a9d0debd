package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.path.Automaton;
import org.gcore.runtime.internal.path.Found;
import org.gcore.runtime.internal.path.Goal;
import org.gcore.runtime.internal.path.KnownNode;
import org.gcore.runtime.internal.path.Network;
import org.gcore.runtime.internal.path.Searches;
import org.gcore.runtime.internal.value.Keys;

/** A computed path pattern: which walks to find between two node variables, and what to bind. */
public final class Search {
    /** A search from the far end may branch where this one does not, so it has to save many searches to be worth it. */
    private static final int FAR_FEWER = 8;

    private final GraphTraversalSource graph;
    private final String from;
    private final String to;
    private final Way forwards;
    private final List<String> shared;
    private Goal.Kind kind = Goal.Kind.SHORTEST;
    private int count = 1;
    private boolean backwards;
    private String pathVariable;
    private String costVariable;

    private Supplier<List<Vertex>> ends;
    private Way fromEnds;

    /** The regex as it is read from one end. */
    private final class Way {
        private final Automaton automaton;

        /** What is fetched stays for the next start node, while the variables that node tests read stay the same. */
        private Network network;

        private Set<KnownNode> goals;

        Way(Regex regex) {
            automaton = new Automaton(regex.fragment);
        }

        void prepare(Row outer) {
            if (network == null || !shared.isEmpty()) {
                network = new Network(graph, automaton, outer);
                goals = null;
            }
        }

        KnownNode place(Object node) {
            return network.placeOfCopy((Vertex) node);
        }

        /** The places of the given ends; null if none are given. */
        Set<KnownNode> goals() {
            if (goals == null && ends != null) {
                goals = ends.get().stream().map(this::place).collect(Collectors.toCollection(LinkedHashSet::new));
            }
            return goals;
        }

        Iterator<Found> run(KnownNode start, Set<KnownNode> wanted) {
            boolean turned = this != forwards;
            return Searches.run(
                    network,
                    new Goal(kind, count, start, wanted, from.equals(to), pathVariable != null, backwards != turned));
        }
    }

    private Search(GraphTraversalSource graph, String from, String to, Regex regex) {
        this.graph = graph;
        this.from = from;
        this.to = to;
        this.forwards = new Way(regex);
        this.shared = MatchStep.sharedBy(forwards.automaton);
    }

    /** One cheapest walk from a bound node to each node in reach, or to the other one if that is bound too. */
    public static Search of(GraphTraversalSource graph, String from, String to, Regex regex) {
        return new Search(graph, from, to, regex);
    }

    /** The nodes that the rows have under a name. They are read when first needed, and then serve any number of searches. */
    public static Supplier<List<Vertex>> ends(String variable, Rows rows) {
        return Lazy.once(
                () -> IteratorUtils.list(IteratorUtils.map(rows.matches(), row -> (Vertex) row.get(variable))));
    }

    /** Only to these nodes. The far end must not be bound. */
    public Search toAnyOf(Supplier<List<Vertex>> nodes) {
        ends = nodes;
        return this;
    }

    /** Where those nodes are far fewer than the starts, the search goes from them, along the regex as read from there. */
    public Search orFromThere(Regex reversed) {
        fromEnds = new Way(reversed);
        return this;
    }

    public Search shortest(int k) {
        count = k;
        return this;
    }

    public Search disjunct(int k) {
        kind = Goal.Kind.DISJUNCT;
        return shortest(k);
    }

    /** The path stands for everything on any walk between the two ends. */
    public Search all() {
        kind = Goal.Kind.ALL;
        return this;
    }

    public Search allShortest() {
        kind = Goal.Kind.ALL_SHORTEST;
        return this;
    }

    public Search allSimple() {
        kind = Goal.Kind.SIMPLE;
        return shortest(Integer.MAX_VALUE);
    }

    /** The search runs from the path's last node to its first. */
    public Search backwards() {
        backwards = true;
        return this;
    }

    public Search path(String variable) {
        pathVariable = variable;
        return this;
    }

    public Search cost(String variable) {
        costVariable = variable;
        return this;
    }

    /** Searches once for all rows of the batch that start at one node. */
    Iterator<Row> extend(List<Row> batch) {
        Map<Object, Map<Object, List<Row>>> groups = new LinkedHashMap<>();
        for (Row row : batch) {
            if (row.get(from) != null && (!row.has(to) || row.get(to) != null)) {
                groups.computeIfAbsent(Subquery.exactKey(row, shared), absent -> new LinkedHashMap<>())
                        .computeIfAbsent(Keys.of(row.get(from)), absent -> new ArrayList<>())
                        .add(row);
            }
        }
        return IteratorUtils.flatMap(groups.values().iterator(), byStart -> search(byStart.values()));
    }

    private Iterator<Row> search(Collection<List<Row>> byStart) {
        if (ends != null && ends.get().isEmpty()) {
            return Collections.emptyIterator();
        }
        Way way = fromEnds != null && ends.get().size() <= byStart.size() / FAR_FEWER ? fromEnds : forwards;
        way.prepare(byStart.iterator().next().get(0));
        Map<KnownNode, List<Row>> starts = new LinkedHashMap<>();
        byStart.forEach(rows -> starts.put(way.place(rows.get(0).get(from)), rows));
        // Known places are fetched together, so the searches share their first round trip.
        (way == forwards ? starts.keySet() : way.goals()).forEach(place -> way.network.expect(place, Automaton.START));
        if (way == forwards) {
            return IteratorUtils.flatMap(
                    starts.entrySet().iterator(), start -> fromOneNode(start.getKey(), start.getValue()));
        }
        return IteratorUtils.flatMap(
                way.goals().iterator(),
                end -> IteratorUtils.flatMap(
                        way.run(end, starts.keySet()), found -> bind(starts.get(found.end()), end, found)));
    }

    private Iterator<Row> fromOneNode(KnownNode start, List<Row> rows) {
        if (!rows.get(0).has(to)) {
            return IteratorUtils.flatMap(
                    forwards.run(start, forwards.goals()), found -> bind(rows, found.end(), found));
        }
        Map<KnownNode, List<Row>> byEnd = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> forwards.place(row.get(to)), LinkedHashMap::new, Collectors.toList()));
        return IteratorUtils.flatMap(
                forwards.run(start, byEnd.keySet()), found -> bind(byEnd.get(found.end()), null, found));
    }

    /** {@code end} is null if the rows have it. */
    private Iterator<Row> bind(List<Row> rows, KnownNode end, Found found) {
        Walk walk = pathVariable == null ? null : new Walk(found.length(), found.cost(), found.nodes(), found.edges());
        return IteratorUtils.map(rows.iterator(), row -> {
            Row extended = end == null ? row : row.with(to, end.node());
            extended = walk == null ? extended : extended.with(pathVariable, walk);
            return costVariable == null ? extended : extended.with(costVariable, found.cost());
        });
    }
}
