package org.gcore.engine.henshin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;

/** A rule, in Henshin's terms. */
final class Rule {
    enum Kind {
        IN,
        OUT,
        VAR
    }

    /** {@code text} is the name of a parameter, or JavaScript. */
    record Attribute(EAttribute type, String text) {}

    record Edge(Node source, Node target, EReference type) {}

    /** An application condition. */
    sealed interface Formula {}

    /** It holds if its graph has a match that goes on from that of the graph around it. */
    record Nested(Graph conclusion) implements Formula {}

    record Not(Formula child) implements Formula {}

    /** {@code operator} is And or Or. */
    record Both(String operator, Formula left, Formula right) implements Formula {}

    static final class Parameter {
        final String name;
        Kind kind;

        /** Null while nothing has shown it. */
        EClassifier type;

        Parameter(String name, Kind kind, EClassifier type) {
            this.name = name;
            this.kind = kind;
            this.type = type;
        }
    }

    static final class Node {
        final Graph graph;

        /** The node of the parent graph that it is the image of, or null. */
        final Node origin;

        final List<Attribute> attributes = new ArrayList<>();

        /** Null for none. */
        String name;

        EClass type;

        private Node(Graph graph, Node origin, String name, EClass type) {
            this.graph = graph;
            this.origin = origin;
            this.name = name;
            this.type = type;
        }

        /** Where the object is first matched. */
        Node root() {
            return origin == null ? this : origin.root();
        }
    }

    static final class Graph {
        /** The left side for the right one, the graph around it for a condition's, and null for the left side. */
        final Graph parent;

        final List<Node> nodes = new ArrayList<>();
        final Set<Edge> edges = new LinkedHashSet<>();

        /** Null for none. */
        Formula formula;

        Graph(Graph parent) {
            this.parent = parent;
        }

        Node add(String name, EClass type) {
            nodes.add(new Node(this, null, name, type));
            return nodes.get(nodes.size() - 1);
        }

        /** A node of this graph, or of one around it, as it stands here. */
        Node image(Node node) {
            for (Node own : nodes) {
                if (own.root() == node.root()) {
                    return own;
                }
            }
            Node origin = parent.image(node);
            nodes.add(new Node(this, origin, origin.name, origin.type));
            return nodes.get(nodes.size() - 1);
        }

        /** The nodes that have their objects when a condition of this graph is tested. */
        Stream<Node> matched() {
            return Stream.concat(
                    parent == null ? Stream.empty() : parent.matched(),
                    nodes.stream().filter(node -> node.origin == null));
        }
    }

    /** JavaScript's own words, and the names that conditions use. */
    private static final String RESERVED =
            "arguments await break case catch class const continue debugger default delete do else "
                    + "enum eval export extends false finally for function if implements import in instanceof interface let new null "
                    + "package private protected public return static super switch this throw true try typeof undefined var void while "
                    + "with yield java Math NaN Infinity Number String";

    final String name;
    final Graph left = new Graph(null);
    final Graph right = new Graph(left);
    final List<Parameter> parameters = new ArrayList<>();

    /** From JavaScript to the G-CORE that it stands for. */
    final Map<String, String> conditions = new LinkedHashMap<>();

    boolean injective;

    private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));

    Rule(String name) {
        this.name = name;
    }

    /** Parameters and nodes share their names, since a parameter that has a node's name stands for its object. */
    String freeName(String wish) {
        String base = wish.replaceAll("[^\\p{L}\\d_]", "_").replaceFirst("^(?=\\d)", "p");
        String free = base;
        for (int number = 2; !taken.add(free); number++) {
            free = base + number;
        }
        return free;
    }

    Parameter parameter(String wish, Kind kind, EClassifier type) {
        parameters.add(new Parameter(freeName(wish), kind, type));
        return parameters.get(parameters.size() - 1);
    }
}
