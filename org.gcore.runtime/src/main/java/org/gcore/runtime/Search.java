package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.path.Automaton;
import org.gcore.runtime.internal.path.Goal;
import org.gcore.runtime.internal.path.Network;
import org.gcore.runtime.internal.path.Place;
import org.gcore.runtime.internal.path.Searches;
import org.gcore.runtime.internal.value.Keys;

/** A computed path pattern: which walks to find between two node variables, and what to bind. */
public final class Search {
    private final GraphTraversalSource graph;
    private final String from;
    private final String to;
    private final Automaton automaton;
    private final List<String> shared;
    private Goal.Kind kind = Goal.Kind.SHORTEST;
    private int count = 1;
    private boolean backwards;
    private String pathVariable;
    private String costVariable;

    /** What is fetched stays for the next start node, while the variables that node tests read stay the same. */
    private Network network;

    private Search(GraphTraversalSource graph, String from, String to, Regex regex) {
        this.graph = graph;
        this.from = from;
        this.to = to;
        this.automaton = new Automaton(regex.fragment);
        this.shared = MatchStep.sharedBy(automaton);
    }

    /** One cheapest walk from a bound node to each node in reach, or to the other one if that is bound too. */
    public static Search of(GraphTraversalSource graph, String from, String to, Regex regex) {
        return new Search(graph, from, to, regex);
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
        return IteratorUtils.flatMap(groups.values().iterator(), byStart -> {
            if (network == null || !shared.isEmpty()) {
                network = new Network(
                        graph, automaton, byStart.values().iterator().next().get(0));
            }
            // Known places are fetched together, so the starts share their first round trip.
            byStart.values().forEach(rows -> network.expect(place(rows.get(0), from), Automaton.START));
            return IteratorUtils.flatMap(byStart.values().iterator(), this::fromOneNode);
        });
    }

    private Iterator<Row> fromOneNode(List<Row> rows) {
        Map<Place, List<Row>> byEnd = rows.get(0).has(to)
                ? rows.stream()
                        .collect(Collectors.groupingBy(row -> place(row, to), LinkedHashMap::new, Collectors.toList()))
                : null;
        Goal goal = new Goal(
                kind,
                count,
                place(rows.get(0), from),
                byEnd == null ? null : byEnd.keySet(),
                from.equals(to),
                pathVariable != null,
                backwards);
        return IteratorUtils.flatMap(Searches.run(network, goal), found -> {
            Walk walk =
                    pathVariable == null ? null : new Walk(found.length(), found.cost(), found.nodes(), found.edges());
            return IteratorUtils.map((byEnd == null ? rows : byEnd.get(found.end())).iterator(), row -> {
                Row extended = byEnd == null ? row.with(to, found.end().node()) : row;
                extended = walk == null ? extended : extended.with(pathVariable, walk);
                return costVariable == null ? extended : extended.with(costVariable, found.cost());
            });
        });
    }

    private Place place(Row row, String variable) {
        return network.placeOfCopy((Vertex) row.get(variable));
    }
}
