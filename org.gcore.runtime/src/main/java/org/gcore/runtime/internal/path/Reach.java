package org.gcore.runtime.internal.path;

import java.util.ArrayDeque;
import java.util.Deque;
import org.gcore.runtime.internal.Lazy;

/** Breadth-first search over edges in memory, where only ends and distances are asked for. It reads no edge and keeps no move. */
final class Reach {
    private final Network network;
    private final Automaton automaton;
    private final Goal goal;
    private final Deque<Agenda.Arrival> open = new ArrayDeque<>();

    private int openEnds;

    Reach(Network network, Goal goal) {
        this.network = network;
        this.automaton = network.automaton();
        this.goal = goal;

        openEnds = goal.ends() == null ? Integer.MAX_VALUE : goal.ends().size();
        open.add(new Agenda.Arrival(goal.start(), Automaton.START, 0L, 0, null, 0));
    }

    static boolean serves(Network network, Goal goal) {
        return network.countsEdgesInMemory()
                && goal.count() == 1
                && !goal.needsWalks()
                && (goal.ends() == null || goal.ends().size() > 1);
    }

    /** Null when there is no more. */
    Found next() {
        while (openEnds > 0 && !open.isEmpty()) {
            Agenda.Arrival at = open.poll();
            extend(at);
            // The start is not marked, so a cycle can come back to it.
            if (automaton.accepts(at.state())
                    && (at.length() > 0 || !goal.needsEdge())
                    && (goal.ends() == null || goal.ends().contains(at.place()))
                    && mark(at.place(), automaton.size())) {
                openEnds--;
                return new Found(at.place(), (long) at.length(), at.length(), null, null);
            }
        }
        return null;
    }

    private void extend(Agenda.Arrival from) {
        Lazy.stopIfInterrupted();
        for (Automaton.Transition transition : automaton.transitions(from.state())) {
            for (KnownNode end : network.neighbours(from.place(), transition.step())) {
                if (mark(end, transition.target())) {
                    open.add(new Agenda.Arrival(end, transition.target(), null, from.length() + 1, null, 0));
                }
            }
        }
    }

    /** Whether this is the first time. The counter after the states' is for results. */
    private boolean mark(KnownNode place, int counter) {
        return place.counts(this, automaton.size() + 1)[counter]++ == 0;
    }
}
