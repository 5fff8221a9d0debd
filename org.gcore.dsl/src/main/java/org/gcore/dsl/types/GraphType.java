package org.gcore.dsl.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gcore.dsl.syntax.Type;

/** What a graph holds. */
public final class GraphType {
    /** How a type is known, from the least reliable way to the most. A view's is the least of those of its inputs. */
    public enum Basis {
        /** The graph may hold anything more. Such a type only makes proposals. */
        GUESSED,
        /** Read from the data at hand, which a script must not depend on. */
        DATA,
        DECLARED
    }

    public static final GraphType UNKNOWN = new GraphType(ObjectTypes.NONE, Basis.GUESSED);

    private final ObjectTypes objects;
    private final Basis basis;
    private final Map<Type, ObjectTypes> byKind = new ConcurrentHashMap<>();

    GraphType(ObjectTypes objects, Basis basis) {
        this.objects = objects;
        this.basis = basis;
    }

    /** The type of an input graph. */
    public static GraphType of(List<TypeEntry> entries, Basis basis) {
        Object input = new Object();
        ObjectTypes nodes = ObjectTypes.of(entries.stream()
                .filter(entry -> entry.kind() == Type.NODE)
                .map(entry -> type(entry, input, ObjectType.Ends.NONE)));
        Map<List<List<String>>, ObjectTypes> ends = new HashMap<>();
        ObjectTypes links = ObjectTypes.of(entries.stream()
                .filter(entry -> entry.kind() != Type.NODE)
                .map(entry -> type(
                        entry,
                        input,
                        new ObjectType.Ends(
                                ends.computeIfAbsent(entry.source(), nodes::fitting),
                                ends.computeIfAbsent(entry.target(), nodes::fitting),
                                entry.facts()))));
        return new GraphType(nodes.or(links), basis);
    }

    private static ObjectType type(TypeEntry entry, Object input, ObjectType.Ends ends) {
        return new ObjectType(
                entry.kind(),
                new ObjectType.Root(input, entry),
                ObjectType.Labels.exactly(entry.labels()),
                entry.keys(),
                ends,
                entry.count());
    }

    public ObjectTypes objects() {
        return objects;
    }

    public ObjectTypes of(Type kind) {
        return byKind.computeIfAbsent(kind, objects::of);
    }

    public Basis basis() {
        return basis;
    }

    /** Whether the graph holds nothing else. */
    public boolean isComplete() {
        return basis != Basis.GUESSED;
    }

    public boolean hasCounts() {
        return objects.stream().anyMatch(type -> type.count() != TypeEntry.UNCOUNTED);
    }

    static Basis least(Basis one, Basis other) {
        return one.compareTo(other) <= 0 ? one : other;
    }
}
