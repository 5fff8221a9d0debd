package org.gcore.dsl.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.NodeTest;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.Regex;
import org.gcore.dsl.model.RegexEdge;
import org.gcore.dsl.model.RegexGroup;
import org.gcore.dsl.model.RegexIntersection;
import org.gcore.dsl.model.RegexInverse;
import org.gcore.dsl.model.RegexOptional;
import org.gcore.dsl.model.RegexPlus;
import org.gcore.dsl.model.RegexSequence;
import org.gcore.dsl.model.RegexStar;
import org.gcore.dsl.model.RegexUnion;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** The types of the nodes at which the walks of a regex may end. It errs towards more: bounds and conditions are not followed. */
final class RegexTypes {
    /** How the regex is read, and whether its steps may go against their edges. */
    enum Way {
        FORWARDS,
        BACKWARDS,
        EITHER,
        EITHER_BACKWARDS;

        Way back() {
            return values()[ordinal() ^ 1];
        }

        boolean isBackwards() {
            return this == BACKWARDS || this == EITHER_BACKWARDS;
        }
    }

    private record Question(Regex regex, ObjectTypes from, Way way) {}

    private final GraphTypes types;
    private final GraphType graph;

    /** Without these, nested stars would take exponential time. */
    private final Map<Question, ObjectTypes> answers = new HashMap<>();

    RegexTypes(GraphTypes types, GraphType graph) {
        this.types = types;
        this.graph = graph;
    }

    /** No regex means {@code _*}. */
    ObjectTypes reach(Regex regex, ObjectTypes from, Way way) {
        Question question = new Question(regex, from, way);
        if (!answers.containsKey(question)) {
            answers.put(question, from.isEmpty() ? from : walk(regex, from, way));
        }
        return answers.get(question);
    }

    private ObjectTypes walk(Regex regex, ObjectTypes from, Way way) {
        if (regex == null) {
            return closure(from, nodes -> over(graph.of(Type.EDGE), nodes, way));
        } else if (regex instanceof RegexEdge edge) {
            return over(edges(edge), from, way);
        } else if (regex instanceof RegexSequence sequence) {
            return way.isBackwards()
                    ? reach(sequence.getLeft(), reach(sequence.getRight(), from, way), way)
                    : reach(sequence.getRight(), reach(sequence.getLeft(), from, way), way);
        } else if (regex instanceof RegexUnion union) {
            return reach(union.getLeft(), from, way).or(reach(union.getRight(), from, way));
        } else if (regex instanceof RegexIntersection both) {
            ObjectTypes others = reach(both.getRight(), from, way);
            return reach(both.getLeft(), from, way).where(others.all()::contains);
        } else if (regex instanceof RegexGroup group) {
            return reach(group.getOperand(), from, way);
        } else if (regex instanceof RegexInverse inverse) {
            return reach(inverse.getOperand(), from, way.back());
        } else if (regex instanceof NodeTest test) {
            return from.fitting(known(Syntax.choices(test.getLabels()), Type.NODE));
        } else if (regex instanceof PathName name) {
            return clause(types.names.clause(name), from, way);
        }
        return repeated(regex, from, way);
    }

    private ObjectTypes repeated(Regex regex, ObjectTypes from, Way way) {
        if (regex instanceof RegexOptional optional) {
            return from.or(reach(optional.getOperand(), from, way));
        }
        Regex operand = regex instanceof RegexStar star ? star.getOperand() : ((RegexPlus) regex).getOperand();
        boolean atLeastOnce = !(regex instanceof RegexStar star)
                || star.getBounds() != null
                        && Objects.requireNonNullElse(
                                        Syntax.count(star.getBounds().getMin()), 0)
                                > 0;
        return closure(atLeastOnce ? reach(operand, from, way) : from, nodes -> reach(operand, nodes, way));
    }

    private static ObjectTypes closure(ObjectTypes from, UnaryOperator<ObjectTypes> step) {
        ObjectTypes reached = from;
        for (int known = -1; known < reached.all().size(); reached = reached.or(step.apply(reached))) {
            known = reached.all().size();
        }
        return reached;
    }

    private ObjectTypes edges(RegexEdge edge) {
        ObjectTypes all = graph.of(Type.EDGE);
        if (edge.getLabel() == null) {
            return all;
        }
        List<String> labels = edge.getLabel().getNames();
        return edge.isNegated() ? all.lacking(labels) : all.fitting(known(List.of(labels), Type.EDGE));
    }

    /** A label that nothing has gets a warning of its own, so its test is not followed. */
    private List<List<String>> known(List<List<String>> choices, Type kind) {
        return choices.stream()
                .filter(choice -> !graph.of(kind).labelled(choice).isEmpty())
                .toList();
    }

    private static ObjectTypes over(ObjectTypes edges, ObjectTypes from, Way way) {
        return way == Way.FORWARDS || way == Way.BACKWARDS
                ? edges.endsFrom(from, way == Way.FORWARDS)
                : edges.endsFrom(from, true).or(edges.endsFrom(from, false));
    }

    private ObjectTypes clause(PathClause clause, ObjectTypes from, Way way) {
        if (clause != null && clause.getRegex() != null) {
            return reach(clause.getRegex(), from, way);
        }
        List<NodePattern> nodes =
                clause == null ? List.of() : clause.getPatterns().get(0).getNodes();
        if (nodes.isEmpty() || types.readBy(nodes.get(0)) != graph) {
            return graph.of(Type.NODE);
        }
        ObjectTypes first = types.candidates(nodes.get(0));
        ObjectTypes last = types.candidates(nodes.get(nodes.size() - 1));
        return (way != Way.BACKWARDS && from.meets(first) ? last : ObjectTypes.NONE)
                .or(way != Way.FORWARDS && from.meets(last) ? first : ObjectTypes.NONE);
    }
}
