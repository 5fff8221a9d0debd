package org.gcore.dsl.validation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.model.And;
import org.gcore.dsl.model.Arithmetic;
import org.gcore.dsl.model.Assignment;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Case;
import org.gcore.dsl.model.CaseBranch;
import org.gcore.dsl.model.Cast;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Index;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.ListLiteral;
import org.gcore.dsl.model.Minus;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.Not;
import org.gcore.dsl.model.Or;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.scoping.Typing;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** Types that can never fit: an error where running would fail, a warning where a condition would just be false. */
final class TypeCheck extends Check {
    private static final Set<Type> NUMBER = Set.of(Type.NUMBER);

    private final Typing typing;

    TypeCheck(Names names, Report report, Typing typing) {
        super(names, report);
        this.typing = typing;
    }

    @Override
    void check(EObject object) {
        if (object instanceof Arithmetic arithmetic) {
            arithmetic(arithmetic);
        } else if (object instanceof Minus minus) {
            require(minus.getOperand(), NUMBER, "-");
        } else if (object instanceof PropertyAccess access) {
            require(access.getOwner(), Type.OBJECT, "." + access.getKey());
        } else if (object instanceof LabelTest test && !(test.getOperand() instanceof VariableUse)) {
            require(test.getOperand(), Type.OBJECT, "a label test");
        } else if (object instanceof Index index) {
            require(index.getList(), Set.of(Type.LIST), "indexing");
            require(index.getIndex(), NUMBER, "an index");
        } else if (object instanceof ListLiteral list && list.isRange()) {
            list.getMembers().forEach(end -> require(end, NUMBER, "a range"));
        } else if (object instanceof Call call && Builtin.of(call) != null) {
            for (int i = 0; i < call.getArguments().size(); i++) {
                require(
                        call.getArguments().get(i),
                        Builtin.of(call).parameter(i),
                        Builtin.of(call).spelling());
            }
        } else if (object instanceof Cast cast) {
            require(cast.getOperand(), Type.SCALAR, "CAST");
        } else if (object instanceof Comparison comparison) {
            comparison(comparison);
        } else if (object instanceof Var variable) {
            labelled(variable);
        }
        if (object instanceof Expression expression) {
            inPlace(expression, expression.eContainingFeature().getName(), expression.eContainer());
        }
    }

    private void inPlace(Expression expression, String feature, EObject owner) {
        boolean simpleCase = owner instanceof CaseBranch && ((Case) owner.eContainer()).getSubject() != null;
        boolean condition = Set.of("where", "having", "condition").contains(feature) && !simpleCase
                || owner instanceof And
                || owner instanceof Or
                || owner instanceof Not;
        if (condition && !fits(expression, Set.of(Type.BOOLEAN))) {
            report.add(
                    Code.NEVER_TRUE,
                    expression,
                    "this is " + Type.describe(typing.of(expression)) + ", so as a condition it never holds",
                    "compare it with something, or test it with IS NOT NULL");
        } else if (owner instanceof PathClause && "cost".equals(feature)) {
            require(expression, NUMBER, "COST");
        } else if (owner instanceof Assignment || owner instanceof Edit) {
            require(expression, Type.PROPERTY, "a property");
        }
    }

    private void arithmetic(Arithmetic arithmetic) {
        List<Expression> operands = List.of(arithmetic.getLeft(), arithmetic.getRight());
        if (typing.of(arithmetic.getLeft()).stream()
                .anyMatch(left -> typing.of(arithmetic.getRight()).stream()
                        .anyMatch(right -> Typing.result(left, arithmetic.getOperator(), right)
                                .isPresent()))) {
            return;
        }
        if (operands.stream().anyMatch(each -> typing.of(each).isEmpty())
                && Set.of("+", "-").contains(arithmetic.getOperator())) {
            operands.forEach(operand -> require(operand, Type.SCALAR, arithmetic.getOperator()));
            return;
        }
        boolean mayJoin = "+".equals(arithmetic.getOperator())
                && operands.stream().anyMatch(each -> fits(each, Set.of(Type.STRING)));
        operands.forEach(operand -> require(operand, mayJoin ? Type.SCALAR : NUMBER, arithmetic.getOperator()));
    }

    private void comparison(Comparison comparison) {
        Set<Type> left = typing.of(comparison.getLeft());
        Set<Type> right = typing.of(comparison.getRight());
        String operator = comparison.getOperator();
        if (comparison.getLeft() instanceof Comparison first && isChain(first, comparison)) {
            chained(first, comparison);
        } else if ("=".equals(operator) && (left.isEmpty() || right.isEmpty())) {
            Expression tested = right.isEmpty() ? comparison.getLeft() : comparison.getRight();
            String operand = tested instanceof Arithmetic || tested instanceof Comparison
                    ? "(" + Region.of(tested).text() + ")"
                    : Region.of(tested).text();
            report.suggest(
                    Code.NEVER_TRUE,
                    Region.of(comparison),
                    "nothing is equal to NULL",
                    new Hint("write IS NULL", Fix.changeTo(Region.of(comparison), operand + " IS NULL")));
        } else if (Set.of("=", "<", "<=", ">", ">=").contains(operator)
                && !left.isEmpty()
                && !fits(comparison.getRight(), left)
                && !DataCheck.compares(comparison.getLeft(), right)
                && !DataCheck.compares(comparison.getRight(), left)) {
            report.add(
                    Code.NEVER_TRUE,
                    comparison,
                    "this compares " + Type.describe(left) + " with " + Type.describe(right) + ", so it never holds",
                    "no type converts by itself; use CAST, or compare a property");
        }
    }

    /** {@code a < b = TRUE} does test a condition. */
    private boolean isChain(Comparison first, Comparison second) {
        return !Set.of("IN", "SUBSET OF").contains(second.getOperator())
                && (second.getOperator().matches("[<>]=?")
                        || !typing.of(second.getRight()).equals(Set.of(Type.BOOLEAN)));
    }

    private void chained(Comparison first, Comparison second) {
        Region middle = Region.of(first.getRight());
        String both = Region.of(first).text() + " AND " + middle.text() + " " + second.getOperator() + " "
                + Region.of(second.getRight()).text();
        // Each bare "?" is a parameter of its own.
        boolean repeatable = Syntax.alike(first.getRight(), EcoreUtil.copy(first.getRight()));
        report.suggest(
                Code.CHAINED_COMPARISON,
                Region.of(second),
                "this compares the boolean " + Region.of(first).text() + " with "
                        + Region.of(second.getRight()).text(),
                new Hint(
                        "write " + both,
                        repeatable
                                ? List.of(Fix.changeTo(
                                        Region.of(second),
                                        second.eContainer() instanceof Not ? "(" + both + ")" : both))
                                : List.of()));
    }

    private void labelled(Var variable) {
        Symbol symbol = names.symbol(variable);
        EObject user = variable.eContainer();
        boolean tested = user.eContainer() instanceof LabelTest
                || user instanceof NodePattern && names.isTestOfVariable((Pattern) user.eContainer());
        if (tested && !typing.of(symbol).isEmpty() && Collections.disjoint(typing.of(symbol), Type.OBJECT)) {
            report.add(
                    Code.WRONG_TYPE,
                    variable,
                    "'" + symbol.name() + "' is " + Type.describe(typing.of(symbol))
                            + ", which has no labels or properties",
                    null);
        }
    }

    private boolean fits(Expression expression, Set<Type> wanted) {
        return typing.of(expression).isEmpty() || !Collections.disjoint(typing.of(expression), wanted);
    }

    private void require(Expression expression, Set<Type> wanted, String user) {
        if (!fits(expression, wanted)) {
            boolean object = Type.OBJECT.containsAll(typing.of(expression));
            String hint = object && !Collections.disjoint(wanted, Type.SCALAR)
                    ? "use one of its properties, or its id"
                    : null;
            report.add(
                    Code.WRONG_TYPE,
                    expression,
                    user + " needs " + Type.describe(wanted) + ", but this is " + Type.describe(typing.of(expression)),
                    hint);
        }
    }
}
