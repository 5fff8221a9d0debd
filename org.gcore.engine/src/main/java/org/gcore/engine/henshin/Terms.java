package org.gcore.engine.henshin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.gcore.dsl.model.And;
import org.gcore.dsl.model.Arithmetic;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.ListLiteral;
import org.gcore.dsl.model.Minus;
import org.gcore.dsl.model.Not;
import org.gcore.dsl.model.NullTest;
import org.gcore.dsl.model.Or;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.types.DataType;
import org.gcore.engine.emf.AttributeTypes;

/** Writes expressions as JavaScript that gives what G-CORE gives. */
final class Terms {
    private static final Term FALSE = Term.of("(false)", DataType.BOOLEAN);
    private static final Map<DataType, EDataType> PLAIN = Map.of(
            DataType.BOOLEAN, EcorePackage.Literals.EBOOLEAN,
            DataType.INTEGER, EcorePackage.Literals.EINT,
            DataType.FLOAT, EcorePackage.Literals.EDOUBLE,
            DataType.STRING, EcorePackage.Literals.ESTRING,
            DataType.TIMESTAMP, EcorePackage.Literals.EDATE);

    private final Scope scope;

    Terms(Scope scope) {
        this.scope = scope;
    }

    /** It is never null, and has parentheses around it. */
    Term condition(Expression expression) {
        Term value = typedLike(value(expression), FALSE);
        return value.type() != DataType.BOOLEAN
                ? FALSE
                : value.nullable().isEmpty() && value.text().startsWith("(") ? value : Term.test(value.text(), value);
    }

    Term value(Expression written) {
        Expression expression = Syntax.bare(written);
        Optional<Term> constant = TokenText.constant(expression).flatMap(found -> Term.ofConstant(found.value()));
        if (constant.isPresent()) {
            return constant.get();
        } else if (expression instanceof Parameter parameter) {
            return Term.of(scope.input(parameter), false);
        } else if (expression instanceof VariableUse use
                && scope.values.containsKey(scope.names.symbol(use.getVariable()))) {
            return scope.values.get(scope.names.symbol(use.getVariable()));
        } else if (expression instanceof PropertyAccess access && scope.node(access.getOwner()) != null) {
            return single(scope.node(access.getOwner()), access.getKey(), access);
        } else if (expression instanceof Comparison comparison) {
            return comparison(comparison);
        } else if (expression instanceof Arithmetic arithmetic) {
            return arithmetic(arithmetic);
        } else if (expression instanceof Minus minus) {
            Term operand = number(minus.getOperand());
            return Term.of("( - " + operand.text() + ")", operand.type(), operand);
        } else if (expression instanceof Call call) {
            return call(call);
        }
        return logic(expression);
    }

    private Term logic(Expression expression) {
        if (expression instanceof And and) {
            return joined(and.getOperands().stream().map(this::condition), " && ");
        } else if (expression instanceof Or or) {
            return joined(or.getOperands().stream().map(this::condition), " || ");
        } else if (expression instanceof Not not) {
            return not(condition(not.getOperand()));
        } else if (expression instanceof NullTest test) {
            Term isNull = value(test.getOperand()).isNull();
            return test.isNegated() ? not(isNull) : isNull;
        }
        throw Refusals.of(
                expression,
                "a Henshin rule cannot express this as a value",
                "its values are attributes, parameters and literals, with arithmetic, comparisons and tests of text");
    }

    private static Term joined(Stream<Term> conditions, String operator) {
        return Term.of(conditions.map(Term::text).collect(Collectors.joining(operator, "(", ")")), DataType.BOOLEAN);
    }

    private static Term not(Term condition) {
        return Term.of("(!" + condition.text() + ")", DataType.BOOLEAN);
    }

    Term single(Rule.Node node, String key, EObject place) {
        EAttribute attribute = Classes.attribute(node.type, key, place);
        Refusals.requireNo(
                attribute.isMany() ? place : null, "the many values of '" + key + "' here", "test for one with IN");
        return scope.read(node, readable(attribute, place));
    }

    static EAttribute readable(EAttribute attribute, EObject place) {
        Refusals.requireNo(
                AttributeTypes.isForeign(attribute) ? place : null,
                "'" + attribute.getName() + "' as text, which is how G-CORE reads its type",
                null);
        return attribute;
    }

    /** Whether the value is among those of the key. */
    Term holds(Rule.Node node, String key, Expression value, EObject place) {
        EAttribute attribute = Classes.attribute(node.type, key, place);
        if (!attribute.isMany() || attribute.getEAttributeType() != EcorePackage.Literals.ESTRING) {
            return compare(single(node, key, place), "===", value(value));
        }
        Term member = typedLike(value(value), Term.of("", DataType.STRING));
        Term list = scope.read(node, readable(attribute, place));
        return member.type() == DataType.STRING
                ? Term.test(list.text() + ".contains(String(" + member.text() + "))", member)
                : FALSE;
    }

    private Term comparison(Comparison comparison) {
        Expression right = Syntax.bare(comparison.getRight());
        String operator = comparison.getOperator().toUpperCase(Locale.ROOT);
        if ("IN".equals(operator) && right instanceof PropertyAccess access && scope.node(access.getOwner()) != null) {
            return holds(scope.node(access.getOwner()), access.getKey(), comparison.getLeft(), access);
        }
        Term left = value(comparison.getLeft());
        return switch (operator) {
            case "=" -> compare(left, "===", value(right));
            case "<>", "!=" -> not(compare(left, "===", value(right)));
            case "<", "<=", ">", ">=" -> compare(left, operator, value(right));
            default -> {
                if (!("IN".equals(operator) && right instanceof ListLiteral list && !list.isRange())) {
                    throw Refusals.of(
                            comparison, "a Henshin rule cannot express this test of a set", "write IN with a list");
                }
                yield list.getMembers().isEmpty()
                        ? FALSE
                        : joined(list.getMembers().stream().map(member -> compare(left, "===", value(member))), " || ");
            }
        };
    }

    private static Term compare(Term one, String operator, Term other) {
        Term left = typedLike(one, other);
        Term right = typedLike(other, one);
        boolean untyped = left.parameter() != null && right.parameter() != null && left.type() == null;
        return untyped || left.type() != null && left.fits(right.type())
                ? Term.test(left.text() + " " + operator + " " + right.text(), left, right)
                : FALSE;
    }

    /** A parameter of the query has the type of the first thing that it meets. */
    static Term typedLike(Term term, Term other) {
        Rule.Parameter input = term.parameter();
        if (input == null || input.kind != Rule.Kind.IN) {
            return term;
        } else if (input.type == null && other.type() != null) {
            input.type = other.parameter() == null ? PLAIN.get(other.type()) : other.parameter().type;
        }
        return Term.of(input, false);
    }

    private Term arithmetic(Arithmetic arithmetic) {
        Term one = value(arithmetic.getLeft());
        Term other = value(arithmetic.getRight());
        Term left = typedLike(one, other);
        Term right = typedLike(other, one);
        String operator = arithmetic.getOperator();
        boolean numbers = left.isNumber() && right.isNumber();
        // JavaScript writes 2.0 as 2.
        boolean texts = "+".equals(operator)
                && (left.type() == DataType.STRING || right.type() == DataType.STRING)
                && Stream.of(left, right)
                        .allMatch(each -> each.type() == DataType.STRING || each.type() == DataType.INTEGER);
        Refusals.requireNo(numbers || texts ? null : arithmetic, "'" + operator + "' on these types", null);
        boolean whole =
                left.type() == DataType.INTEGER && right.type() == DataType.INTEGER && "+-*%".contains(operator);
        return Term.of(
                "^".equals(operator)
                        ? "Math.pow(" + left.text() + ", " + right.text() + ")"
                        : "(" + left.text() + " " + operator + " " + right.text() + ")",
                texts ? DataType.STRING : whole ? DataType.INTEGER : DataType.FLOAT,
                left,
                right);
    }

    private Term number(Expression expression) {
        Term number = typedLike(value(expression), Term.of("", DataType.FLOAT));
        Refusals.requireNo(number.isNumber() ? null : expression, "this as a number", null);
        return number;
    }

    private Term text(Expression expression) {
        Term text = typedLike(value(expression), Term.of("", DataType.STRING));
        Refusals.requireNo(text.type() == DataType.STRING ? null : expression, "this as a string", null);
        return text;
    }

    private Term call(Call call) {
        List<Expression> arguments = call.getArguments();
        Builtin function = Builtin.of(call);
        return switch (function) {
            case ABS, FLOOR, CEIL, ROUND, SQRT, LOG, EXP -> {
                Term operand = number(arguments.get(0));
                boolean whole =
                        Set.of(Builtin.FLOOR, Builtin.CEIL, Builtin.ROUND).contains(function);
                yield Term.of(
                        "Math." + function.spelling() + "(" + operand.text() + ")",
                        function == Builtin.ABS ? operand.type() : whole ? DataType.INTEGER : DataType.FLOAT,
                        operand);
            }
            case LOWER -> method(call, "toLowerCase", DataType.STRING);
            case UPPER -> method(call, "toUpperCase", DataType.STRING);
            case TRIM -> method(call, "trim", DataType.STRING);
            case CONTAINS, STARTS_WITH, ENDS_WITH, MATCHES -> method(call, function.spelling(), DataType.BOOLEAN);
            case BETWEEN -> {
                Term value = value(arguments.get(0));
                yield joined(
                        Stream.of(
                                compare(value, ">=", value(arguments.get(1))),
                                compare(value, "<=", value(arguments.get(2)))),
                        " && ");
            }
            default -> throw Refusals.of(call, "a Henshin rule cannot express " + function.spelling() + "()", null);
        };
    }

    /** In Henshin's JavaScript, a string has Java's methods too. */
    private Term method(Call call, String name, DataType result) {
        Term[] texts = call.getArguments().stream().map(this::text).toArray(Term[]::new);
        return Term.of(
                "String(" + texts[0].text() + ")." + name + "(" + (texts.length > 1 ? texts[1].text() : "") + ")",
                result,
                texts);
    }
}
