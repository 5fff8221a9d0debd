package org.gcore.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** The textbook searches, for the contestant in plain Java. */
final class JavaPaths {
    private record Arrival(Vertex node, long cost) {}

    private JavaPaths() {}

    /** How many nodes a walk of one edge or more reaches. */
    static long reached(Vertex start, String label) {
        Set<Vertex> seen = new HashSet<>();
        for (List<Vertex> layer = List.of(start); !layer.isEmpty(); ) {
            layer = nextLayer(layer, Direction.OUT, label, seen);
        }
        return seen.size();
    }

    /** Breadth first, from both ends. */
    static List<Long> distance(Vertex start, Vertex end, String label) {
        Set<Vertex> fromStart = new HashSet<>(List.of(start));
        Set<Vertex> fromEnd = new HashSet<>(List.of(end));
        List<Vertex> ahead = List.of(start);
        List<Vertex> behind = List.of(end);
        long length = 0;
        for (; Collections.disjoint(fromEnd, ahead) && Collections.disjoint(fromStart, behind); length++) {
            if (ahead.isEmpty() || behind.isEmpty()) {
                return List.of();
            } else if (ahead.size() <= behind.size()) {
                ahead = nextLayer(ahead, Direction.OUT, label, fromStart);
            } else {
                behind = nextLayer(behind, Direction.IN, label, fromEnd);
            }
        }
        return List.of(length);
    }

    private static List<Vertex> nextLayer(List<Vertex> layer, Direction direction, String label, Set<Vertex> seen) {
        List<Vertex> next = new ArrayList<>();
        for (Vertex node : layer) {
            for (Vertex neighbour : Hops.hop(node, direction, label)) {
                if (seen.add(neighbour)) {
                    next.add(neighbour);
                }
            }
        }
        return next;
    }

    /** Dijkstra's search from the start, which leaves each node up to k times. */
    static List<Long> cheapest(Vertex start, Vertex end, int k) {
        Map<Vertex, Integer> visits = new HashMap<>();
        Queue<Arrival> open = new PriorityQueue<>(Comparator.comparingLong(Arrival::cost));
        open.add(new Arrival(start, 0));
        List<Long> costs = new ArrayList<>();
        while (!open.isEmpty() && costs.size() < k) {
            Arrival at = open.poll();
            if (visits.merge(at.node, 1, Integer::sum) > k) {
                continue;
            } else if (at.node.equals(end)) {
                costs.add(at.cost);
            }
            at.node.edges(Direction.OUT, "knows").forEachRemaining(edge -> {
                if (visits.getOrDefault(edge.inVertex(), 0) < k) {
                    open.add(new Arrival(edge.inVertex(), at.cost + edge.<Long>value("weight")));
                }
            });
        }
        return costs;
    }
}
