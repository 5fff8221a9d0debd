package org.gcore.engine.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.graph.Requests;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Types;

/** Finds the objects of a result in the database: by their ids if they came from it, and else by the marks of an earlier run. */
final class Twins {
    /** Without an index, each look-up of marks is a scan. Beyond this many, one scan may take their place. */
    private static final int MOST_LOOK_UPS = 2;

    /** A scan that takes this many times as long as a look-up shows that there is an index. */
    private static final int INDEXED = 10;

    private final Destination to;
    private final GraphTraversalSource g;
    private final Origin origin;

    Twins(Destination to, Origin origin) {
        this.to = to;
        this.g = to.g();
        this.origin = origin;
    }

    void ofNodes(Collection<Write> nodes) {
        byIds(nodes, g::V);
        Map<Object, Write> open =
                nodes.stream().filter(Write::isNew).collect(Collectors.toMap(each -> each.mark, each -> each));
        List<List<Object>> parts = Requests.split(open.keySet(), Requests::bytes);
        Stream<GraphTraversal<Vertex, Vertex>> marked = parts.size() > MOST_LOOK_UPS && !hasIndex()
                ? Stream.of(g.V().has(Destination.MARK))
                : parts.stream().map(marks -> g.V().has(Destination.MARK, P.within(marks)));
        Map<Object, Write> found = new HashMap<>();
        marked.forEach(some -> some.project("id", "mark")
                .by(T.id)
                .by(Destination.MARK)
                .forEachRemaining(row -> Optional.ofNullable(open.get(row.get("mark")))
                        .ifPresent(node -> found.put(row.get("id"), node))));
        read(found, g::V, (node, row) -> true);
    }

    /** No API tells. A wrong guess costs only time. */
    private boolean hasIndex() {
        long start = System.nanoTime();
        g.V().has(Destination.MARK, "").hasNext();
        long lookedUp = System.nanoTime();
        long limit = INDEXED * (1 + TimeUnit.NANOSECONDS.toMillis(lookedUp - start));
        g.V().timeLimit(limit).has(Destination.MARK, "").hasNext();
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lookedUp) >= limit;
    }

    /** After the nodes. */
    void ofEdges(Collection<Write> edges) {
        List<Write> between = edges.stream()
                .filter(each -> !each.source.isNew() && !each.target.isNew())
                .toList();
        byIds(
                between.stream()
                        .filter(each -> Stream.of(each.source, each.target)
                                .allMatch(end -> Types.normal(end.storedId).equals(Elements.id(end.object))))
                        .toList(),
                g::E);
        Map<List<Object>, Write> open = between.stream()
                .filter(Write::isNew)
                .collect(Collectors.toMap(
                        each -> List.of(each.mark, each.source.storedId, each.target.storedId), each -> each));
        Map<Object, Write> found = new HashMap<>();
        Requests.byIds(
                        open.values().stream()
                                .map(each -> each.source.storedId)
                                .distinct()
                                .toList(),
                        ids -> g.V(ids)
                                .outE()
                                .has(Destination.MARK)
                                .project("id", "mark", "from", "to")
                                .by(T.id)
                                .by(Destination.MARK)
                                .by(__.outV().id())
                                .by(__.inV().id()))
                .forEachRemaining(result -> {
                    Map<?, ?> row = (Map<?, ?>) result;
                    Optional.ofNullable(open.get(List.of(row.get("mark"), row.get("from"), row.get("to"))))
                            .ifPresent(edge -> found.put(row.get("id"), edge));
                });
        read(found, g::E, (edge, row) -> true);
    }

    private void byIds(Collection<Write> writes, Function<Object[], GraphTraversal<?, ? extends Element>> lookUp) {
        Map<Boolean, Map<Object, Write>> byDoubt = writes.stream()
                .filter(each -> origin.mayBeTheDatabase(each.object))
                .collect(Collectors.partitioningBy(
                        each -> origin.mayBeAnother(each.object),
                        Collectors.toMap(each -> each.object.id(), each -> each)));
        // Under a name, only the objects that have it already stay in place.
        BiPredicate<Write, Map<?, ?>> inPlace = (write, row) -> to.partition() == null
                || Values.members(((Map<?, ?>) row.get("values")).get(to.partitionKey()))
                        .contains(to.partition());
        read(byDoubt.get(false), lookUp, inPlace);
        try {
            read(byDoubt.get(true), lookUp, inPlace.and(Twins::hasItsLabels));
        } catch (RuntimeException foreignIds) {
            // Some providers refuse an id that is not of their own form.
            Lazy.stopIfInterrupted();
        }
    }

    /** Compares the objects with those that the database has under these ids. */
    private void read(
            Map<Object, Write> writes,
            Function<Object[], GraphTraversal<?, ? extends Element>> lookUp,
            BiPredicate<Write, Map<?, ?>> isIt) {
        String[] keys = Stream.concat(
                        Stream.of(Destination.MARK),
                        writes.values().stream().flatMap(each -> each.values.keySet().stream()))
                .distinct()
                .toArray(String[]::new);
        Map<Object, Write> byId = new HashMap<>();
        writes.forEach((id, write) -> byId.put(Types.normal(id), write));
        Requests.byIds(
                        writes.keySet(),
                        ids -> lookUp.apply(ids)
                                .project("id", "label", "values")
                                .by(T.id)
                                .by(T.label)
                                .by(__.valueMap(keys)))
                .forEachRemaining(result -> {
                    Map<?, ?> row = (Map<?, ?>) result;
                    Write write = byId.get(Types.normal(row.get("id")));
                    if (write != null && isIt.test(write, row)) {
                        if (!hasItsLabels(write, row)) {
                            throw to.refusal(
                                    write + " has the label " + row.get("label") + " there and " + write.object.label()
                                            + " here, and a database cannot change a label",
                                    "build a copy, as in (x = n); or keep two graphs apart with --into NAME=DATABASE and --partition-key",
                                    null);
                        }
                        write.foundAs(row.get("id"), (Map<?, ?>) row.get("values"));
                    }
                });
    }

    private static boolean hasItsLabels(Write write, Map<?, ?> row) {
        return Elements.labelsOf((String) row.get("label")).equals(Elements.labelsOf(write.object.label()));
    }
}
