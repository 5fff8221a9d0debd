package org.gcore.dsl.validation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.SortKey;
import org.gcore.dsl.model.TypeElement;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.When;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DataType;
import org.gcore.dsl.types.GraphType;
import org.gcore.dsl.types.GraphTypes;
import org.gcore.dsl.types.ObjectTypes;

/** Labels, keys and comparisons that a graph's type rules out. */
final class DataCheck extends Check {
    private final GraphTypes types;
    private final Typing typing;
    private final Origins origins;

    /** What a variable or a part of a pattern can be, and all objects of that kind in its graph. */
    private record Subject(Type kind, ObjectTypes candidates, ObjectTypes all) {
        String noun() {
            return kind.noun();
        }
    }

    DataCheck(Names names, Report report, GraphTypes types) {
        super(names, report);
        this.types = types;
        this.typing = types.typing();
        this.origins = types.origins;
    }

    /** Whether a comparison of this side with a value of the other's types is checked here. */
    static boolean compares(Expression side, Set<Type> other) {
        return Syntax.bare(side) instanceof PropertyAccess && !other.isEmpty() && Type.SCALAR.containsAll(other);
    }

    @Override
    void check(EObject object) {
        if (object instanceof LabelChoice choice && !(choice.eContainer() instanceof TypeElement)) {
            subject(choice.eContainer())
                    .or(() -> computed(choice.eContainer()))
                    .ifPresent(subject -> labels(choice, subject));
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
            if (comparison.getOperator().matches("[<>]=?")
                    && typing.of(comparison.getRight()).contains(Type.STRING)) {
                ordered(comparison.getLeft());
            }
        } else if (object instanceof SortKey key) {
            Var column = Syntax.variable(key.getValue());
            Symbol symbol = column == null ? null : names.symbol(column);
            ordered(symbol == null || symbol.aliased() == null ? key.getValue() : symbol.aliased());
        } else if (object instanceof Call call
                && (Builtin.of(call) == Builtin.MIN || Builtin.of(call) == Builtin.MAX)) {
            call.getArguments().forEach(this::ordered);
        }
    }

    /** Text has a range only if the data shows that it spells numbers. */
    private void ordered(Expression value) {
        if (Syntax.bare(value) instanceof PropertyAccess access) {
            owner(access)
                    .map(subject -> subject.candidates.key(access.getKey()))
                    .filter(key -> key.types().equals(Set.of(DataType.STRING))
                            && Double.isFinite(key.range().low())
                            && types.readBy(Syntax.variable(access.getOwner())).basis() == GraphType.Basis.DATA)
                    .ifPresent(key -> {
                        String cast = "CAST(" + Region.of(access).text() + " AS FLOAT)";
                        report.suggest(
                                Code.NUMBERS_AS_TEXT,
                                Region.of(access),
                                "'" + access.getKey()
                                        + "' holds numbers as text, which are compared letter by letter: '9' comes after '10'",
                                new Hint(
                                        "write " + cast + ", or declare the key's type in a GRAPH TYPE",
                                        Fix.changeTo(Region.of(access), cast)));
                    });
        }
    }

    private void labels(LabelChoice choice, Subject subject) {
        Set<String> known = subject.all.labels();
        for (int i = 0; i < choice.getNames().size(); i++) {
            String label = choice.getNames().get(i);
            if (!known.contains(label)) {
                Region region = Region.of(choice, ModelPackage.Literals.LABEL_CHOICE__NAMES, i);
                report.suggest(
                        Code.UNKNOWN_LABEL,
                        region,
                        "no " + subject.noun() + " of the graph has the label '" + label + "'",
                        new UnknownName(label, region, TokenText::asWord).hint(known, "its labels", null));
            }
        }
    }

    private void key(Subject subject, String key, Region region) {
        ObjectTypes owners = subject.candidates.isEmpty() ? subject.all : subject.candidates;
        if (owners.having(key).isEmpty()) {
            ObjectTypes others = subject.all.having(key);
            String elsewhere = others.labels().isEmpty() ? null : "it is a key of " + FitCheck.labels(others);
            UnknownName unknown = new UnknownName(key, region, TokenText::asWord);
            report.suggest(
                    Code.UNKNOWN_KEY,
                    region,
                    "no " + subject.noun() + (others.isEmpty() ? " of the graph" : " that can stand here")
                            + " has the key '" + key + "'",
                    unknown.meant(owners.keys())
                            .orElseGet(() -> elsewhere == null
                                    ? unknown.hint(owners.keys(), "its keys", null)
                                    : new Hint(elsewhere)));
        }
    }

    private void compared(Comparison comparison, Expression side, Expression other) {
        if (!(Syntax.bare(side) instanceof PropertyAccess access)) {
            return;
        }
        owner(access).ifPresent(subject -> {
            // Of two keys that can never be equal, one warning is enough.
            if (side == comparison.getLeft() || !compares(other, typing.of(side))) {
                type(subject, access.getKey(), other);
            }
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
        return subject.candidates.key(access.getKey()).several();
    }

    private void type(Subject subject, String key, Expression value) {
        Set<Type> given = typing.of(value);
        Optional.of(subject.candidates.key(key).expressionTypes())
                .filter(held -> !held.isEmpty()
                        && !given.isEmpty()
                        && Type.SCALAR.containsAll(given)
                        && Collections.disjoint(held, given))
                .ifPresent(held -> report.add(
                        Code.TYPE_NOT_IN_DATA,
                        value,
                        "'" + key + "' is always " + Type.describe(held) + " in this graph, never "
                                + Type.describe(given),
                        held.contains(Type.DATE)
                                ? "write a date as DATE '2020-01-31'"
                                : "values of different types are never equal, less or greater"));
    }

    /** For {@code target(e):L}: any such object of the graph, if all the variables in it are of one. */
    private Optional<Subject> computed(EObject part) {
        if (!(part instanceof LabelTest test)
                || origins.variable(test) != null
                || typing.of(test.getOperand()).size() != 1
                || EcoreUtil2.getContainerOfType(test, When.class) != null) {
            return Optional.empty();
        }
        Type kind = typing.of(test.getOperand()).iterator().next();
        List<GraphType> graphs = Syntax.all(test.getOperand(), Var.class).stream()
                .map(types::readBy)
                .distinct()
                .toList();
        return graphs.size() == 1 && graphs.get(0).isComplete() && Type.OBJECT.contains(kind)
                ? Optional.of(
                        new Subject(kind, graphs.get(0).of(kind), graphs.get(0).of(kind)))
                : Optional.empty();
    }

    private Optional<Subject> owner(PropertyAccess access) {
        return subject(Syntax.variable(access.getOwner()));
    }

    private Optional<Subject> subject(EObject part) {
        // WHEN reads objects as they are built.
        if (EcoreUtil2.getContainerOfType(origins.variable(part), When.class) != null) {
            return Optional.empty();
        }
        GraphType graph = types.readBy(part);
        return origins.of(part)
                .filter(origin -> graph.isComplete())
                .map(origin -> new Subject(origin.kind(), types.candidates(part), graph.of(origin.kind())));
    }
}
