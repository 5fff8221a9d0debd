package org.gcore.engine.henshin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.engine.emf.AttributeTypes;
import org.gcore.engine.emf.Metamodel;

/** What the variables of a query mean in one graph of its rule. Reading a property binds a parameter to that attribute. */
final class Scope {
    private record Read(Rule.Node node, EAttribute attribute) {}

    final Rule rule;
    final Rule.Graph graph;
    final Names names;
    final Classes classes;

    /** By the keys of {@link TypedBlock}. */
    final Map<Object, Rule.Node> nodes = new LinkedHashMap<>();

    final Map<Symbol, Term> values = new HashMap<>();
    private final Map<String, Rule.Parameter> inputs;
    private final Map<Read, Term> known;

    /** Whether attributes of nodes that were matched before are read in this graph. */
    boolean readsHere;

    Scope(Rule rule, Names names, Classes classes) {
        this(rule, rule.left, names, classes, new HashMap<>(), new HashMap<>());
    }

    private Scope(
            Rule rule,
            Rule.Graph graph,
            Names names,
            Classes classes,
            Map<String, Rule.Parameter> inputs,
            Map<Read, Term> known) {
        this.rule = rule;
        this.graph = graph;
        this.names = names;
        this.classes = classes;
        this.inputs = inputs;
        this.known = known;
    }

    /** For a new graph within this one. */
    Scope inner() {
        Scope inner = new Scope(rule, new Rule.Graph(graph), names, classes, inputs, known);
        inner.nodes.putAll(nodes);
        inner.values.putAll(values);
        return inner;
    }

    /** Null unless the expression is the variable of a node. */
    Rule.Node node(Expression expression) {
        return nodes.get(names.symbol(Syntax.variable(expression)));
    }

    Rule.Parameter input(Parameter written) {
        return inputs.computeIfAbsent(names.parameter(written), name -> rule.parameter(name, Rule.Kind.IN, null));
    }

    /** For a many-valued attribute, its parameter holds a list. */
    Term read(Rule.Node node, EAttribute attribute) {
        // Only this graph's node may have the class that the attribute belongs to.
        Rule.Node holder = readsHere || !Metamodel.conforms(node.root().type, attribute.getEContainingClass())
                ? graph.image(node)
                : node.root();
        return holder.origin == null
                ? known.computeIfAbsent(new Read(holder, attribute), absent -> bind(holder, attribute))
                : bind(holder, attribute);
    }

    private Term bind(Rule.Node node, EAttribute attribute) {
        Rule.Parameter parameter = rule.parameter(
                (node.name == null ? "" : node.name + "_") + attribute.getName(),
                Rule.Kind.VAR,
                attribute.isMany() ? null : attribute.getEAttributeType());
        node.attributes.add(new Rule.Attribute(attribute, parameter.name));
        return Term.of(parameter, !attribute.isMany() && !AttributeTypes.hasDefault(attribute));
    }

    /** Lets Henshin itself compare the attribute with a value. False if the left side has that attribute already. */
    boolean fix(Rule.Node node, EAttribute attribute, Term value, String text) {
        Rule.Node own = graph.image(node);
        if (own.origin == null && known.putIfAbsent(new Read(own, attribute), value) != null && graph == rule.left) {
            return false;
        }
        return own.attributes.add(new Rule.Attribute(attribute, text));
    }
}
