package org.gcore.engine.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.engine.database.DatabaseFailure;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.Requests;
import org.gcore.runtime.internal.value.Types;

/**
 * Asks a database whether it can hold what is to be written. No API tells that, least of all a server's. So a sample of each kind of
 * value is written, read back and dropped, in a request that then fails on purpose, and so is rolled back.
 */
final class Trial {
    private static final String PASSED = "the trial has passed";

    /** The mark of the nodes that are written on trial. */
    private static final String ON_TRIAL = "'trial";

    private record Sample(Write write, String key, Object value) {}

    private final Destination to;
    private final Set<String> sets;

    /** {@code sets} are the keys that some node has several values of. */
    Trial(Destination to, Set<String> sets) {
        this.to = to;
        this.sets = sets;
    }

    /** What needs no database to tell. */
    static void refuseWhatNoneHolds(Contents graph, Collection<Write> writes, Destination to) {
        graph.paths().stream().findFirst().ifPresent(path -> {
            throw to.refusal(
                    "a database holds no stored path, and the result has "
                            + graph.paths().size(),
                    "write -/p/-> without @, for a path's nodes and edges",
                    null);
        });
        for (Write write : writes) {
            Stream.concat(write.values.keySet().stream(), Stream.of(write.object.label()))
                    .filter(name -> name.isEmpty() || Graph.Hidden.isHidden(name))
                    .forEach(name -> {
                        throw to.refusal(
                                write + " has the label or key '" + name + "', which TinkerPop keeps for itself",
                                "rename it",
                                null);
                    });
            write.values.forEach((key, values) -> {
                if (write.isEdge() && values.size() > 1) {
                    throw to.refusal(
                            write + " has several values of '" + key + "', and an edge of a database holds one",
                            "aggregate them, as with GROUP_CONCAT",
                            null);
                }
            });
        }
    }

    void run(Collection<Write> writes) {
        // For each key, and each label and type that it comes with, the longest value.
        Map<String, Map<List<Object>, Sample>> samples = new TreeMap<>();
        for (Write write : writes) {
            Map<String, List<Object>> values = new HashMap<>(write.values);
            if (write.isNew()) {
                values.put(Destination.MARK, List.of(ON_TRIAL));
            }
            values.forEach((key, all) -> all.forEach(value -> samples.computeIfAbsent(
                            key, absent -> new LinkedHashMap<>())
                    .merge(
                            List.of(write.isEdge(), write.object.label(), value.getClass()),
                            new Sample(write, key, value),
                            (one, other) -> Requests.bytes(one.value) < Requests.bytes(other.value) ? other : one)));
        }
        samples.forEach((key, own) -> {
            // JanusGraph has one name space for keys and the labels of edges.
            Stream<Sample> namesakes = samples.getOrDefault(Destination.MARK, Map.of()).values().stream()
                    .filter(each ->
                            each.write.isEdge() && each.write.object.label().equals(key));
            Requests.split(
                            Stream.concat(namesakes, own.values().stream()).toList(),
                            each -> each.write.bytes() + 2 * Requests.bytes(each.value))
                    .forEach(some -> attempt(key, some));
        });
    }

    private void attempt(String key, List<Sample> samples) {
        try {
            to.g()
                    .inject(0)
                    .union(samples.stream().map(this::written).toArray(GraphStore::traversals))
                    .count()
                    .fail(PASSED)
                    .toList();
        } catch (RuntimeException outcome) {
            to.endTransaction(false);
            if (to.isSqlg()) {
                // A new column commits what came before it.
                to.g().V().has(Destination.MARK, ON_TRIAL).drop().iterate();
                to.endTransaction(true);
            }
            if (!DatabaseFailure.reason(outcome).contains(PASSED)) {
                DatabaseFailure server = ExceptionUtils.throwableOfType(outcome, DatabaseFailure.class);
                String types = samples.stream()
                        .filter(each -> each.key.equals(key))
                        .map(each -> Types.scalarName(each.value))
                        .distinct()
                        .collect(Collectors.joining(" and "));
                throw to.refusal(
                        "the database does not take the key '" + key + "' with "
                                + (sets.contains(key) ? "several " : "") + types + " values: "
                                + DatabaseFailure.reason(outcome),
                        server != null && server.hint() != null
                                ? server.hint()
                                : "CAST or rename it, or change the database's schema",
                        outcome);
            }
        }
    }

    private static GraphTraversal<Object, Vertex> node(Write write) {
        return __.addV(write.object.label()).property(Destination.MARK, ON_TRIAL);
    }

    private Traversal<Object, Object> written(Sample sample) {
        Write write = sample.write;
        Object value = Write.stored(sample.value);
        Traversal<?, ?> changed = __.not(__.values(sample.key).is(value)).fail("it reads back as another value");
        GraphTraversal<Object, Vertex> made = write.isEdge()
                ? node(write.source)
                        .as("from")
                        .sideEffect(node(write.target)
                                .sideEffect(__.addE(write.object.label())
                                        .from("from")
                                        .property(sample.key, value)
                                        .sideEffect(changed))
                                .drop())
                : node(write)
                        .property(GraphStore.cardinality(sets, sample.key), sample.key, value)
                        .sideEffect(changed);
        return made.drop().constant(0);
    }
}
