package org.gcore.runtime.internal.path;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.gcore.runtime.internal.Lazy;

/**
 * Searches the product of graph and automaton, cheapest walk first. Each pair of node and state is left by at most k
 * distinct walks: a walk with k better beginnings cannot be among the k best.
 */
final class CheapestWalks {
    /** Whether a search may take a move that ends in the given place and state. */
    interface Allowed {
        boolean test(Stride move, KnownNode end, int state);
    }

    private final Network network;
    private final Automaton automaton;
    private final Goal goal;
    private final Allowed allowed;
    private final Agenda agenda;
    /** Null if there is none. */
    private final Estimate estimate;

    private final boolean several;

    /** Plain breadth-first search for ends and distances: a point is settled when it is first reached. */
    private final boolean firstIsBest;

    /** A place has a counter for each state, and this last one for the walks that end there. */
    private final int resultCounter;

    private final Set<Integer> statesAtStart = new HashSet<>();
    private final Set<KnownNode> met = new HashSet<>();
    private int openEnds;

    /** Extended only when the next result is asked for, so that a search that is over fetches nothing more. */
    private Agenda.Arrival last;

    CheapestWalks(Network network, Goal goal, Allowed allowed) {
        this.network = network;
        this.automaton = network.automaton();
        this.goal = goal;
        this.allowed = allowed;
        several = goal.count() > 1;
        resultCounter = automaton.size();
        openEnds = goal.ends() == null ? Integer.MAX_VALUE : goal.ends().size();
        Comparator<Agenda.Arrival> ties =
                goal.needsWalks() ? (a, b) -> Trail.compare(a.trail(), b.trail(), goal.backwards()) : null;
        estimate = Estimate.of(network, goal);
        boolean byLength = estimate == null && automaton.steps().stream().allMatch(Step::costsItsLength);
        firstIsBest = byLength
                && !several
                && !goal.needsWalks()
                && automaton.steps().stream().allMatch(EdgeStep.class::isInstance);
        agenda = byLength ? Agenda.byLength(ties) : Agenda.byCost(ties);
        Trail trail = several || goal.needsWalks() ? new Trail(null, null, goal.start()) : null;
        network.expect(goal.start(), Automaton.START);
        agenda.add(new Agenda.Arrival(goal.start(), Automaton.START, 0L, 0, trail, 0));
    }

    /** Null when there is no more. */
    Found next() {
        while (openEnds > 0) {
            if (last != null) {
                extend(last);
            }
            last = nextArrival();
            if (last == null) {
                return null;
            }
            if (isResult(last)) {
                Trail trail = last.trail();
                return new Found(
                        last.place(),
                        last.cost(),
                        last.length(),
                        () -> trail.nodes(goal.backwards()),
                        () -> trail.edges(goal.backwards()));
            }
        }
        return null;
    }

    private Agenda.Arrival nextArrival() {
        Agenda.Arrival arrival = agenda.next();
        while (arrival != null && !settle(arrival)) {
            arrival = agenda.next();
        }
        return arrival;
    }

    private boolean settle(Agenda.Arrival arrival) {
        if (goal.needsEdge() && arrival.length() == 0) {
            // The walk with no edge is no result, so it must not use up the start for the cycles that return there.
            return statesAtStart.add(arrival.state());
        }
        if (firstIsBest) {
            return true;
        }
        int[] counts = counts(arrival.place());
        if (counts[arrival.state()] >= goal.count()
                || several && !arrival.trail().enter(arrival.state())) {
            return false;
        }
        counts[arrival.state()]++;
        return true;
    }

    private boolean isResult(Agenda.Arrival arrival) {
        int[] counts = counts(arrival.place());
        boolean wanted = automaton.accepts(arrival.state())
                && (arrival.length() > 0 || !goal.needsEdge())
                && (goal.ends() == null || goal.ends().contains(arrival.place()))
                && counts[resultCounter] < goal.count()
                && (!several || arrival.trail().report());
        if (wanted && ++counts[resultCounter] == goal.count()) {
            openEnds--;
        }
        return wanted;
    }

    private void extend(Agenda.Arrival from) {
        Lazy.stopIfInterrupted();
        for (Automaton.Transition transition : automaton.transitions(from.state())) {
            int state = transition.target();
            for (Stride move : network.moves(from.place(), transition.step())) {
                KnownNode end = move.end(from.place());
                double toEnd = estimate == null ? 0 : estimate.toEnd(end, state);
                if (toEnd == Double.POSITIVE_INFINITY
                        || counts(end)[state] >= goal.count()
                        || !allowed.test(move, end, state)) {
                    continue;
                }
                if (firstIsBest) {
                    counts(end)[state]++;
                }
                Trail trail = from.trail() == null ? null : from.trail().extend(move, several);
                if (goal.kind() != Goal.Kind.SIMPLE
                        || meetsOnlyNewPlaces(move) && from.place() != goal.start()
                        || trail.isSimpleAfter(from.trail())) {
                    network.expect(end, state);
                    Number cost = move.after(from.cost());
                    agenda.add(new Agenda.Arrival(
                            end, state, cost, from.length() + move.length(), trail, cost.doubleValue() + toEnd));
                }
            }
        }
    }

    /** Spares looking back along the walk, which on a long chain would take quadratic time. */
    private boolean meetsOnlyNewPlaces(Stride move) {
        int known = met.size();
        met.addAll(move.places());
        return met.size() == known + move.places().size() && !move.places().contains(goal.start());
    }

    private int[] counts(KnownNode place) {
        return place.counts(this, resultCounter + 1);
    }
}
