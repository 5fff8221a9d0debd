package org.gcore.engine.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gcore.runtime.internal.graph.Attributes;

/** The edges of a format in which ids are optional, and need not tell all edges apart. */
final class Links {
    /** {@code id} is null for none. */
    record Link(Place at, Object id, Object source, Object target, Attributes attributes) {}

    private final List<Link> links = new ArrayList<>();

    void add(Place at, Object id, Object source, Object target, Attributes attributes) {
        links.add(new Link(at, id, source, target, attributes));
    }

    /** The ends, as they are written. */
    Stream<Object> ends() {
        return links.stream().flatMap(link -> Stream.of(link.source, link.target));
    }

    /** {@code nodeId} gives the node that a written end stands for. */
    void addTo(Assembly assembly, UnaryOperator<Object> nodeId) {
        long withId = links.stream().filter(link -> link.id != null).count();
        boolean uniqueOnlyByPair =
                distinct(Link::id) < withId && distinct(link -> List.of(link.source, link.target, link.id)) == withId;
        // NetworkX numbers the edges between each pair of nodes from 0, which says nothing about them.
        boolean counted = uniqueOnlyByPair
                && links.stream().filter(link -> Objects.equals(link.id, 0L)).count()
                        == distinct(link -> List.of(link.source, link.target));
        for (Link link : links) {
            Attributes attributes = link.attributes;
            if (uniqueOnlyByPair && !counted && link.id != null) {
                assembly.warnOnce(link.at, "the ids of edges repeat, so they are kept as the property 'id'");
                attributes = attributes.union(Attributes.of(List.of(), Map.of("id", List.of(link.id))));
            }
            assembly.edge(
                    link.at,
                    uniqueOnlyByPair ? null : link.id,
                    nodeId.apply(link.source),
                    nodeId.apply(link.target),
                    attributes);
        }
    }

    private long distinct(Function<Link, Object> trait) {
        return links.stream()
                .filter(link -> link.id != null)
                .map(trait)
                .distinct()
                .count();
    }
}
