package org.gcore.dsl.scoping;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.model.Arithmetic;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Case;
import org.gcore.dsl.model.CaseBranch;
import org.gcore.dsl.model.Cast;
import org.gcore.dsl.model.Comprehension;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.FloatLiteral;
import org.gcore.dsl.model.Index;
import org.gcore.dsl.model.IntegerLiteral;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.ListLiteral;
import org.gcore.dsl.model.ListSource;
import org.gcore.dsl.model.Minus;
import org.gcore.dsl.model.NullLiteral;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.StringLiteral;
import org.gcore.dsl.model.TableSource;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.model.TemporalLiteral;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** The types that an expression may have. Any expression may also be null; NULL itself has no type. */
public final class Typing {
    private final Names names;
    private final BiFunction<EObject, String, Set<Type>> properties;
    private final Map<Expression, Set<Type>> known = new HashMap<>();

    /** For graphs of which nothing is known. */
    public Typing(Names names) {
        this(names, (owner, key) -> Type.PROPERTY);
    }

    /** {@code properties} gives the types of a key of a variable or of a part of a pattern; of null, for any other owner. */
    public Typing(Names names, BiFunction<EObject, String, Set<Type>> properties) {
        this.names = names;
        this.properties = properties;
    }

    public Set<Type> of(Symbol symbol) {
        EObject declarer = symbol.declaration().eContainer();
        return switch (symbol.kind()) {
            case NODE, EDGE, PATH -> Set.of(Type.valueOf(symbol.kind().name()));
            case VALUE ->
                declarer.eContainer() instanceof PropertyFilter filter
                        ? properties.apply(filter.eContainer(), filter.getKey())
                        : Set.of(Type.NUMBER);
            case COMPUTED ->
                declarer instanceof Comprehension each
                        ? ofMembers(each.getList())
                        : declarer instanceof ListSource source ? ofMembers(source.getList()) : of(symbol.aliased());
            case COLUMN -> {
                Item item = EcoreUtil2.getContainerOfType(declarer, Item.class);
                yield ofColumn(
                        EcoreUtil2.getContainerOfType(item, TableSource.class).getTable(),
                        ((Select) item.eContainer()).getItems().indexOf(item));
            }
        };
    }

    public Set<Type> of(Expression expression) {
        // ANY stands in while the type is worked out, since a GROUP BY alias may lead back to itself.
        if (known.putIfAbsent(expression, Type.ANY) == null) {
            known.put(expression, infer(Syntax.bare(expression)));
        }
        return known.get(expression);
    }

    private Set<Type> infer(Expression expression) {
        if (expression instanceof VariableUse use) {
            return names.symbol(use.getVariable()) == null ? Type.ANY : of(names.symbol(use.getVariable()));
        } else if (expression instanceof PropertyAccess access) {
            return properties.apply(Syntax.variable(access.getOwner()), access.getKey());
        } else if (expression instanceof Parameter) {
            return Type.PROPERTY;
        } else if (expression instanceof Arithmetic arithmetic) {
            return ofArithmetic(arithmetic);
        } else if (expression instanceof Index index) {
            return ofMembers(index.getList());
        } else if (expression instanceof Call call) {
            return ofCall(call);
        } else if (expression instanceof Cast cast) {
            Type type = Builtin.CASTS.get(cast.getType().toUpperCase(Locale.ROOT));
            return type == null ? Type.ANY : Set.of(type);
        } else if (expression instanceof Case choice) {
            return union(Stream.concat(
                    choice.getBranches().stream().map(CaseBranch::getValue), Stream.ofNullable(choice.getOtherwise())));
        } else if (expression instanceof TableValue table) {
            return ofColumn(table.getQuery().getBody(), 0);
        }
        return ofPlain(expression);
    }

    private Set<Type> ofColumn(QueryBody table, int index) {
        return union(Syntax.selects(table).stream()
                .flatMap(select -> select.getItems().stream().skip(index).limit(1))
                .map(Item::getValue));
    }

    private static Set<Type> ofPlain(Expression expression) {
        if (expression instanceof IntegerLiteral || expression instanceof FloatLiteral || expression instanceof Minus) {
            return Set.of(Type.NUMBER);
        } else if (expression instanceof StringLiteral) {
            return Set.of(Type.STRING);
        } else if (expression instanceof TemporalLiteral temporal) {
            return Set.of(Type.valueOf(temporal.getType().name()));
        } else if (expression instanceof ListLiteral || expression instanceof Comprehension) {
            return Set.of(Type.LIST);
        }
        return expression instanceof NullLiteral ? Set.of() : Set.of(Type.BOOLEAN);
    }

    private Set<Type> ofArithmetic(Arithmetic arithmetic) {
        Set<Type> left = of(arithmetic.getLeft());
        Set<Type> right = of(arithmetic.getRight());
        Set<Type> results = left.stream()
                .flatMap(one -> right.stream().flatMap(other -> result(one, arithmetic.getOperator(), other).stream()))
                .collect(Collectors.toSet());
        // Operands that fit no form get an error of their own.
        return results.isEmpty() && !left.isEmpty() && !right.isEmpty() ? Set.of(Type.NUMBER) : results;
    }

    /** Empty if the operator does not take these types. */
    public static Optional<Type> result(Type left, String operator, Type right) {
        boolean plus = "+".equals(operator);
        boolean minus = "-".equals(operator);
        if (plus && (left == Type.STRING || right == Type.STRING)) {
            return Optional.of(Type.STRING).filter(any -> Type.SCALAR.containsAll(List.of(left, right)));
        } else if ((plus || minus) && left == Type.DATE && right == Type.NUMBER
                || plus && left == Type.NUMBER && right == Type.DATE) {
            return Optional.of(Type.DATE);
        }
        return Optional.of(Type.NUMBER)
                .filter(any -> left == right
                        && (left == Type.NUMBER || minus && (left == Type.DATE || left == Type.TIMESTAMP)));
    }

    private Set<Type> ofCall(Call call) {
        Builtin function = Builtin.of(call);
        if (function == Builtin.MIN || function == Builtin.MAX || function != null && function.choosesArgument()) {
            return union(call.getArguments().stream());
        }
        return function == null ? Type.ANY : function.result();
    }

    private Set<Type> ofMembers(Expression list) {
        Expression bare = Syntax.bare(list);
        if (bare instanceof ListLiteral literal) {
            return union(literal.getMembers().stream());
        } else if (bare instanceof Call call
                && (Builtin.of(call) == Builtin.NODES || Builtin.of(call) == Builtin.EDGES)) {
            return Set.of(Builtin.of(call) == Builtin.NODES ? Type.NODE : Type.EDGE);
        }
        if (bare instanceof Call call && Builtin.of(call) == Builtin.SPLIT) {
            return Set.of(Type.STRING);
        }
        return bare instanceof PropertyAccess || bare instanceof Parameter ? Type.PROPERTY : Type.ANY;
    }

    private Set<Type> union(Stream<Expression> expressions) {
        return expressions.flatMap(each -> of(each).stream()).collect(Collectors.toSet());
    }
}
