package org.gcore.dsl.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphPlan;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Pipeline;
import org.gcore.dsl.plan.Program;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Route;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;

/** A plan in plain words: a line for each operation, with where it runs. */
public final class Explanation {
    private static final String DATABASE = "database";
    private static final String CLIENT = "client";

    private final List<String> lines = new ArrayList<>();
    private final Set<Object> told = new HashSet<>();
    private int depth;

    private Explanation() {}

    /** One text for each statement, as a script has one part for each. */
    public static List<String> of(Program program) {
        Explanation explanation = new Explanation();
        return program.statements().stream().map(explanation::statement).toList();
    }

    private String statement(Program.Statement statement) {
        lines.clear();
        if (statement.view() != null) {
            name(statement.view());
        } else if (statement.result() instanceof Result.Plain plain) {
            plain(plain);
        } else if (statement.result() instanceof Result.Piped piped) {
            pipeline(piped.rows());
            say(CLIENT, columns(piped.columns()));
        } else {
            graph(((Result.Graph) statement.result()).graph());
        }
        return String.join("\n", lines);
    }

    private void plain(Result.Plain plain) {
        route(plain.wholeRoute(), null);
        String where = placeOf(plain.route().graph());
        Table table = plain.table();
        if (table.group() != null) {
            say(where, Phrases.group(table.group()));
        }
        table.having().forEach(condition -> say(where, "keep the groups where " + Phrases.of(condition)));
        if (!table.order().isEmpty()) {
            say(where, Phrases.order(table.order()));
        }
        if (table.distinct()) {
            say(where, "drop repeated rows");
        }
        Stream.ofNullable(table.offset()).forEach(count -> operator(new Operator.Skip(count), where));
        Stream.ofNullable(table.limit()).forEach(count -> operator(new Operator.Limit(count), where));
        say(where, columns(table.columns()));
    }

    /** What a view holds was built in the client, and is matched there. */
    private static String placeOf(GraphRef graph) {
        return graph.definition() == null ? DATABASE : CLIENT;
    }

    private static String columns(List<Table.Column> columns) {
        return "give " + columns.stream().map(Table.Column::name).collect(Collectors.joining(", "));
    }

    /** {@code from} is the variable whose nodes the client passes in, or null. */
    private void route(Route route, Variable from) {
        String graph = name(route.graph());
        String where = placeOf(route.graph());
        if (from != null) {
            say(where, "look up the nodes of " + from + " in " + graph + ", for a batch of rows at a time");
        }
        moves(route.moves().subList(from == null ? 0 : 1, route.moves().size()), graph, where);
    }

    private void moves(List<Move> moves, String graph, String where) {
        for (Move move : moves) {
            if (move instanceof Move.Optional optional) {
                within(where, "where it matches, and else with nulls:", () -> moves(optional.moves(), graph, where));
            } else if (!(move instanceof Move.Note)) {
                say(where, Phrases.of(move) + (move instanceof Move.Start ? " of " + graph : ""));
            }
        }
    }

    private void pipeline(Pipeline pipeline) {
        for (Operator operator : pipeline.operators()) {
            if (operator instanceof Operator.Scan scan) {
                route(scan.route(), null);
            } else if (operator instanceof Operator.Follow follow) {
                route(follow.route(), follow.from());
            } else if (operator instanceof Operator.Join join) {
                String how = join.keys().isEmpty()
                        ? "pair each row with each of:"
                        : "join by hashing " + Phrases.all(join.keys()) + " against " + Phrases.all(join.otherKeys())
                                + " of:";
                within(CLIENT, how, () -> pipeline(join.other()));
            } else if (operator instanceof Operator.Optional optional) {
                within(CLIENT, "where it matches, and else with nulls:", () -> pipeline(optional.block()));
            } else if (operator instanceof Operator.Evaluate evaluate) {
                Expr.Subquery subquery = evaluate.subquery();
                within(
                        CLIENT,
                        "set " + subquery.result()
                                + (subquery.place() == null ? " to whether this has a row:" : " to the value of:"),
                        () -> pipeline(subquery.rows()));
            } else if (operator instanceof Operator.Search search) {
                search(search);
            } else if (!(operator instanceof Operator.Note)) {
                operator(operator, CLIENT);
            }
        }
    }

    private void search(Operator.Search search) {
        Atom.Path path = search.path();
        Atom.Computed walks = (Atom.Computed) path.walks();
        RegexPlan regex = search.backwards() ? walks.backwards() : walks.forwards();
        String graph = name(path.path().graph());
        within(CLIENT, Phrases.search(path, search.backwards()) + " along " + Phrases.of(regex), () -> {
            say(placeOf(path.path().graph()), "read the steps from " + graph + ", for a frontier at a time");
            steps(regex);
        });
    }

    private void steps(RegexPlan regex) {
        if (regex instanceof RegexPlan.Named named && told.add(named)) {
            within("", "~" + named.name() + " is " + Phrases.of(named.definition()), () -> steps(named.definition()));
        } else if (regex instanceof RegexPlan.Segment segment) {
            pipeline(segment.match());
        } else if (regex instanceof RegexPlan.NodeTest test) {
            pipeline(test.test());
        } else if (regex instanceof RegexPlan.Repeat repeat) {
            steps(repeat.part());
        } else if (regex instanceof RegexPlan.Sequence sequence) {
            sequence.parts().forEach(this::steps);
        } else if (regex instanceof RegexPlan.Either either) {
            either.choices().forEach(this::steps);
        }
    }

    private void operator(Operator operator, String where) {
        say(where, Phrases.of(operator));
    }

    private void graph(GraphPlan plan) {
        if (plan instanceof GraphPlan.Named named) {
            say(CLIENT, "take all of " + name(named.graph()));
        } else if (plan instanceof GraphPlan.Union union) {
            combine("unite:", union.graphs());
        } else if (plan instanceof GraphPlan.Intersect both) {
            combine("keep what is in both:", List.of(both.left(), both.right()));
        } else if (plan instanceof GraphPlan.Minus minus) {
            combine("keep what is in the first, and not in the second:", List.of(minus.left(), minus.right()));
        } else if (plan instanceof GraphPlan.Construct construct) {
            pipeline(construct.rows());
            construct.templates().forEach(template -> say(CLIENT, Phrases.of(template)));
            construct.items().stream()
                    .filter(item -> item.condition() != null)
                    .forEach(item -> say(CLIENT, "keep " + item.templates() + " when " + Phrases.of(item.condition())));
            construct.included().forEach(included -> graph(included.graph()));
        }
    }

    private void combine(String how, List<GraphPlan> graphs) {
        within(
                CLIENT,
                how,
                () -> IntStream.range(0, graphs.size())
                        .forEach(i -> within("", "graph " + (i + 1) + ":", () -> graph(graphs.get(i)))));
    }

    /** Tells first how the graph is built, if that has not been told. */
    private String name(GraphRef graph) {
        if (graph.definition() != null && told.add(graph)) {
            within(CLIENT, "build " + graph.name() + ", once, when it is first read:", () -> graph(graph.definition()));
        }
        return graph.name() == null ? "the default graph" : graph.name();
    }

    private void within(String where, String heading, Runnable parts) {
        say(where, heading);
        depth++;
        parts.run();
        depth--;
    }

    private void say(String where, String what) {
        lines.add("%-8s  %s%s".formatted(where, "  ".repeat(depth), what));
    }
}
