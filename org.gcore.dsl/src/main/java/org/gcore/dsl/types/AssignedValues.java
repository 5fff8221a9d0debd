package org.gcore.dsl.types;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Case;
import org.gcore.dsl.model.CaseBranch;
import org.gcore.dsl.model.ConstructEdge;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Index;
import org.gcore.dsl.model.IntegerLiteral;
import org.gcore.dsl.model.Literal;
import org.gcore.dsl.model.NullLiteral;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** The type of a key that CONSTRUCT assigns. It holds a set unless all bindings of the object give the same single value. */
final class AssignedValues {
    private final GraphTypes types;
    private final Typing typing;
    private final List<Expression> groupKeys;

    /** The variables that are the same in all bindings that build one object. */
    private final Set<Symbol> fixed = new HashSet<>();

    private final boolean oneBinding;

    /** {@code elements} are the places at which the object is written. */
    AssignedValues(GraphTypes types, List<ConstructElement> elements) {
        this.types = types;
        this.typing = types.typing();
        groupKeys = elements.stream()
                .flatMap(element -> element.getGroup().stream())
                .toList();
        ConstructElement first = elements.get(0);
        Symbol own = types.names.symbol(first.getVariable());
        boolean copy = elements.stream().anyMatch(element -> element.getOriginal() != null);
        oneBinding = first instanceof ConstructNode && (own == null || own.isNew()) && groupKeys.isEmpty() && !copy;
        if (groupKeys.isEmpty()) {
            elements.forEach(element ->
                    Stream.of(element.getVariable(), element.getOriginal()).forEach(this::fix));
        }
        groupKeys.forEach(key -> fix(Syntax.variable(key)));
        if (first instanceof ConstructEdge edge && edge.isLeft() != edge.isRight() && elements.size() == 1) {
            ConstructItem item = (ConstructItem) edge.eContainer();
            int index = item.getLinks().indexOf(edge);
            item.getNodes().subList(index, index + 2).forEach(end -> fix(end.getVariable()));
        }
    }

    /** Only nodes and edges: 1 and 1.0 may be one key, and two walks that are one path may differ in cost. */
    private void fix(Var variable) {
        Symbol symbol = types.names.symbol(variable);
        if (symbol != null && (symbol.kind() == Symbol.Kind.NODE || symbol.kind() == Symbol.Kind.EDGE)) {
            fixed.add(symbol);
        }
    }

    KeyType of(Expression written) {
        Expression value = Syntax.bare(written);
        boolean counts = value instanceof Call call && Builtin.of(call) == Builtin.COUNT;
        Set<DataType> held = counts || value instanceof IntegerLiteral
                ? Set.of(DataType.INTEGER)
                : value instanceof PropertyAccess access ? key(access).types() : DataType.of(typing.of(value));
        boolean required = counts || value instanceof Literal && !(value instanceof NullLiteral);
        boolean agree = oneBinding || groupKeys.stream().anyMatch(key -> Syntax.alike(key, value)) || isFixed(value);
        return KeyType.of(held, required, !agree || !isOneValue(value));
    }

    private KeyType key(PropertyAccess access) {
        return types.key(Syntax.variable(access.getOwner()), access.getKey());
    }

    private boolean isFixed(EObject part) {
        if (part instanceof Var variable) {
            return fixed.contains(types.names.symbol(variable));
        }
        return part instanceof Call call && Builtin.isAggregate(call)
                || !(part instanceof Query) && part.eContents().stream().allMatch(this::isFixed);
    }

    /** Operators and functions fail on a set; only these few pass one on. */
    private boolean isOneValue(Expression written) {
        Expression value = Syntax.bare(written);
        if (value instanceof PropertyAccess access) {
            return key(access).isSingle();
        } else if (value instanceof Case choice) {
            return Stream.concat(
                            choice.getBranches().stream().map(CaseBranch::getValue),
                            Stream.ofNullable(choice.getOtherwise()))
                    .allMatch(this::isOneValue);
        } else if (value instanceof Call call && Builtin.of(call) == Builtin.COALESCE) {
            return call.getArguments().stream().allMatch(this::isOneValue);
        } else if (value instanceof VariableUse use) {
            Symbol symbol = types.names.symbol(use.getVariable());
            return symbol != null
                    && symbol.kind() == Symbol.Kind.VALUE
                    && !typing.of(value).contains(Type.LIST);
        }
        return !(value instanceof Index || value instanceof TableValue)
                && !typing.of(value).contains(Type.LIST);
    }
}
