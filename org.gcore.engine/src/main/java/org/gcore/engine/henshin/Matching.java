package org.gcore.engine.henshin;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.Not;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.types.DataType;
import org.gcore.engine.emf.AttributeTypes;

/** Puts a block into one graph of a rule: its nodes and edges, and its conditions as attributes, JavaScript and formulas. */
final class Matching {
    private static final Set<String> EXACT_NUMBERS =
            Set.of("int", "java.lang.Integer", "long", "java.lang.Long", "double", "java.lang.Double");

    private final Scope scope;
    private final TypedBlock block;
    private final Terms terms;

    /** The scope has a node for each key of the block. */
    Matching(Scope scope, TypedBlock block) {
        this.scope = scope;
        this.block = block;
        terms = new Terms(scope);
    }

    /** Empty unless it says that two nodes differ. */
    static List<Object> differing(Expression condition, TypedBlock block) {
        boolean negated = Syntax.bare(condition) instanceof Not;
        Expression test = Syntax.bare(Syntax.bare(condition) instanceof Not not ? not.getOperand() : condition);
        if (test instanceof Comparison comparison && comparison.getOperator().matches(negated ? "=" : "<>|!=")) {
            List<Object> keys = Arrays.asList(block.key(comparison.getLeft()), block.key(comparison.getRight()));
            return keys.stream().allMatch(key -> block.required(key) != null) ? keys : List.of();
        }
        return List.of();
    }

    /** Whoever chose the nodes has seen to the conditions that two of them differ. */
    void build() {
        for (TypedBlock.Reference edge : block.references()) {
            scope.graph.edges.add(
                    new Rule.Edge(scope.nodes.get(edge.source()), scope.nodes.get(edge.target()), edge.type()));
        }
        for (PropertyFilter filter : block.filters) {
            Var variable = Syntax.variable(filter.getValue());
            if (scope.names.declares(variable)) {
                Refusals.requireNo(
                        scope.graph.parent == null ? null : variable,
                        "a new value within a condition",
                        "test the key in WHERE");
                scope.values.put(scope.names.symbol(variable), terms.single(owner(filter), filter.getKey(), filter));
            }
        }
        for (PropertyFilter filter : block.filters) {
            if (!scope.names.declares(Syntax.variable(filter.getValue()))
                    && !fix(owner(filter), filter.getKey(), filter.getValue(), filter)) {
                script(
                        filter,
                        Stream.of(owner(filter)),
                        () -> terms.holds(owner(filter), filter.getKey(), filter.getValue(), filter));
            }
        }
        block.conditions.stream()
                .filter(each -> differing(each, block).isEmpty())
                .forEach(this::condition);
    }

    private Rule.Node owner(PropertyFilter filter) {
        return scope.nodes.get(block.key((NodePattern) filter.eContainer()));
    }

    private void condition(Expression condition) {
        if (Formulas.isNeededFor(condition)) {
            Rule.Formula formula = new Formulas(scope).of(condition);
            scope.graph.formula =
                    scope.graph.formula == null ? formula : new Rule.Both("And", scope.graph.formula, formula);
        } else if (!(Syntax.bare(condition) instanceof Comparison test
                && "=".equals(test.getOperator())
                && (fix(test.getLeft(), test.getRight()) || fix(test.getRight(), test.getLeft())))) {
            script(condition, Stream.empty(), () -> terms.condition(condition));
        }
    }

    private boolean fix(Expression property, Expression value) {
        return Syntax.bare(property) instanceof PropertyAccess access
                && scope.node(access.getOwner()) != null
                && fix(scope.node(access.getOwner()), access.getKey(), value, access);
    }

    /** As a plain attribute, where Henshin's test of equality is G-CORE's: it casts a literal to the attribute's type. */
    private boolean fix(Rule.Node node, String key, Expression value, EObject place) {
        EAttribute attribute = Terms.readable(Classes.attribute(node.type, key, place), place);
        EDataType type = attribute.getEAttributeType();
        if (attribute.isMany()) {
            return false;
        } else if (Syntax.bare(value) instanceof Parameter written) {
            Rule.Parameter input = scope.input(written);
            input.type = input.type == null ? type : input.type;
            return input.type == type && scope.fix(node, attribute, Term.of(input, false), input.name);
        }
        Object constant = TokenText.constant(Syntax.bare(value))
                .map(TokenText.Constant::value)
                .orElse(null);
        boolean exact = constant instanceof String text
                ? type == EcorePackage.Literals.ESTRING && !text.isEmpty()
                : constant instanceof Boolean
                        ? AttributeTypes.of(type) == DataType.BOOLEAN
                        : constant instanceof Number number
                                && EXACT_NUMBERS.contains(String.valueOf(type.getInstanceClassName()))
                                && (number.doubleValue() == number.intValue()
                                        || AttributeTypes.of(type) == DataType.FLOAT);
        if (!exact) {
            return false;
        }
        Term literal = Term.ofConstant(constant).orElseThrow();
        return scope.fix(node, attribute, Term.of(literal.text(), AttributeTypes.of(type)), literal.text());
    }

    /**
     * Henshin tests a condition as soon as its parameters have values, in whichever graph that is. So within a formula, it must
     * read an attribute that only this graph binds, and that is bound anew whenever the others change.
     */
    private void script(EObject written, Stream<Rule.Node> owner, Supplier<Term> condition) {
        Set<Rule.Node> read = Stream.concat(
                        owner,
                        Syntax.all(written, PropertyAccess.class).stream().map(access -> scope.node(access.getOwner())))
                .filter(Objects::nonNull)
                .map(Rule.Node::root)
                .collect(Collectors.toSet());
        boolean nested = scope.graph.parent != null;
        scope.readsHere = nested && read.stream().noneMatch(node -> node.graph == scope.graph);
        boolean readsValues = scope.names.symbolsIn(written).stream().anyMatch(scope.values::containsKey);
        Refusals.requireNo(
                scope.readsHere && (read.size() != 1 || readsValues) ? written : null,
                "this test of nodes that may be matched already, within a condition on a pattern",
                "give the nodes labels that tell them apart, or move the test out of the condition");
        String text = condition.get().text();
        scope.readsHere = false;
        Set<String> words =
                new HashSet<>(List.of(text.replaceAll("\"[^\"]*\"", "").split("[^\\p{L}\\d_]")));
        Refusals.requireNo(
                scope.rule.parameters.stream().noneMatch(each -> isBoundHere(each) && words.contains(each.name))
                        ? written
                        : null,
                "a condition whose answer depends on no attribute of its pattern",
                "check the types of its operands, or remove it");
        scope.rule.conditions.put(text, Region.of(written).text().replaceAll("\\s+", " "));
    }

    private boolean isBoundHere(Rule.Parameter parameter) {
        return parameter.kind != Rule.Kind.IN
                ? scope.graph.nodes.stream()
                        .flatMap(node -> node.attributes.stream())
                        .anyMatch(attribute -> attribute.text().equals(parameter.name))
                : scope.graph.parent == null;
    }
}
