package org.gcore.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.And;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Bound;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.Parenthesized;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;

/** Questions about the shape of the model, which need no resolved names. */
public final class Syntax {
    private Syntax() {}

    public static Expression bare(Expression expression) {
        Expression inner = expression;
        while (inner instanceof Parenthesized parenthesized) {
            inner = parenthesized.getOperand();
        }
        return inner;
    }

    /** The body of a query, without parentheses around it. */
    public static QueryBody bare(QueryBody body) {
        QueryBody inner = body;
        while (inner instanceof NestedQuery nested) {
            inner = nested.getQuery().getBody();
        }
        return inner;
    }

    /** The statement of the file that a part is in. */
    public static Statement statement(EObject part) {
        EObject statement = part;
        while (!(statement.eContainer() instanceof SourceFile)) {
            statement = statement.eContainer();
        }
        return (Statement) statement;
    }

    public static boolean isTable(QueryBody body) {
        return operands(body).stream().allMatch(each -> each instanceof BasicQuery basic && basic.getSelect() != null);
    }

    /** What the set operators of a body combine, from left to right; or the body itself. */
    public static List<QueryBody> operands(QueryBody body) {
        List<QueryBody> operands = new ArrayList<>();
        for (Deque<QueryBody> open = new ArrayDeque<>(List.of(body)); !open.isEmpty(); ) {
            QueryBody next = bare(open.pop());
            if (next instanceof SetOperation operation) {
                open.push(operation.getRight());
                open.push(operation.getLeft());
            } else {
                operands.add(next);
            }
        }
        return operands;
    }

    /** The SELECT clauses among those. */
    public static List<Select> selects(QueryBody body) {
        return operands(body).stream()
                .flatMap(each ->
                        each instanceof BasicQuery basic ? Stream.ofNullable(basic.getSelect()) : Stream.empty())
                .toList();
    }

    /** The name under which FROM passes a column on; null if it has none. */
    public static Var columnVariable(Item item) {
        return item.getAlias() == null ? variable(item.getValue()) : item.getAlias();
    }

    /** Null for no bound, and for a parameter. */
    public static Integer count(Bound bound) {
        return bound == null ? null : bound.getCount();
    }

    /** Null unless the expression is a variable. */
    public static Var variable(Expression expression) {
        return bare(expression) instanceof VariableUse use ? use.getVariable() : null;
    }

    /** The operands of a condition's outermost ANDs; none for null. */
    public static List<Expression> conjuncts(Expression condition) {
        if (bare(condition) instanceof And and) {
            return and.getOperands().stream()
                    .flatMap(operand -> conjuncts(operand).stream())
                    .toList();
        }
        return condition == null ? List.of() : List.of(condition);
    }

    /** Nodes and links, from left to right. */
    public static List<ElementPattern> elements(Pattern pattern) {
        return alternate(pattern.getNodes(), pattern.getLinks());
    }

    public static List<ConstructElement> elements(ConstructItem item) {
        return alternate(item.getNodes(), item.getLinks());
    }

    public static List<ConstructElement> elements(Construct construct) {
        return construct.getItems().stream()
                .flatMap(item -> elements(item).stream())
                .toList();
    }

    private static <T> List<T> alternate(List<? extends T> nodes, List<? extends T> links) {
        List<T> all = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            all.add(nodes.get(i));
            if (i < links.size()) {
                all.add(links.get(i));
            }
        }
        return all;
    }

    /** The object and everything in it of a type. */
    public static <T> List<T> all(EObject root, Class<T> type) {
        List<T> found = new ArrayList<>();
        EcoreUtil.getAllContents(List.of(root)).forEachRemaining(object -> {
            if (type.isInstance(object)) {
                found.add(type.cast(object));
            }
        });
        return found;
    }

    /** The aggregate calls of an expression, but for those of its subqueries. */
    public static List<Call> aggregates(EObject expression) {
        if (expression instanceof Call call && Builtin.isAggregate(call)) {
            return List.of(call);
        }
        return expression instanceof Query
                ? List.of()
                : expression.eContents().stream()
                        .flatMap(child -> aggregates(child).stream())
                        .toList();
    }

    /** Whether two parts are written alike, but for blanks, parentheses and the case of keywords. */
    public static boolean alike(EObject one, EObject other) {
        return new EcoreUtil.EqualityHelper() {
            @Override
            public boolean equals(EObject a, EObject b) {
                return super.equals(a instanceof Expression x ? bare(x) : a, b instanceof Expression y ? bare(y) : b);
            }

            @Override
            protected boolean haveEqualFeature(EObject a, EObject b, EStructuralFeature feature) {
                // Each bare "?" is a parameter of its own.
                boolean distinct = a instanceof Parameter parameter
                        && parameter.getName() == null
                        && parameter.getNumber() == null;
                return !distinct && super.haveEqualFeature(a, b, feature);
            }
        }.equals(one, other);
    }

    /** A column is named by its alias, else by its text. */
    public static String columnName(Item item) {
        if (item.getAlias() != null) {
            return item.getAlias().getName();
        }
        return item.getValue() instanceof VariableUse use
                ? use.getVariable().getName()
                : Region.of(item.getValue()).text();
    }

    public static List<List<String>> choices(List<LabelChoice> labels) {
        return labels.stream().map(choice -> List.copyOf(choice.getNames())).toList();
    }
}
