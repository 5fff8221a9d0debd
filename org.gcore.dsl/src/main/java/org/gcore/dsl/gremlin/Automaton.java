package org.gcore.dsl.gremlin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Variable;

/**
 * The position automaton of a regex. It starts in state 0, and each other state is entered by one step: an edge, a PATH clause's
 * match, or a node test.
 */
final class Automaton {
    /** Each state is a branch of the script. */
    private static final int MOST_STATES = 64;

    record State(long number, RegexPlan step, SortedSet<Long> before) {}

    private record Part(boolean optional, List<State> first, List<Long> last) {}

    final List<State> states = new ArrayList<>();
    final SortedSet<Long> accepting = new TreeSet<>();
    private final Variable path;

    /** With {@code cycle}, it takes only the walks that have an edge. */
    Automaton(RegexPlan regex, boolean cycle, Variable path) {
        this.path = path;
        Part whole = then(new Part(false, List.of(), List.of(0L)), part(regex));
        accepting.addAll(whole.last);
        if (cycle) {
            requireEdge();
        }
    }

    /** Whether every way to take the step has an edge. */
    static boolean moves(RegexPlan step) {
        return step instanceof RegexPlan.Segment segment
                ? segment.walk().stream()
                        .anyMatch(part ->
                                part instanceof Expr.Ref ref && ref.variable().kind() == Variable.Kind.EDGE)
                : !(step instanceof RegexPlan.NodeTest);
    }

    /** Refuses a step that may or may not have an edge. */
    void requireSureSteps() {
        if (states.stream().anyMatch(state -> state.step instanceof RegexPlan.Segment && !moves(state.step))) {
            throw new NoGremlinForm(
                    path,
                    "Gremlin cannot search this path over a PATH clause that may have no edge",
                    "give the clause an edge");
        }
    }

    /** The tests before the first edge get states of their own, which do not accept. */
    private void requireEdge() {
        requireSureSteps();
        accepting.remove(0L);
        Map<Long, State> unmoved = new LinkedHashMap<>();
        List<State> all = List.copyOf(states);
        all.stream().filter(state -> !moves(state.step)).forEach(test -> unmoved.put(test.number, add(test.step)));
        for (State state : all) {
            List<Long> early = state.before.stream()
                    .filter(unmoved::containsKey)
                    .map(test -> unmoved.get(test).number)
                    .toList();
            State entered = unmoved.getOrDefault(state.number, state);
            entered.before.addAll(early);
            if (state.before.remove(0L)) {
                entered.before.add(0L);
            }
        }
        states.removeIf(state -> state.before.isEmpty());
    }

    private Part part(RegexPlan regex) {
        if (regex instanceof RegexPlan.RepeatGiven given) {
            throw new NoGremlinForm(
                    given.place(),
                    "Gremlin takes a parameter only as the upper bound of one step that is the whole regex",
                    "write the bound as a number");
        } else if (regex instanceof RegexPlan.Both both) {
            return product(new Automaton(both.leader(), false, path), new Automaton(both.follower(), false, path));
        } else if (regex instanceof RegexPlan.Repeat repeat) {
            return repeat(repeat);
        } else if (regex instanceof RegexPlan.Either) {
            return regex.parts().stream()
                    .map(this::part)
                    .reduce((a, b) -> new Part(a.optional || b.optional, both(a.first, b.first), both(a.last, b.last)))
                    .orElseThrow();
        } else if (!regex.parts().isEmpty()) {
            return regex.parts().stream()
                    .map(this::part)
                    .reduce(Automaton::then)
                    .orElseThrow();
        }
        State state = add(regex);
        return new Part(false, List.of(state), List.of(state.number));
    }

    /** A state for each pair of states, and for each step that enters it: a test of either side, or an edge of both. */
    private Part product(Automaton leader, Automaton follower) {
        record Entry(long leader, long follower, RegexPlan step) {}
        Map<Entry, State> entered = new LinkedHashMap<>();
        Deque<Entry> open = new ArrayDeque<>(List.of(new Entry(0, 0, null)));
        List<State> first = new ArrayList<>();
        while (!open.isEmpty()) {
            Entry at = open.poll();
            List<Entry> next = new ArrayList<>();
            leader.after(at.leader, false).forEach(test -> next.add(new Entry(test.number, at.follower, test.step)));
            follower.after(at.follower, false).forEach(test -> next.add(new Entry(at.leader, test.number, test.step)));
            leader.after(at.leader, true)
                    .forEach(one -> follower.after(at.follower, true)
                            .forEach(other -> next.add(
                                    new Entry(one.number, other.number, new RegexPlan.Both(one.step, other.step)))));
            for (Entry entry : next) {
                if (!entered.containsKey(entry)) {
                    entered.put(entry, add(entry.step));
                    open.add(entry);
                }
                if (at.step == null) {
                    first.add(entered.get(entry));
                } else {
                    entered.get(entry).before.add(entered.get(at).number);
                }
            }
        }
        return new Part(
                leader.accepting.contains(0L) && follower.accepting.contains(0L),
                first,
                entered.entrySet().stream()
                        .filter(each -> leader.accepting.contains(each.getKey().leader)
                                && follower.accepting.contains(each.getKey().follower))
                        .map(each -> each.getValue().number)
                        .toList());
    }

    private Stream<State> after(long number, boolean withEdge) {
        return states.stream()
                .filter(state -> state.before.contains(number) && withEdge != state.step instanceof RegexPlan.NodeTest);
    }

    private Part repeat(RegexPlan.Repeat repeat) {
        Part rest = new Part(true, List.of(), List.of());
        int copies = repeat.max() == null ? Math.max(1, repeat.min()) : repeat.max();
        for (int copy = copies; copy > 0; copy--) {
            Part one = part(repeat.part());
            if (repeat.max() == null && copy == copies) {
                then(one, one);
            }
            rest = then(one, rest);
            rest = copy > repeat.min() ? new Part(true, rest.first, rest.last) : rest;
        }
        return rest;
    }

    private static Part then(Part one, Part other) {
        other.first.forEach(state -> state.before.addAll(one.last));
        return new Part(
                one.optional && other.optional,
                one.optional ? both(one.first, other.first) : one.first,
                other.optional ? both(one.last, other.last) : other.last);
    }

    private State add(RegexPlan step) {
        if (states.size() == MOST_STATES) {
            throw tooLarge(path);
        }
        states.add(new State(states.size() + 1L, step, new TreeSet<>()));
        return states.get(states.size() - 1);
    }

    private static NoGremlinForm tooLarge(Variable path) {
        return new NoGremlinForm(
                path,
                "this regex has more than " + MOST_STATES + " steps once its bounds are written out",
                "use smaller bounds, or none");
    }

    /** Refuses a regex that has too many steps once its bounds are written out. */
    static void requireSmall(RegexPlan regex, Variable path) {
        new Automaton(regex, false, path);
    }

    private static <T> List<T> both(List<T> one, List<T> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
