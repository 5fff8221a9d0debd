package org.gcore.runtime.internal.direct;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.gcore.runtime.internal.value.Keys;

/** count(), and the groupings. */
final class Counts {
    private final PipeBuilder builder;
    private final Merge merge;

    Counts(PipeBuilder builder, Merge merge) {
        this.builder = builder;
        this.merge = merge;
    }

    Object all(Pipe source) {
        long count = 0;
        while (source.next() != Pipe.END) {
            count = Math.addExact(count, Merge.rows(merge));
        }
        return count;
    }

    /** groupCount().by(key), or group().by(key).by(a traversal that ends in count() or another reduction), unfolded. */
    Function<Pipe, Iterator<?>> grouped(boolean hasValue, List<Object[]> modulators) {
        Instructions.require(modulators.size() == (hasValue ? 2 : 1) && (!hasValue || modulators.get(1).length == 1));
        UnaryOperator<Object> keys = builder.by(modulators.get(0));
        List<Bytecode.Instruction> steps =
                new ArrayList<>(hasValue ? new Instructions(modulators.get(1)[0]).rest() : List.of());
        String reduction = Reducer.STEPS.stream()
                .filter(name -> removeLast(steps, name))
                .findFirst()
                .orElse(null);
        Instructions.require(!hasValue || reduction != null || removeLast(steps, "count"));
        boolean distinct = removeLast(steps, "dedup");
        Bytecode members = new Bytecode();
        for (Bytecode.Instruction step : steps) {
            // Those would work on a whole group.
            Instructions.require(
                    !Set.of("dedup", "order", "skip", "limit", "count").contains(step.getOperator())
                            && !Reducer.STEPS.contains(step.getOperator()));
            members.addStep(step.getOperator(), step.getArguments());
        }
        Branch counted = builder.child(members);
        Instructions.require(reduction == null || !distinct && merge == null);
        return source ->
                reduction == null ? group(source, keys, counted, distinct) : reduce(source, keys, counted, reduction);
    }

    private static Iterator<?> reduce(Pipe source, UnaryOperator<Object> keys, Branch values, String reduction) {
        Map<Object, Reducer> groups = new LinkedHashMap<>();
        for (Object input = source.next(); input != Pipe.END; input = source.next()) {
            Object key = Cells.key(keys.apply(input));
            if (key != Pipe.END) {
                Reducer group = groups.computeIfAbsent(key, absent -> new Reducer(reduction));
                for (Object value = values.first(input); value != Pipe.END; value = values.next()) {
                    group.add(value);
                }
            }
        }
        return groups.entrySet().stream()
                .map(group -> new AbstractMap.SimpleImmutableEntry<>(
                        Cells.ofKey(group.getKey()), group.getValue().result()))
                .filter(group -> group.getValue() != Pipe.END)
                .iterator();
    }

    private Iterator<?> group(Pipe source, UnaryOperator<Object> keys, Branch counted, boolean distinct) {
        Tally tally = new Tally();
        Set<Object> seen = new HashSet<>();
        for (Object input = source.next(); input != Pipe.END; input = source.next()) {
            Object key = Cells.key(keys.apply(input));
            if (key != Pipe.END) {
                long count = 0;
                for (Object member = counted.first(input); member != Pipe.END; member = counted.next()) {
                    count += !distinct || seen.add(Keys.tuple(key, member)) ? 1 : 0;
                }
                tally.add(key, distinct ? count : Math.multiplyExact(count, Merge.rows(merge)));
            }
        }
        return tally.counts();
    }

    private static boolean removeLast(List<Bytecode.Instruction> steps, String name) {
        int last = steps.size() - 1;
        boolean found = last >= 0
                && steps.get(last).getOperator().equals(name)
                && steps.get(last).getArguments().length == 0;
        if (found) {
            steps.remove(last);
        }
        return found;
    }
}
