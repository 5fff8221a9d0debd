package org.gcore.runtime.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;

/** The steps of a traversal, read from first to last. */
final class Instructions {
    /** A step, or a form of one, that only TinkerPop runs. */
    static final class Unknown extends RuntimeException {
        Unknown() {
            super(null, null, false, false);
        }
    }

    private final List<Bytecode.Instruction> steps;
    private int next;

    Instructions(Object traversal) {
        steps = as(Bytecode.class, traversal).getStepInstructions();
    }

    static <V> V as(Class<V> type, Object argument) {
        require(type.isInstance(argument));
        return type.cast(argument);
    }

    static String[] strings(Object[] arguments) {
        String[] strings = new String[arguments.length];
        Arrays.setAll(strings, i -> as(String.class, arguments[i]));
        return strings;
    }

    static void require(boolean known) {
        if (!known) {
            throw new Unknown();
        }
    }

    boolean hasNext() {
        return next < steps.size();
    }

    Bytecode.Instruction next() {
        return steps.get(next++);
    }

    /** The arguments of the next step, if it has this name; else null. */
    Object[] take(String name) {
        return hasNext() && steps.get(next).getOperator().equals(name) ? next().getArguments() : null;
    }

    /** The arguments of each by() that comes now. */
    List<Object[]> modulators() {
        List<Object[]> all = new ArrayList<>();
        for (Object[] by = take("by"); by != null; by = take("by")) {
            all.add(by);
        }
        return all;
    }

    List<Bytecode.Instruction> rest() {
        return steps.subList(next, steps.size());
    }

    /** How many results the skip() and limit() that come now let the step before them give. */
    long mostWanted() {
        long skipped = 0;
        for (Bytecode.Instruction step : rest()) {
            if (!Set.of("skip", "limit").contains(step.getOperator())) {
                break;
            }
            skipped += Math.min(Integer.MAX_VALUE, as(Long.class, step.getArguments()[0]));
            if ("limit".equals(step.getOperator())) {
                return skipped;
            }
        }
        return Long.MAX_VALUE;
    }

    /** Whether only the number of results matters from here on, not their order. */
    boolean endsInCount() {
        List<Bytecode.Instruction> rest = rest();
        for (int i = 0; i < rest.size(); i++) {
            String step = rest.get(i).getOperator();
            if ("group".equals(step)) {
                return i + 2 < rest.size()
                        && Stream.of(rest.get(i + 2).getArguments()).anyMatch(Instructions::isCount);
            } else if ("groupCount".equals(step)
                    || "count".equals(step) && rest.get(i).getArguments().length == 0) {
                return true;
            } else if (Set.of("order", "skip", "limit", "sack").contains(step) || Reducer.STEPS.contains(step)) {
                break;
            }
        }
        return false;
    }

    private static boolean isCount(Object traversal) {
        List<Bytecode.Instruction> all = traversal instanceof Bytecode code ? code.getStepInstructions() : List.of();
        return !all.isEmpty() && "count".equals(all.get(all.size() - 1).getOperator());
    }
}
