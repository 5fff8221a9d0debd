package org.gcore.dsl.scoping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.ConstructPath;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphSource;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.LocalGraph;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.NodeTest;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.model.TypeElement;
import org.gcore.dsl.model.TypeLink;
import org.gcore.dsl.model.TypeNode;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** Which objects of which graph a variable, or a part of a pattern, ranges over. */
public final class Origins {
    /** {@code labels} has the choices of the pattern. {@code graph} is null for the default graph of a run. */
    public record Origin(Type kind, List<List<String>> labels, GraphSource graph) {}

    /** A graph, which may be the null that stands for the default. */
    private record Read(GraphSource graph) {}

    private final Names names;
    private final Map<EObject, Optional<Origin>> known = new HashMap<>();
    private final Map<PathClause, Optional<Read>> readByClauses = new HashMap<>();

    public Origins(Names names) {
        this.names = names;
    }

    /** Empty for a value, a new object, a path that is not stored, and where the graph depends on the use. */
    public Optional<Origin> of(EObject part) {
        return once(known, part, this::find);
    }

    /** Unlike computeIfAbsent, the work may ask for other keys. */
    private static <K, V> V once(Map<K, V> known, K key, Function<K, V> work) {
        V value = known.get(key);
        if (value == null) {
            value = work.apply(key);
            known.put(key, value);
        }
        return value;
    }

    private Optional<Origin> find(EObject part) {
        Var variable = variable(part);
        if (variable != null) {
            Symbol symbol = names.symbol(variable);
            EObject declarer = symbol == null || symbol.kind() == Symbol.Kind.VALUE
                    ? null
                    : symbol.declaration().eContainer();
            boolean matched = declarer instanceof ElementPattern || declarer instanceof NodeTest;
            return matched && !(declarer instanceof PathPattern path && !path.isStored())
                    ? of(declarer)
                    : Optional.empty();
        } else if (part == null || part instanceof LabelTest) {
            return Optional.empty();
        } else if (part instanceof TypeElement element) {
            GraphName graph = names.typedGraph((TypeDeclaration) Syntax.statement(part));
            return Optional.of(new Origin(kind(part), Syntax.choices(element.getLabels()), graph));
        }
        List<LabelChoice> labels = part instanceof ElementPattern element
                ? element.getLabels()
                : part instanceof NodeTest test ? test.getLabels() : List.of();
        return read(part).map(read -> new Origin(kind(part), Syntax.choices(labels), read.graph));
    }

    /** Of a part of a pattern, of a regex, of a CONSTRUCT item or of a GRAPH TYPE. */
    public static Type kind(EObject part) {
        if (part instanceof PathPattern
                || part instanceof ConstructPath
                || part instanceof TypeLink link && link.isStored()) {
            return Type.PATH;
        }
        return part instanceof NodePattern
                        || part instanceof NodeTest
                        || part instanceof ConstructNode
                        || part instanceof TypeNode
                ? Type.NODE
                : Type.EDGE;
    }

    /** The bound variable that the part is or tests, or null. */
    public Var variable(EObject part) {
        if (part instanceof LabelTest test) {
            return Syntax.variable(test.getOperand());
        } else if (part instanceof NodePattern node && names.isTestOfVariable((Pattern) node.eContainer())) {
            return node.getVariable();
        }
        return part instanceof Var variable ? variable : null;
    }

    private Optional<Read> read(EObject part) {
        Pattern pattern = EcoreUtil2.getContainerOfType(part, Pattern.class);
        GraphSource graph = pattern instanceof MatchPattern matched ? matched.getOn() : null;
        PathClause clause = EcoreUtil2.getContainerOfType(part, PathClause.class);
        if (pattern instanceof PatternExpression && names.firstBound(pattern) != null) {
            return of(names.firstBound(pattern).declaration()).map(origin -> new Read(origin.graph));
        } else if (graph == null
                && clause != null
                && !EcoreUtil.isAncestor(clause, EcoreUtil2.getContainerOfType(part, LocalGraph.class))) {
            return once(readByClauses, clause, this::ofUsers);
        }
        return Optional.of(new Read(graph == null ? names.defaultGraph(part) : graph));
    }

    /** A PATH clause reads the graph of the pattern that uses it: known if they all read the same. */
    private Optional<Read> ofUsers(PathClause clause) {
        List<Optional<Read>> reads = Syntax.all(clause.eContainer(), PathName.class).stream()
                .filter(name -> names.clause(name) == clause)
                .map(this::read)
                .toList();
        return reads.stream().map(read -> read.map(this::identity)).distinct().count() == 1
                ? reads.get(0)
                : Optional.empty();
    }

    private Object identity(Read read) {
        if (read.graph instanceof GraphName name) {
            return names.graph(name) instanceof DerivedGraph view ? view : name.getName();
        }
        return read.graph == null ? List.of() : read.graph;
    }
}
