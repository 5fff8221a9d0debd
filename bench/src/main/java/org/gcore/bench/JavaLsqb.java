package org.gcore.bench;

import static org.apache.tinkerpop.gremlin.structure.Direction.BOTH;
import static org.apache.tinkerpop.gremlin.structure.Direction.IN;
import static org.apache.tinkerpop.gremlin.structure.Direction.OUT;
import static org.gcore.bench.Hops.all;
import static org.gcore.bench.Hops.hop;
import static org.gcore.bench.Hops.sum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** LSQB's patterns as loops over TinkerPop's structure API. */
final class JavaLsqb {
    private static final String[] MESSAGE = {"Post", "Comment"};

    private JavaLsqb() {}

    static long count(String query, GraphTraversalSource g) {
        return switch (query) {
            case "q1" ->
                sum(all(g, "Forum"), forum -> {
                    long tags = sum(
                            hop(forum, OUT, "containerOf", "Post"),
                            post -> sum(
                                    replies(post),
                                    reply -> sum(tags(reply), tag -> size(hop(tag, OUT, "hasType", "TagClass")))));
                    return tags == 0
                            ? 0
                            : tags * sum(hop(forum, OUT, "hasMember", "Person"), member -> homes(member, home -> 1));
                });
            case "q2" ->
                sum(all(g, "Person"), a -> {
                    Set<Vertex> friends = IteratorUtils.set(friends(a).iterator());
                    return sum(
                            hop(a, IN, "hasCreator", "Comment"),
                            comment -> sum(
                                    hop(comment, OUT, "replyOf", "Post"),
                                    post -> sum(hop(post, OUT, "hasCreator"), b -> friends.contains(b) ? 1 : 0)));
                });
            case "q3" ->
                sum(
                        all(g, "Person"),
                        a -> homes(
                                a,
                                home -> sum(
                                        friends(a),
                                        b -> isAt(b, home)
                                                ? sum(
                                                        friends(b),
                                                        c -> isAt(c, home) ? sum(friends(c), d -> d == a ? 1 : 0) : 0)
                                                : 0)));
            case "q4", "q7" ->
                sum(all(g, MESSAGE), message -> {
                    long least = "q7".equals(query) ? 1 : 0;
                    long tags = size(tags(message));
                    return tags == 0
                            ? 0
                            : tags
                                    * size(hop(message, OUT, "hasCreator", "Person"))
                                    * Math.max(least, size(hop(message, IN, "likes", "Person")))
                                    * Math.max(least, size(replies(message)));
                });
            case "q5", "q8" ->
                sum(all(g, "Comment"), comment -> {
                    List<Vertex> own = IteratorUtils.list(tags(comment).iterator());
                    return own.isEmpty()
                            ? 0
                            : sum(
                                    hop(comment, OUT, "replyOf", MESSAGE),
                                    message -> sum(
                                            tags(message),
                                            tag -> !own.contains(tag)
                                                    ? own.size()
                                                    : "q5".equals(query) ? own.size() - 1 : 0));
                });
            case "q6", "q9" -> interestsTwoHopsAway(g, "q9".equals(query));
            default -> throw new IllegalArgumentException("no such query: " + query);
        };
    }

    private static long interestsTwoHopsAway(GraphTraversalSource g, boolean ofStrangers) {
        Map<Vertex, Long> interests = new HashMap<>();
        return sum(all(g, "Person"), a -> {
            Set<Vertex> barred = ofStrangers ? IteratorUtils.set(friends(a).iterator()) : Set.of();
            return sum(
                    friends(a),
                    b -> sum(
                            friends(b),
                            c -> c == a || barred.contains(c)
                                    ? 0
                                    : interests.computeIfAbsent(c, absent -> size(hop(c, OUT, "hasInterest", "Tag")))));
        });
    }

    private static long homes(Vertex person, ToLongFunction<Vertex> count) {
        return sum(hop(person, OUT, "isLocatedIn", "City"), city -> sum(hop(city, OUT, "isPartOf", "Country"), count));
    }

    private static boolean isAt(Vertex person, Vertex home) {
        return homes(person, each -> each == home ? 1 : 0) > 0;
    }

    private static Iterable<Vertex> friends(Vertex person) {
        return hop(person, BOTH, "knows", "Person");
    }

    private static Iterable<Vertex> replies(Vertex message) {
        return hop(message, IN, "replyOf", "Comment");
    }

    private static Iterable<Vertex> tags(Vertex message) {
        return hop(message, OUT, "hasTag", "Tag");
    }

    private static long size(Iterable<Vertex> nodes) {
        return sum(nodes, node -> 1);
    }
}
