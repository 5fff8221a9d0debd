package org.gcore.dsl.validation;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.Spelling;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphSource;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.NodeTest;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.When;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** Labels, keys and comparisons that the data of an input graph cannot satisfy. */
final class DataCheck extends Check {
    private final Function<String, Optional<Schema>> schemas;
    private final Typing typing;

    /** Objects of one kind in a graph whose schema is known. */
    private record Subject(Schema schema, Type kind, List<LabelChoice> labels) {
        String noun() {
            return kind == Type.PATH ? "stored path" : kind.name().toLowerCase(Locale.ROOT);
        }

        Optional<Schema.Key> key(String key) {
            return schema.key(kind, labels.stream().map(LabelChoice::getNames).toList(), key);
        }
    }

    DataCheck(Names names, Report report, Function<String, Optional<Schema>> schemas) {
        super(names, report);
        this.schemas = schemas;
        this.typing = new Typing(names);
    }

    @Override
    void check(EObject object) {
        if (object instanceof LabelChoice choice) {
            subject(choice.eContainer()).ifPresent(subject -> labels(choice, subject));
        } else if (object instanceof PropertyFilter filter) {
            subject(filter.eContainer()).ifPresent(subject -> {
                key(subject, filter.getKey(), Region.of(filter, ModelPackage.Literals.PROPERTY_FILTER__KEY));
                type(subject, filter.getKey(), filter.getValue());
            });
        } else if (object instanceof PropertyAccess access) {
            owner(access)
                    .ifPresent(subject -> key(
                            subject, access.getKey(), Region.of(access, ModelPackage.Literals.PROPERTY_ACCESS__KEY)));
        } else if (object instanceof Comparison comparison && !"SUBSET OF".equals(comparison.getOperator())) {
            compared(comparison, comparison.getLeft(), comparison.getRight());
            compared(comparison, comparison.getRight(), comparison.getLeft());
        }
    }

    private void labels(LabelChoice choice, Subject subject) {
        Set<String> known = subject.schema.labels(subject.kind);
        for (int i = 0; i < choice.getNames().size(); i++) {
            String label = choice.getNames().get(i);
            if (!known.contains(label)) {
                report.add(
                        Code.UNKNOWN_LABEL,
                        Region.of(choice, ModelPackage.Literals.LABEL_CHOICE__NAMES, i),
                        "no " + subject.noun() + " of the graph has the label '" + label + "'",
                        Spelling.hint(label, known, "its labels", null));
            }
        }
    }

    private void key(Subject subject, String key, Region region) {
        Set<String> known = subject.schema.keys(subject.kind);
        if (!known.contains(key)) {
            report.add(
                    Code.UNKNOWN_KEY,
                    region,
                    "no " + subject.noun() + " of the graph has the key '" + key + "'",
                    Spelling.hint(key, known, "its keys", null));
        }
    }

    private void compared(Comparison comparison, Expression side, Expression other) {
        if (!(Syntax.bare(side) instanceof PropertyAccess access)) {
            return;
        }
        owner(access).ifPresent(subject -> {
            type(subject, access.getKey(), other);
            boolean bothSets = Syntax.bare(other) instanceof PropertyAccess second
                    && owner(second).filter(its -> holdsSeveral(its, second)).isPresent();
            if ("=".equals(comparison.getOperator()) && holdsSeveral(subject, access) && !bothSets) {
                report.add(
                        Code.SEVERAL_VALUES,
                        comparison,
                        "'" + access.getKey() + "' holds several values on some " + subject.noun()
                                + "s, and = is false for those",
                        "to test for one of the values, write "
                                + Region.of(other).text() + " IN "
                                + Region.of(side).text());
            }
        });
    }

    private static boolean holdsSeveral(Subject subject, PropertyAccess access) {
        return subject.key(access.getKey()).filter(Schema.Key::several).isPresent();
    }

    private void type(Subject subject, String key, Expression value) {
        Set<Type> given = typing.of(value);
        subject.key(key)
                .map(Schema.Key::types)
                .filter(held -> !given.isEmpty() && Type.SCALAR.containsAll(given) && Collections.disjoint(held, given))
                .ifPresent(held -> report.add(
                        Code.TYPE_NOT_IN_DATA,
                        value,
                        "'" + key + "' is always " + Type.describe(held) + " in this graph, never "
                                + Type.describe(given),
                        held.contains(Type.DATE)
                                ? "write a date as DATE '2020-01-31'"
                                : "values of different types are never equal, less or greater"));
    }

    private Optional<Subject> owner(PropertyAccess access) {
        return subject(Syntax.variable(access.getOwner()));
    }

    private Optional<Subject> subject(EObject part) {
        if (part instanceof Var variable) {
            EObject declarer = names.symbol(variable).declaration().eContainer();
            // WHEN reads objects as they are built, and a computed path has nothing to read.
            boolean readsInput = EcoreUtil2.getContainerOfType(variable, When.class) == null
                    && names.symbol(variable).kind() != Symbol.Kind.VALUE
                    && !(declarer instanceof PathPattern path && !path.isStored());
            return readsInput && (declarer instanceof ElementPattern || declarer instanceof NodeTest)
                    ? subject(declarer)
                    : Optional.empty();
        } else if (part instanceof LabelTest test) {
            return subject(test.getVariable());
        } else if (part instanceof NodePattern node && names.isTestOfVariable((Pattern) node.eContainer())) {
            return subject(node.getVariable());
        } else if (part == null) {
            return Optional.empty();
        }
        Type kind = part instanceof PathPattern
                ? Type.PATH
                : part instanceof NodePattern || part instanceof NodeTest ? Type.NODE : Type.EDGE;
        List<LabelChoice> labels = part instanceof ElementPattern element ? element.getLabels() : List.of();
        return schema(part).map(schema -> new Subject(schema, kind, labels));
    }

    /** The schema of the graph that a part of a pattern reads. */
    private Optional<Schema> schema(EObject part) {
        Pattern pattern = EcoreUtil2.getContainerOfType(part, Pattern.class);
        GraphSource graph = pattern instanceof MatchPattern matched ? matched.getOn() : null;
        PathClause clause = EcoreUtil2.getContainerOfType(part, PathClause.class);
        if (pattern instanceof PatternExpression && names.firstBound(pattern) != null) {
            return subject(names.firstBound(pattern).declaration()).map(Subject::schema);
        } else if (graph == null && clause != null) {
            return ofUsers(clause);
        }
        graph = graph == null ? names.defaultGraph(part) : graph;
        if (graph == null) {
            return schemas.apply(null);
        }
        return graph instanceof GraphName name && !(names.graph(name) instanceof DerivedGraph)
                ? schemas.apply(name.getName())
                : Optional.empty();
    }

    /** A PATH clause reads the graph of the pattern that uses it: known if they all read the same. */
    private Optional<Schema> ofUsers(PathClause clause) {
        List<Optional<Schema>> read = Syntax.all(clause.eContainer(), PathName.class).stream()
                .filter(name -> names.clause(name) == clause)
                .map(this::schema)
                .distinct()
                .toList();
        return read.size() == 1 ? read.get(0) : Optional.empty();
    }
}
