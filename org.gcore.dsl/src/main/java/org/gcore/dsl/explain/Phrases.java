package org.gcore.dsl.explain;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Direction;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphPlan;
import org.gcore.dsl.plan.GremlinFilter;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.TokenText;

/** The words for the parts of a plan. Expressions read as G-CORE, over the plan's own variables. */
final class Phrases {
    private static final int MOST_MEMBERS = 10;
    private static final Map<String, String> OPERATORS =
            Map.of("add", "+", "subtract", "-", "multiply", "*", "divide", "/", "remainder", "%", "power", "^");

    private Phrases() {}

    static String all(List<Expr> values) {
        return joined(values, Phrases::of, ", ");
    }

    static String of(Move move) {
        if (move instanceof Move.Start start) {
            return "take " + start.node() + " from the nodes"
                    + (start.ids().isEmpty() ? "" : " with the ids " + list(start.ids(), Phrases::of));
        } else if (move instanceof Move.Hop hop) {
            String tests = hop.edgeTests().isEmpty() ? "" : " where " + joined(hop.edgeTests(), Phrases::of, " and ");
            String way =
                    hop.direction() == Direction.OUT ? "outgoing " : hop.direction() == Direction.IN ? "incoming " : "";
            return (hop.arrival() == Move.Arrival.PROVEN ? "only if the edge is read: " : "") + "from " + hop.from()
                    + " follow " + way + (hop.labels().isEmpty() ? "" : labels(hop.labels()) + " ") + "edges"
                    + (hop.closes() ? " back to " : " to ") + hop.to() + tests;
        } else if (move instanceof Move.Gather gather) {
            return "let " + gather.list() + " be the neighbours of " + gather.node()
                    + (gather.labels().isEmpty() ? "" : " over " + labels(gather.labels()));
        } else if (move instanceof Move.Check check) {
            return "keep where " + of(check.test());
        } else if (move instanceof Move.Unnest unnest) {
            return "take " + unnest.variable() + " from the values of " + unnest.owner() + "." + unnest.key();
        } else if (move instanceof Move.Alias alias) {
            return "let " + alias.node() + " be " + alias.of();
        }
        return move instanceof Move.Optional optional ? "optionally " + of(optional.moves()) : "";
    }

    private static String of(List<Move> moves) {
        return moves.stream()
                .map(Phrases::of)
                .filter(phrase -> !phrase.isEmpty())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String of(GremlinFilter test) {
        if (test instanceof GremlinFilter.OfVariable own) {
            return ofVariable(own);
        } else if (test instanceof GremlinFilter.Matches matches) {
            return "there is a match of " + of(matches.moves());
        } else if (test instanceof GremlinFilter.Count count) {
            return "the number of matches of " + of(count.moves()) + related(count.relation(), count.operand());
        } else if (test instanceof GremlinFilter.Not not) {
            return "not " + of(not.test());
        } else if (test instanceof GremlinFilter.IfBound guarded) {
            return of(guarded.test());
        }
        return "("
                + (test instanceof GremlinFilter.All all
                        ? joined(all.tests(), Phrases::of, " and ")
                        : joined(((GremlinFilter.Any) test).tests(), Phrases::of, " or "))
                + ")";
    }

    private static String ofVariable(GremlinFilter.OfVariable test) {
        Variable subject = test.subject();
        if (test instanceof GremlinFilter.Label label) {
            return subject + labels(label.anyOf());
        } else if (test instanceof GremlinFilter.Is is) {
            return subject + related(is.relation(), is.operand());
        } else if (test instanceof GremlinFilter.Id id) {
            return "id(" + subject + ")" + related(id.relation(), id.operand());
        } else if (test instanceof GremlinFilter.Has has) {
            return "a value of " + subject + "." + has.key() + related(has.relation(), has.operand());
        } else if (test instanceof GremlinFilter.HasKey has) {
            return subject + " has " + has.key();
        }
        return test instanceof GremlinFilter.HasOneValue one
                ? subject + "." + one.key() + " has one value"
                : subject + " is bound";
    }

    private static String related(GremlinFilter.Relation relation, Expr operand) {
        String sign =
                switch (relation) {
                    case EQ -> "=";
                    case NEQ -> "<>";
                    case LT -> "<";
                    case LTE -> "<=";
                    case GT -> ">";
                    case GTE -> ">=";
                    case WITHIN -> "is in";
                    case WITHOUT -> "is not in";
                };
        return " " + sign + " " + of(operand);
    }

    /** Of an operator that has no pipeline in it. */
    static String of(Operator operator) {
        if (operator instanceof Operator.Filter filter) {
            return "keep where " + of(filter.condition());
        } else if (operator instanceof Operator.Bind bind) {
            return "set " + bind.variable() + " to " + of(bind.value());
        } else if (operator instanceof Operator.BindEach bind) {
            return "take " + bind.variable() + " from the values of " + of(bind.values());
        } else if (operator instanceof Operator.Unwind unwind) {
            return "take " + unwind.variable() + " from the members of " + of(unwind.list());
        } else if (operator instanceof Operator.Group group) {
            return group(group);
        } else if (operator instanceof Operator.Order order) {
            return order(order.keys());
        } else if (operator instanceof Operator.StoredPaths stored) {
            return "take " + stored.path().path() + " from the stored paths between "
                    + stored.path().source() + " and " + stored.path().target();
        } else if (operator instanceof Operator.Skip skip) {
            return "skip the first " + of(skip.count().value());
        }
        return operator instanceof Operator.Limit limit
                ? "stop after " + of(limit.count().value())
                : "drop repeated rows";
    }

    static String group(Operator.Group group) {
        String aggregates = joined(
                group.aggregations(),
                each -> each.result() + " = " + each.function().spelling() + "(" + (each.distinct() ? "DISTINCT " : "")
                        + (each.argument() == null ? "*" : of(each.argument()))
                        + (each.order().isEmpty() ? "" : ", " + order(each.order())) + ")",
                ", ");
        return (group.keys().isEmpty() ? "aggregate all rows" : "group by " + joined(group.keys(), Phrases::of, ", "))
                + (aggregates.isEmpty() ? "" : ": " + aggregates);
    }

    static String order(List<Table.SortKey> keys) {
        return "sort by " + joined(keys, key -> of(key.value()) + (key.descending() ? " descending" : ""), ", ");
    }

    static String search(Atom.Path path, boolean backwards) {
        int count = path.quantifier().count();
        String walks =
                switch (path.quantifier().selection()) {
                    case ALL -> "all walks";
                    case ALL_SHORTEST -> "all cheapest walks";
                    case SIMPLE -> "all simple paths";
                    case EACH_STEP -> "each edge of a view";
                    case SHORTEST -> count == 1 ? "a cheapest walk" : count + " cheapest walks";
                    case DISJUNCT -> count + " cheapest walks with no edge in common";
                };
        return "search " + walks + " from "
                + (backwards ? path.target() + " back to " + path.source() : path.source() + " to " + path.target());
    }

    static String of(RegexPlan regex) {
        if (regex instanceof RegexPlan.Edge edge) {
            String step = (edge.labels().isEmpty() ? "_" : labels(edge.labels())) + (edge.except() ? "!" : "");
            return edge.direction() == Direction.BOTH
                    ? "(" + step + " | " + step + "^)"
                    : step + (edge.direction() == Direction.IN ? "^" : "");
        } else if (regex instanceof RegexPlan.Priced priced) {
            return of(priced.edge()) + " at the cost of its " + priced.key();
        } else if (regex instanceof RegexPlan.Sequence sequence) {
            return "(" + joined(sequence.parts(), Phrases::of, " ") + ")";
        } else if (regex instanceof RegexPlan.Either either) {
            return "(" + joined(either.choices(), Phrases::of, " | ") + ")";
        } else if (regex instanceof RegexPlan.Repeat repeat) {
            return of(repeat.part())
                    + (repeat.max() == null && repeat.min() < 2
                            ? repeat.min() == 0 ? "*" : "+"
                            : "*{" + repeat.min() + ".." + Objects.toString(repeat.max(), "") + "}");
        } else if (regex instanceof RegexPlan.RepeatGiven repeat) {
            return of(repeat.part()) + "*{" + of(repeat.min()) + ".." + (repeat.max() == null ? "" : of(repeat.max()))
                    + "}";
        } else if (regex instanceof RegexPlan.Both both) {
            return "(" + joined(both.parts(), Phrases::of, " & ") + ")";
        } else if (regex instanceof RegexPlan.Segment segment) {
            return "a match from " + segment.start() + " that costs "
                    + (segment.cost() == null ? "1" : of(segment.cost()));
        }
        return regex instanceof RegexPlan.Named named
                ? "~" + named.name()
                : "@(" + ((RegexPlan.NodeTest) regex).node() + ")";
    }

    static String of(GraphPlan.Template template) {
        String what =
                switch (template.shape()) {
                    case NODE -> "add the node ";
                    case NEW_NODE -> "make the node ";
                    case EDGE -> "add the edge ";
                    case NEW_EDGE -> "make the edge ";
                    case NEW_EDGES -> "make an edge each way, ";
                    case WALK -> "add the nodes and edges of ";
                    case STORED_PATH -> "store the path ";
                };
        return what
                + template.name()
                + (template.ends().isEmpty()
                        ? ""
                        : " from " + template.ends().get(0) + " to "
                                + template.ends().get(1))
                + (template.groupBy().isEmpty() ? "" : " for each " + joined(template.groupBy(), Phrases::of, ", "));
    }

    static String of(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant(constant.value());
        } else if (expr instanceof Expr.Parameter parameter) {
            return "$" + parameter.name();
        } else if (expr instanceof Expr.Ref ref) {
            return ref.variable().name();
        } else if (expr instanceof Expr.Property property) {
            return property.owner() + "." + property.key();
        } else if (expr instanceof Expr.Call call) {
            String name = call.function().replaceFirst(".*\\.", "");
            return OPERATORS.containsKey(name)
                    ? infix(call.operands(), OPERATORS.get(name))
                    : name + "(" + joined(call.operands(), Phrases::of, ", ") + ")";
        } else if (expr instanceof Expr.Comprehension each) {
            return "[" + each.variable() + " IN " + of(each.list()) + " WHERE " + of(each.condition()) + " | "
                    + of(each.value()) + "]";
        }
        return expr instanceof Expr.Apply apply ? applied(apply) : "(a subquery, run for each row)";
    }

    private static String applied(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        return switch (apply.op()) {
            case AND, OR, IN -> infix(operands, apply.op().name());
            case NOT -> "NOT " + of(operands.get(0));
            case IS_NULL -> of(operands.get(0)) + " IS NULL";
            case HAS_LABEL -> of(operands.get(0)) + " has a label of " + of(operands.get(1));
            case EQUAL -> infix(operands, "=");
            case LESS -> infix(operands, "<");
            case LESS_OR_EQUAL -> infix(operands, "<=");
            case GREATER -> infix(operands, ">");
            case GREATER_OR_EQUAL -> infix(operands, ">=");
            case SUBSET -> infix(operands, "SUBSET OF");
            case CASE -> "CASE(" + joined(operands, Phrases::of, ", ") + ")";
            case LIST -> list(operands, Phrases::of);
        };
    }

    private static String infix(List<Expr> operands, String operator) {
        return joined(
                operands, operand -> isInfix(operand) ? "(" + of(operand) + ")" : of(operand), " " + operator + " ");
    }

    private static boolean isInfix(Expr expr) {
        return expr instanceof Expr.Apply apply && apply.op() != Expr.Op.LIST && apply.op() != Expr.Op.CASE
                || expr instanceof Expr.Call call
                        && OPERATORS.containsKey(call.function().replaceFirst(".*\\.", ""));
    }

    private static String constant(Object value) {
        if (value instanceof List<?> members) {
            return list(members, Phrases::constant);
        }
        return value instanceof String text
                ? "'" + text.replace("'", "\\'").replace("\n", "\\n") + "'"
                : String.valueOf(value);
    }

    private static String labels(List<String> labels) {
        return ":" + joined(labels, TokenText::asWord, "|");
    }

    private static <T> String list(List<T> members, Function<T, String> phrase) {
        return "[" + joined(members.subList(0, Math.min(MOST_MEMBERS, members.size())), phrase, ", ")
                + (members.size() > MOST_MEMBERS ? ", ...]" : "]");
    }

    private static <T> String joined(List<T> parts, Function<T, String> phrase, String separator) {
        return parts.stream().map(phrase).collect(Collectors.joining(separator));
    }
}
