package org.gcore.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.FetchedValues;

/** Runs a subquery for a batch of outer rows at once: one time for each distinct binding of the shared variables. */
final class Subquery implements Function<List<Row>, Iterator<Row>> {
    private final String variable;
    private final List<String> shared;
    private final UnaryOperator<Rows> query;
    private final Function<Iterator<Row>, Object> answer;

    /** The last batch's answers, so that a subquery that shares nothing runs once in all. */
    private Map<Object, Object> known = new HashMap<>();

    Subquery(String variable, List<String> shared, UnaryOperator<Rows> query, Function<Iterator<Row>, Object> answer) {
        this.variable = variable;
        this.shared = shared;
        this.query = query;
        this.answer = answer;
    }

    @Override
    public Iterator<Row> apply(List<Row> batch) {
        Map<Object, Object> answers = new HashMap<>();
        Map<Object, Row> open = new LinkedHashMap<>();
        List<Object> keys = keys(batch, shared);
        for (int i = 0; i < batch.size(); i++) {
            Object key = keys.get(i);
            if (known.containsKey(key)) {
                answers.put(key, known.get(key));
            } else {
                open.putIfAbsent(key, batch.get(i));
            }
        }
        Iterator<Object> found = answers(List.copyOf(open.values())).iterator();
        open.keySet().forEach(key -> answers.put(key, found.next()));
        known = answers;
        Iterator<Object> key = keys.iterator();
        return IteratorUtils.map(batch.iterator(), row -> row.with(variable, answers.get(key.next())));
    }

    /** An answer or a failure for each row. A failure of the batch is narrowed down to its rows by halving. */
    private List<Object> answers(List<Row> outer) {
        List<Object> answers = new ArrayList<>();
        try {
            if (outer.size() == 1) {
                // Straight from the stream, so that EXISTS stops at the first row.
                answers.add(answer.apply(query.apply(outer.get(0).rows(shared)).candidates()));
            } else if (!outer.isEmpty()) {
                run(outer, shared, query, Subquery::addIfTelling).forEach(found -> answers.add(answerOrFailure(found)));
            }
        } catch (QueryException failure) {
            if (outer.size() == 1) {
                return List.of(failure);
            }
            answers.addAll(answers(outer.subList(0, outer.size() / 2)));
            answers.addAll(answers(outer.subList(outer.size() / 2, outer.size())));
        }
        return answers;
    }

    /** An answer needs two rows at most, and among them a sound one if there is any. */
    private static void addIfTelling(List<Row> found, Row row) {
        if (found.size() < 2) {
            found.add(row);
        } else if (found.get(0).fault != null && row.fault == null) {
            found.set(0, row);
        }
    }

    private Object answerOrFailure(List<Row> found) {
        try {
            return answer.apply(found.iterator());
        } catch (QueryException failure) {
            return failure;
        }
    }

    /** Joins each row with those that the block gives for it. With {@code optional}, a row for which it gives none stays. */
    static Iterator<Row> extend(List<Row> batch, List<String> shared, UnaryOperator<Rows> block, boolean optional) {
        if (batch.size() == 1 && !optional) {
            return IteratorUtils.map(block.apply(batch.get(0).rows(shared)).matches(), batch.get(0)::merge);
        }
        Map<Object, Integer> indexes = new HashMap<>();
        List<Row> outer = new ArrayList<>();
        List<Object> keys = keys(batch, shared);
        for (int i = 0; i < batch.size(); i++) {
            if (indexes.putIfAbsent(keys.get(i), outer.size()) == null) {
                outer.add(batch.get(i));
            }
        }
        List<List<Row>> found = run(outer, shared, block);
        Iterator<Object> key = keys.iterator();
        return IteratorUtils.flatMap(batch.iterator(), row -> {
            List<Row> matches = found.get(indexes.get(key.next()));
            return matches.isEmpty() && optional
                    ? List.of(row).iterator()
                    : IteratorUtils.map(matches.iterator(), row::merge);
        });
    }

    /** The query's rows for each of the outer rows. */
    static List<List<Row>> run(List<Row> outer, List<String> shared, UnaryOperator<Rows> query) {
        return run(outer, shared, query, List::add);
    }

    private static List<List<Row>> run(
            List<Row> outer, List<String> shared, UnaryOperator<Rows> query, BiConsumer<List<Row>, Row> add) {
        List<Row> seeds = new ArrayList<>();
        List<List<Row>> found = new ArrayList<>();
        for (Row row : outer) {
            seeds.add(row.seed(shared, seeds.size()));
            found.add(new ArrayList<>());
        }
        query.apply(Rows.seeded(seeds)).candidates().forEachRemaining(row -> add.accept(found.get(row.origin), row));
        return found;
    }

    private static List<Object> keys(List<Row> batch, List<String> shared) {
        return batch.stream().map(row -> exactKey(row, shared)).toList();
    }

    /** Unlike a value's key, this tells 1 from 1.0, and one node in two graphs: a subquery can. */
    static Object exactKey(Row row, List<String> shared) {
        List<Object> key = new ArrayList<>();
        for (String name : shared) {
            Object value = row.peek(name);
            key.add(value instanceof Set<?> set ? List.of(Set.class, List.copyOf(set)) : value);
            key.add(
                    value instanceof Attributed object
                            ? object.attributes()
                            : value instanceof FetchedValues.Owner fetched ? fetched.origin() : null);
        }
        return key;
    }

    /** One sound row decides, whatever the others raised. */
    static boolean hasRow(Iterator<Row> rows) {
        QueryException fault = null;
        while (rows.hasNext()) {
            fault = rows.next().fault;
            if (fault == null) {
                return true;
            }
        }
        if (fault != null) {
            throw fault;
        }
        return false;
    }

    static Object cell(Iterator<Row> rows, String variable, String place) {
        Object cell = rows.hasNext() ? rows.next().settled().get(variable) : null;
        if (rows.hasNext()) {
            rows.next().settled();
            throw new QueryException(place, "this table is used as a value, but has more than one row");
        }
        return cell;
    }
}
