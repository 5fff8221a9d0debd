package org.gcore.runtime;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.gcore.runtime.internal.path.Automaton;
import org.gcore.runtime.internal.path.EdgeStep;
import org.gcore.runtime.internal.path.Intersection;
import org.gcore.runtime.internal.value.Types;

/** A regular expression over edges, written in the direction in which it is searched. */
public final class Regex {
    /** A search keeps a counter for each node and state. */
    private static final long MOST_STEPS = 10_000;

    final Automaton.Fragment fragment;

    /** Null unless it is a single edge. */
    private final EdgeStep edge;

    private Regex(Automaton.Fragment fragment) {
        this.fragment = fragment;
        edge = null;
    }

    private Regex(EdgeStep edge) {
        fragment = Automaton.step(edge);
        this.edge = edge;
    }

    /** An outgoing edge with one of the labels; with no label, any outgoing edge. */
    public static Regex out(String... labels) {
        return edge(Direction.OUT, labels, false);
    }

    public static Regex in(String... labels) {
        return edge(Direction.IN, labels, false);
    }

    public static Regex both(String... labels) {
        return edge(Direction.BOTH, labels, false);
    }

    /** An outgoing edge with none of the labels. */
    public static Regex outExcept(String... labels) {
        return edge(Direction.OUT, labels, true);
    }

    public static Regex inExcept(String... labels) {
        return edge(Direction.IN, labels, true);
    }

    public static Regex bothExcept(String... labels) {
        return edge(Direction.BOTH, labels, true);
    }

    private static Regex edge(Direction direction, String[] labels, boolean except) {
        return new Regex(new EdgeStep(direction, List.of(labels), except, null, null));
    }

    /** This single edge, at the cost that one of its properties gives. */
    public Regex cost(String key, String place) {
        Objects.requireNonNull(edge, "only a single edge has a property for its cost");
        return new Regex(new EdgeStep(edge.direction(), edge.labels(), edge.except(), key, place));
    }

    /** Takes no step, and holds where the test keeps a row in which the variable is the current node. */
    public static Regex test(String variable, List<String> shared, UnaryOperator<Rows> test) {
        return new Regex(Automaton.step(new MatchStep(variable, shared, test, null, row -> 0L, null)));
    }

    /** A PATH clause that costs 1: {@code match} extends its start, and {@code walk} lists the pattern's parts. */
    public static Regex segment(String start, UnaryOperator<Rows> match, Function<Row, List<Object>> walk) {
        return segment(start, match, walk, null, row -> 1L);
    }

    /** A PATH clause with COST. */
    public static Regex segment(
            String start,
            UnaryOperator<Rows> match,
            Function<Row, List<Object>> walk,
            String place,
            Function<Row, Object> cost) {
        return new Regex(Automaton.step(new MatchStep(start, List.of(), match, walk, cost, place)));
    }

    public static Regex sequence(List<Regex> parts) {
        return new Regex(
                Automaton.sequence(parts.stream().map(part -> part.fragment).toList()));
    }

    public static Regex either(List<Regex> choices) {
        return new Regex(
                Automaton.either(choices.stream().map(choice -> choice.fragment).toList()));
    }

    /** The walks that spell this and the other too, at the cost that this gives them. The other's steps are single edges or tests. */
    public Regex and(Regex other) {
        return new Regex(Intersection.of(fragment, other.fragment));
    }

    /** Within bounds that a query's parameters give. */
    public Regex atLeast(Object min, String place) {
        return atLeast(bound(min, place));
    }

    public Regex times(Object min, Object max, String place) {
        if (bound(min, place) > bound(max, place)) {
            throw new QueryException(place, "the lower bound " + min + " is above the upper bound " + max);
        }
        return times(bound(min, place), bound(max, place));
    }

    private int bound(Object value, String place) {
        if (!(value instanceof Long count) || count < 0) {
            throw Types.wrongType("a bound", "an integer that is not negative", value, place);
        } else if (count > MOST_STEPS / new Automaton(fragment).transitionCount()) {
            throw new QueryException(
                    place,
                    "with the bound " + count + " written out, this regex has more than " + MOST_STEPS + " steps");
        }
        return count.intValue();
    }

    public Regex star() {
        return atLeast(0);
    }

    public Regex atLeast(int min) {
        return new Regex(Automaton.atLeast(fragment, min));
    }

    public Regex times(int min, int max) {
        return new Regex(Automaton.times(fragment, min, max));
    }
}
