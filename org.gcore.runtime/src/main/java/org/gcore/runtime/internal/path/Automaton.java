package org.gcore.runtime.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A regex as a nondeterministic automaton: Thompson's construction, with the empty transitions followed on demand. */
public final class Automaton {
    public static final int START = 0;
    private static final int END = 1;

    /** A part of a regex, which adds itself between two states. It adds no way into the first or out of the second. */
    public interface Fragment {
        void build(Automaton automaton, int from, int to);
    }

    /** {@code step} is an index into {@link #steps()}. */
    record Transition(int step, int target) {}

    private static final class State {
        final List<Transition> own = new ArrayList<>();
        final List<Integer> empty = new ArrayList<>();
        List<Transition> transitions;
        boolean accepting;
    }

    private final List<State> states = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private Map<Integer, List<Transition>> reversed;

    public Automaton(Fragment regex) {
        regex.build(this, newState(), newState());
    }

    /** The states to which a step can lead. */
    List<Integer> statesAfter(int step) {
        return states.stream()
                .flatMap(state -> state.own.stream())
                .filter(transition -> transition.step == step)
                .map(Transition::target)
                .distinct()
                .toList();
    }

    public static Fragment step(Step step) {
        return (automaton, from, to) -> {
            if (!automaton.steps.contains(step)) {
                automaton.steps.add(step);
            }
            automaton.states.get(from).own.add(new Transition(automaton.steps.indexOf(step), to));
        };
    }

    public static Fragment sequence(List<Fragment> parts) {
        return (automaton, from, to) -> {
            int state = from;
            for (Fragment part : parts) {
                state = automaton.after(state, part);
            }
            automaton.skip(state, to);
        };
    }

    public static Fragment either(List<Fragment> choices) {
        return (automaton, from, to) -> choices.forEach(choice -> choice.build(automaton, from, to));
    }

    public static Fragment atLeast(Fragment part, int min) {
        return (automaton, from, to) -> {
            int loop = automaton.newState();
            sequence(Collections.nCopies(Math.max(0, min - 1), part)).build(automaton, from, loop);
            int again = automaton.after(loop, part);
            automaton.skip(again, loop);
            automaton.skip(min == 0 ? loop : again, to);
        };
    }

    public static Fragment times(Fragment part, int min, int max) {
        return (automaton, from, to) -> {
            int state = from;
            for (int taken = 0; taken < max; taken++) {
                if (taken >= min) {
                    automaton.skip(state, to);
                }
                state = automaton.after(state, part);
            }
            automaton.skip(state, to);
        };
    }

    public List<Step> steps() {
        return steps;
    }

    /** At least 1. */
    public long transitionCount() {
        return Math.max(1, states.stream().mapToLong(state -> state.own.size()).sum());
    }

    int size() {
        return states.size();
    }

    List<Transition> transitions(int state) {
        return closed(state).transitions;
    }

    boolean accepts(int state) {
        return closed(state).accepting;
    }

    /** The start, and the states that a step leads to: a search is in no other. */
    IntStream reachedStates() {
        return IntStream.concat(
                        IntStream.of(START),
                        states.stream().flatMap(state -> state.own.stream()).mapToInt(Transition::target))
                .distinct();
    }

    IntStream acceptingStates() {
        return reachedStates().filter(this::accepts);
    }

    /** Each with the state that it comes from as its target. */
    List<Transition> transitionsInto(int state) {
        if (reversed == null) {
            reversed = new HashMap<>();
            reachedStates()
                    .forEach(from -> transitions(from)
                            .forEach(way -> reversed.computeIfAbsent(way.target, absent -> new ArrayList<>())
                                    .add(new Transition(way.step, from))));
        }
        return reversed.getOrDefault(state, List.of());
    }

    private State closed(int index) {
        State state = states.get(index);
        if (state.transitions == null) {
            Set<Transition> transitions = new LinkedHashSet<>();
            Set<Integer> seen = new HashSet<>(List.of(index));
            Deque<Integer> open = new ArrayDeque<>(seen);
            while (!open.isEmpty()) {
                State next = states.get(open.poll());
                transitions.addAll(next.own);
                next.empty.stream().filter(seen::add).forEach(open::add);
            }
            state.accepting = seen.contains(END);
            state.transitions = List.copyOf(transitions);
        }
        return state;
    }

    private int after(int from, Fragment part) {
        int to = newState();
        part.build(this, from, to);
        return to;
    }

    void skip(int from, int to) {
        states.get(from).empty.add(to);
    }

    int newState() {
        states.add(new State());
        return states.size() - 1;
    }
}
