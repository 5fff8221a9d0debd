package org.gcore.dsl.types;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.When;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Repair;
import org.gcore.dsl.syntax.Type;

/** The type of each graph of a source, and of each variable. It works them out when first asked. */
public final class GraphTypes {
    final Names names;
    public final Origins origins;

    private final Function<String, Optional<GraphType>> data;
    private final Map<String, Optional<DeclaredType>> declared = new HashMap<>();
    private final Map<Object, GraphType> graphs = new HashMap<>();
    private final Map<EObject, PatternTypes> blocks = new HashMap<>();

    /** From declarations alone, as a script must see them. */
    public GraphTypes(Names names) {
        this(names, name -> Optional.empty());
    }

    /** {@code data} gives, by its name, the type of an input graph that has no declared one. Null names the default graph. */
    public GraphTypes(Names names, Function<String, Optional<GraphType>> data) {
        this.names = names;
        this.origins = new Origins(names);
        this.data = data;
    }

    /** Of an input graph; null names the default graph. */
    public Optional<DeclaredType> declared(String name) {
        return declared.computeIfAbsent(
                name, absent -> Optional.ofNullable(names.types().get(name)).map(DeclaredType::new));
    }

    public GraphType ofInput(String name) {
        return once(
                Optional.ofNullable(name),
                () -> declared(name)
                        .map(DeclaredType::type)
                        .or(() -> data.apply(name))
                        .orElse(GraphType.UNKNOWN));
    }

    public GraphType of(GraphDefinition graph) {
        return graph instanceof DerivedGraph view ? of(view.getQuery().getBody()) : ofInput(graph.getName());
    }

    /** Null is the default graph of a run. */
    public GraphType of(QueryBody graph) {
        if (graph instanceof GraphName name) {
            return names.graph(name) == null ? ofInput(name.getName()) : of(names.graph(name));
        } else if (graph instanceof NestedQuery nested) {
            return of(nested.getQuery().getBody());
        } else if (graph instanceof SetOperation operation) {
            return once(graph, () -> combined(operation));
        } else if (graph instanceof BasicQuery query) {
            return query.getConstruct() == null
                    ? GraphType.UNKNOWN
                    : once(graph, () -> new ConstructTypes(this, query.getConstruct()).graph());
        }
        return ofInput(null);
    }

    private GraphType combined(SetOperation operation) {
        GraphType left = of(operation.getLeft());
        return switch (operation.getOperator()) {
            case UNION ->
                new TypeUnion().add(left).add(of(operation.getRight())).graph();
            case INTERSECT -> new TypeUnion().addPartly(left).graph();
            case MINUS -> new TypeUnion().add(left).graph();
        };
    }

    private GraphType once(Object graph, Supplier<GraphType> type) {
        // A query in a PATH clause may be asked for its type while that is being worked out.
        if (graphs.putIfAbsent(graph, GraphType.UNKNOWN) == null) {
            graphs.put(graph, type.get());
        }
        return graphs.get(graph);
    }

    /** The type of the graph in which a variable, or a part of a pattern or regex, is read. */
    public GraphType readBy(EObject part) {
        return origins.of(part).map(origin -> of(origin.graph())).orElse(GraphType.UNKNOWN);
    }

    /** What a variable, or a part of a pattern or regex, can be in a match of its whole block. */
    public ObjectTypes candidates(EObject part) {
        Origins.Origin origin = origins.of(part).orElse(null);
        if (origin == null) {
            return ObjectTypes.NONE;
        } else if (origins.variable(part) != null) {
            return candidates(names.symbol(origins.variable(part)).declaration().eContainer());
        }
        return part instanceof ElementPattern element && of(origin.graph()).isComplete()
                ? block((Pattern) element.eContainer()).of(element)
                : of(origin.graph()).of(origin.kind()).fitting(Repair.withoutProbe(origin.labels()));
    }

    /** The patterns that must match together with this one. */
    public PatternTypes block(Pattern pattern) {
        EObject block = pattern instanceof PatternExpression ? pattern : pattern.eContainer();
        if (blocks.putIfAbsent(block, new PatternTypes(this, block)) == null) {
            blocks.get(block).solve();
        }
        return blocks.get(block);
    }

    /** What is known of a key of a variable, or of a part of a pattern. */
    public KeyType key(EObject owner, String key) {
        // WHEN reads objects as they are built.
        boolean built = EcoreUtil2.getContainerOfType(origins.variable(owner), When.class) != null;
        return built || !readBy(owner).isComplete()
                ? KeyType.UNKNOWN
                : candidates(owner).key(key);
    }

    /** The types of expressions, with those of the properties that they read. */
    public Typing typing() {
        return new Typing(names, (owner, key) -> {
            Set<Type> types = key(owner, key).expressionTypes();
            // A key that nothing has gets a warning of its own.
            return types.isEmpty() ? Type.PROPERTY : types;
        });
    }

    /** What a variable of a CONSTRUCT clause is once it is built; none if the clause does not build it. */
    public ObjectTypes asBuilt(Construct construct, Symbol variable) {
        return new ConstructTypes(this, construct).of(variable);
    }
}
