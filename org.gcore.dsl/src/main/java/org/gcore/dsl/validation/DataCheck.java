package org.gcore.dsl.validation;

import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphSource;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.When;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.syntax.Words;

/** Labels, keys and comparisons that the data of an input graph cannot satisfy. */
final class DataCheck extends Check {
    private final Function<String, Optional<Schema>> schemas;
    private final Typing typing;
    private final Origins origins;

    /** Objects of one kind in a graph whose schema is known. */
    private record Subject(Schema schema, Origins.Origin origin) {
        String noun() {
            return origin.kind() == Type.PATH
                    ? "stored path"
                    : origin.kind().name().toLowerCase(Locale.ROOT);
        }

        Optional<Schema.Key> key(String key) {
            return schema.with(origin.labels()).key(key);
        }
    }

    DataCheck(Names names, Report report, Function<String, Optional<Schema>> schemas) {
        super(names, report);
        this.schemas = schemas;
        this.typing = new Typing(names);
        this.origins = new Origins(names);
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
        Set<String> known = subject.schema.labels();
        for (int i = 0; i < choice.getNames().size(); i++) {
            String label = choice.getNames().get(i);
            if (!known.contains(label)) {
                Region region = Region.of(choice, ModelPackage.Literals.LABEL_CHOICE__NAMES, i);
                report.suggest(
                        Code.UNKNOWN_LABEL,
                        region,
                        "no " + subject.noun() + " of the graph has the label '" + label + "'",
                        new UnknownName(label, region, Words::asWord).hint(known, "its labels", null));
            }
        }
    }

    private void key(Subject subject, String key, Region region) {
        if (subject.schema.key(key).isEmpty()) {
            report.suggest(
                    Code.UNKNOWN_KEY,
                    region,
                    "no " + subject.noun() + " of the graph has the key '" + key + "'",
                    new UnknownName(key, region, Words::asWord)
                            .hint(subject.schema.keys().keySet(), "its keys", null));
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
                String member =
                        Region.of(other).text() + " IN " + Region.of(side).text();
                report.suggest(
                        Code.SEVERAL_VALUES,
                        Region.of(comparison),
                        "'" + access.getKey() + "' holds several values on some " + subject.noun()
                                + "s, and = is false for those",
                        new Hint(
                                "to test for one of the values, write " + member,
                                Fix.changeTo(Region.of(comparison), member)));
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
        // WHEN reads objects as they are built.
        if (EcoreUtil2.getContainerOfType(origins.variable(part), When.class) != null) {
            return Optional.empty();
        }
        return origins.of(part)
                .flatMap(origin -> schema(origin.graph()).map(schema -> new Subject(schema.of(origin.kind()), origin)));
    }

    private Optional<Schema> schema(GraphSource graph) {
        if (graph == null) {
            return schemas.apply(null);
        }
        return graph instanceof GraphName name && !(names.graph(name) instanceof DerivedGraph)
                ? schemas.apply(name.getName())
                : Optional.empty();
    }
}
