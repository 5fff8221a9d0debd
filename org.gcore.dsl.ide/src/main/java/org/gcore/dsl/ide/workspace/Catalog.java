package org.gcore.dsl.ide.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SetOperator;
import org.gcore.dsl.model.When;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.validation.Schema;
import org.gcore.engine.Location;
import org.gcore.engine.SourceTree;

/** The schemas of a source's graphs, as far as they are known now: read from the data, or worked out for a view. */
public final class Catalog {
    private final Model model;
    private final Names names;
    private final Origins origins;
    private final Map<Query, Schema> derived = new HashMap<>();

    public Catalog(Model model) {
        this.model = model;
        this.names = model.names();
        this.origins = new Origins(names);
    }

    /** Of an input graph; null names the default graph. */
    public Optional<Location> location(String name) {
        Analysis analysis = model.analysis();
        return analysis.workspace()
                .configuredGraph(name, analysis.source())
                .or(() -> names.loads().stream()
                        .filter(load -> load.getName().equals(name))
                        .findFirst()
                        .flatMap(load -> SourceTree.locate(Source.of(load).folder(), load.getSource())));
    }

    public SchemaCache.Reading reading(String name) {
        return location(name).map(model.analysis().workspace()::schema).orElse(SchemaCache.Reading.PENDING);
    }

    public Optional<Schema> input(String name) {
        return Optional.ofNullable(reading(name).schema());
    }

    public Schema of(GraphDefinition graph) {
        return graph instanceof DerivedGraph view
                ? of(view.getQuery())
                : input(graph.getName()).orElse(Schema.EMPTY);
    }

    /** Null is the default graph of a run. */
    public Schema of(QueryBody graph) {
        if (graph instanceof GraphName name) {
            return names.graph(name) == null ? input(name.getName()).orElse(Schema.EMPTY) : of(names.graph(name));
        } else if (graph instanceof NestedQuery nested) {
            return of(nested.getQuery());
        } else if (graph instanceof SetOperation operation) {
            Schema left = of(operation.getLeft());
            return operation.getOperator() == SetOperator.UNION ? left.union(of(operation.getRight())) : left;
        } else if (graph instanceof BasicQuery query) {
            return query.getConstruct() == null ? Schema.EMPTY : new Built(this, names, query.getConstruct()).schema();
        }
        return input(null).orElse(Schema.EMPTY);
    }

    private Schema of(Query query) {
        if (derived.putIfAbsent(query, Schema.EMPTY) == null) {
            derived.put(
                    query,
                    new Schema(of(query.getBody()).shapes().stream()
                            .map(shape ->
                                    new Schema.Shape(shape.kind(), shape.labels(), shape.keys(), Schema.UNCOUNTED))
                            .distinct()
                            .toList()));
        }
        return derived.get(query);
    }

    public Optional<Origins.Origin> origin(EObject part) {
        return origins.of(part);
    }

    /** The objects that an origin's pattern may match. */
    public Schema matched(Origins.Origin origin) {
        return of(origin.graph()).of(origin.kind()).with(origin.labels());
    }

    /** The objects whose label or key a part of the model names: all of their kind for a label, which chooses among them. */
    public Schema subjects(EObject holder) {
        EObject subject = subject(holder);
        Optional<Origins.Origin> origin =
                subject instanceof ConstructElement || subject instanceof Expression && !(subject instanceof LabelTest)
                        ? Optional.empty()
                        : origins.of(subject);
        boolean reads = holder instanceof PropertyAccess
                || holder instanceof PropertyFilter
                || holder instanceof Edit edit && edit.getKey() != null;
        Schema schema =
                origin.map(known -> reads ? matched(known) : of(known.graph())).orElseGet(() -> around(holder));
        When when = EcoreUtil2.getContainerOfType(holder, When.class);
        if (when != null && origins.variable(subject) != null) {
            Built built = new Built(this, names, (Construct) when.eContainer().eContainer());
            schema = built.schemaOf(names.symbol(origins.variable(subject))).orElse(schema);
        }
        return kinds(holder).stream().map(schema::of).reduce(Schema.EMPTY, Schema::union);
    }

    private static EObject subject(EObject holder) {
        if (holder instanceof PropertyAccess access) {
            return Objects.requireNonNullElse(Syntax.variable(access.getOwner()), access.getOwner());
        }
        return holder instanceof Edit edit
                ? edit.getVariable()
                : holder instanceof ConstructElement ? holder : holder.eContainer();
    }

    /** The kinds of object whose label or key a part of the model names. */
    public Set<Type> kinds(EObject holder) {
        EObject subject = subject(holder);
        if (origins.variable(subject) != null) {
            Symbol symbol = names.symbol(origins.variable(subject));
            return symbol == null ? Type.OBJECT : new Typing(names).of(symbol);
        }
        return subject instanceof Expression expression
                ? new Typing(names).of(expression)
                : Set.of(Origins.kind(subject));
    }

    /** Where nothing tells the graph: all that the statement reads. */
    private Schema around(EObject part) {
        return Stream.concat(
                        Stream.of(names.defaultGraph(part)),
                        Syntax.all(Syntax.statement(part), MatchPattern.class).stream()
                                .map(MatchPattern::getOn)
                                .filter(Objects::nonNull))
                .map(this::of)
                .reduce(Schema.EMPTY, Schema::union);
    }
}
