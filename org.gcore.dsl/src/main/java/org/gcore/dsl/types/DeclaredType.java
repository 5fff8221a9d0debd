package org.gcore.dsl.types;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.model.KeyDeclaration;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.model.TypeElement;
import org.gcore.dsl.model.TypeLink;
import org.gcore.dsl.model.TypePattern;
import org.gcore.dsl.model.ValueRange;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.syntax.Syntax;

/** A GRAPH TYPE statement, read. It knows where each of its facts is written. */
public final class DeclaredType {
    private final TypeDeclaration declaration;
    private final List<TypeEntry> entries;
    private final Map<TypeEntry, TypePattern> patterns = new IdentityHashMap<>();
    private final GraphType type;

    public DeclaredType(TypeDeclaration declaration) {
        this.declaration = declaration;
        entries = declaration.getMembers().stream().map(this::read).toList();
        type = GraphType.of(entries, GraphType.Basis.DECLARED);
    }

    public TypeDeclaration declaration() {
        return declaration;
    }

    public List<TypeEntry> entries() {
        return entries;
    }

    public GraphType type() {
        return type;
    }

    /** The start of the statement. */
    public Region region() {
        return new Region(Source.of(declaration), Region.of(declaration).offset(), "GRAPH".length());
    }

    public TypePattern pattern(TypeEntry entry) {
        return patterns.get(entry);
    }

    /** The node or link that declares these objects, or those that a view made them from; empty for another graph's. */
    public Optional<TypeElement> element(ObjectType objects) {
        return Optional.ofNullable(patterns.get(objects.root.entry())).map(DeclaredType::element);
    }

    /** The node or link that the pattern declares. */
    public static TypeElement element(TypePattern pattern) {
        return pattern.getLink() == null ? pattern.getNodes().get(0) : pattern.getLink();
    }

    public static Optional<KeyDeclaration> key(TypeElement element, String name) {
        return element.getKeys().stream()
                .filter(key -> key.getKey().equals(name))
                .findFirst();
    }

    public Region region(TypeEntry entry, EdgeFact fact) {
        return Region.of(pattern(entry).getFacts().stream()
                .filter(written -> EdgeFact.of(written) == fact)
                .findFirst()
                .orElseThrow());
    }

    private TypeEntry read(TypePattern pattern) {
        TypeLink link = pattern.getLink();
        int source = link != null && link.isLeft() ? 1 : 0;
        Map<String, KeyType> keys = new TreeMap<>();
        element(pattern).getKeys().forEach(key -> keys.putIfAbsent(key.getKey(), read(key)));
        TypeEntry entry = new TypeEntry(
                Origins.kind(element(pattern)),
                Syntax.choices(element(pattern).getLabels()).stream()
                        .flatMap(List::stream)
                        .distinct()
                        .sorted()
                        .toList(),
                keys,
                link == null
                        ? List.of()
                        : Syntax.choices(pattern.getNodes().get(source).getLabels()),
                link == null
                        ? List.of()
                        : Syntax.choices(pattern.getNodes().get(1 - source).getLabels()),
                pattern.getFacts().stream().map(EdgeFact::of).collect(Collectors.toSet()),
                count(pattern.getCount()));
        patterns.put(entry, pattern);
        return entry;
    }

    private static KeyType read(KeyDeclaration key) {
        return new KeyType(
                key.getTypes().stream()
                        .map(name -> DataType.named(name).orElse(DataType.ANY))
                        .collect(Collectors.toSet()),
                !key.isOptional(),
                key.isSeveral(),
                key.isUnique(),
                range(key.getRange()),
                count(key.getCount()),
                count(key.getDistinct()));
    }

    private static long count(Long written) {
        return written == null ? TypeEntry.UNCOUNTED : written;
    }

    public static Interval range(ValueRange written) {
        return written == null
                ? Interval.ALL
                : new Interval(
                        written.isNegativeLow() ? -written.getLow() : written.getLow(),
                        written.isNegativeHigh() ? -written.getHigh() : written.getHigh());
    }
}
