package org.gcore.dsl.scoping;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.ConstructEdge;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Repair;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Type;

/** Declares and looks up variables, and reports those that are unknown or used as two kinds of thing. */
final class Variables {
    private final Names names;
    private final Report report;
    private final Typing typing;

    Variables(Names names, Report report) {
        this.names = names;
        this.report = report;
        this.typing = new Typing(names);
    }

    void declare(Var variable, Symbol.Kind kind, Scope scope) {
        noteProbe(variable, scope);
        Symbol symbol = new Symbol(variable, kind);
        names.variables.put(variable, symbol);
        scope.define(symbol);
    }

    /** {@code written} is where a source of FROM names it. */
    void declareInFrom(Symbol symbol, Var written, Scope scope) {
        Symbol earlier = scope.ownVariable(symbol.name());
        if (earlier != null && !earlier.equals(symbol)) {
            report.add(
                    Code.DUPLICATE_NAME,
                    written,
                    "FROM binds '" + symbol.name() + "' twice",
                    "give one of the two another name");
        }
        names.variables.putIfAbsent(written, symbol);
        scope.define(symbol);
    }

    void use(Var variable, Scope scope) {
        if (names.symbol(variable) == null && find(variable, scope) == null) {
            noteProbe(variable, scope);
            report.suggest(
                    Code.UNKNOWN_VARIABLE,
                    Region.of(variable),
                    "unknown variable '" + variable.getName() + "'",
                    unknownHint(variable, scope));
        }
    }

    /** A variable in a pattern of MATCH, of a PATH clause or of a condition. */
    void match(ElementPattern element, Scope scope) {
        Var variable = element.getVariable();
        if (element instanceof PathPattern path) {
            if (path.isStored()) {
                useOrDeclare(variable, Symbol.Kind.PATH, scope);
            } else {
                declareNew(variable, Symbol.Kind.PATH, scope);
            }
            declareNew(path.getCost(), Symbol.Kind.VALUE, scope);
        } else if (variable == null
                || !(element.eContainer() instanceof PatternExpression pattern
                        && pattern.getLinks().isEmpty())
                || find(variable, scope) == null) {
            useOrDeclare(variable, element instanceof NodePattern ? Symbol.Kind.NODE : Symbol.Kind.EDGE, scope);
        }
    }

    void construct(ConstructElement element, Scope matched, Scope built) {
        Symbol.Kind kind = element instanceof ConstructNode
                ? Symbol.Kind.NODE
                : element instanceof ConstructEdge ? Symbol.Kind.EDGE : Symbol.Kind.PATH;
        if (element.getOriginal() != null) {
            use(element.getOriginal(), matched);
            checkKind(element.getOriginal(), kind);
        }
        if (kind == Symbol.Kind.PATH && element.getOriginal() == null && element.getVariable() != null) {
            // A path cannot be made up, only found or copied.
            use(element.getVariable(), built);
            checkKind(element.getVariable(), kind);
        } else {
            useOrDeclare(element.getVariable(), kind, built);
        }
    }

    private void useOrDeclare(Var variable, Symbol.Kind kind, Scope scope) {
        if (variable != null && find(variable, scope) == null) {
            declare(variable, kind, scope);
        } else if (variable != null) {
            checkKind(variable, kind);
        }
    }

    private void declareNew(Var variable, Symbol.Kind kind, Scope scope) {
        if (variable != null && find(variable, scope) == null) {
            declare(variable, kind, scope);
        } else if (variable != null) {
            checkKind(variable, kind);
            report.add(
                    Code.DUPLICATE_NAME,
                    variable,
                    "'" + variable.getName() + "' is bound already, and a search cannot bind it again",
                    "use a new name, and compare the two in WHERE");
        }
    }

    private void checkKind(Var variable, Symbol.Kind kind) {
        Symbol symbol = names.symbol(variable);
        if (symbol == null || symbol.kind() == kind) {
            return;
        }
        Set<Type> types = typing.of(symbol);
        if (!symbol.isComputed()
                || kind == Symbol.Kind.VALUE
                || !types.isEmpty() && !types.contains(Type.valueOf(kind.name()))) {
            boolean arithmetic =
                    variable.eContainer().eContainer() instanceof PatternExpression && types.contains(Type.NUMBER);
            report.add(
                    Code.KIND_CONFLICT,
                    variable,
                    "'%s' is %s (line %d), and cannot also be %s"
                            .formatted(
                                    symbol.name(),
                                    Type.describe(types),
                                    Region.of(symbol.declaration()).line(),
                                    kind.description()),
                    arithmetic
                            ? "(a)-(b) reads as a pattern; to subtract, write a - b"
                            : "give one of the two another name");
        }
    }

    /** Resolves the variable if it is in scope. */
    private Symbol find(Var variable, Scope scope) {
        List<Symbol> found = scope.variables(variable.getName());
        if (found.isEmpty()) {
            return null;
        }
        Symbol symbol = found.stream()
                .filter(each -> !yields(each, variable))
                .findFirst()
                .orElse(found.get(0));
        names.variables.put(variable, symbol);
        checkOptional(variable, symbol);
        return symbol;
    }

    /** An alias gives way to the variable that it hides in {@code COUNT(n) AS n} and {@code n.name AS n, n.age}. */
    private boolean yields(Symbol symbol, Var use) {
        if (symbol.aliased() == null
                || !EcoreUtil.isAncestor(EcoreUtil2.getContainerOfType(symbol.declaration(), BasicQuery.class), use)) {
            return false;
        }
        for (EObject part = use; !(part instanceof Query); part = part.eContainer()) {
            if (part instanceof Call call && Builtin.isAggregate(call)) {
                return true;
            }
        }
        EObject user = use.eContainer();
        boolean needsObject = !(user instanceof VariableUse)
                || user.eContainer() instanceof PropertyAccess
                || user.eContainer() instanceof LabelTest;
        return needsObject && Collections.disjoint(typing.of(symbol), Type.OBJECT);
    }

    private void checkOptional(Var variable, Symbol symbol) {
        Block home = EcoreUtil2.getContainerOfType(symbol.declaration(), Block.class);
        if (home == null || EcoreUtil.isAncestor(home, variable)) {
            return;
        }
        Match match = (Match) home.eContainer();
        if (home != match.getBlocks().get(0) && EcoreUtil.isAncestor(match, variable)) {
            report.add(
                    Code.OPTIONAL_SHARES,
                    variable,
                    "two OPTIONAL blocks share '" + symbol.name() + "', which the first block does not bind",
                    "put both patterns in one OPTIONAL block, or chain them: SELECT ... FROM (SELECT ... OPTIONAL ...) MATCH ... OPTIONAL ...; or rename one of the two");
        }
    }

    private void noteProbe(Var variable, Scope scope) {
        if (Repair.PROBE.equals(variable.getName())) {
            scope.variableNames()
                    .forEach(name ->
                            names.probedVariables.add(scope.variables(name).get(0)));
        }
    }

    private Hint unknownHint(Var variable, Scope scope) {
        BasicQuery query = EcoreUtil2.getContainerOfType(variable, BasicQuery.class);
        boolean built = query != null
                && query.getConstruct() != null
                && Syntax.elements(query.getConstruct()).stream()
                        .map(ConstructElement::getVariable)
                        .anyMatch(other -> other != null
                                && names.declares(other)
                                && other.getName().equals(variable.getName()));
        Hint ofAlias = AliasHint.of(variable);
        return ofAlias != null
                ? ofAlias
                : built
                        ? new Hint("assignments and GROUP keys read the input; only WHEN sees what is built")
                        : new UnknownName(variable.getName(), Region.of(variable), TokenText::asName)
                                .hint(scope.variableNames(), "variables here", "bind it in a pattern of MATCH first");
    }
}
