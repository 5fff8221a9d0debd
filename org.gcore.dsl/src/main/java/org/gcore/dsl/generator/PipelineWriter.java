package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gcore.dsl.generator.Groovy.Step;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Pipeline;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Route;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;

/** Writes a pipeline as a chain of calls on the runtime's Rows. */
final class PipelineWriter {
    private final StatementWriter statement;
    private final Usage usage;
    private final ExprWriter expressions;

    PipelineWriter(StatementWriter statement) {
        this.statement = statement;
        this.usage = statement.usage();
        this.expressions = statement.expressions();
    }

    /** A pipeline with no seed; or one that a closure applies to the rows {@code it}. */
    Groovy write(Pipeline pipeline) {
        return write(pipeline, Groovy.chain("it", List.of()), List.of());
    }

    /** A pipeline that starts from the row {@code it}, if it has a seed. */
    Groovy fromRow(Pipeline pipeline, List<Variable> shared) {
        return write(pipeline, Groovy.call("it", "rows", usage.columns(shared)), List.of());
    }

    Groovy table(Result.Piped table) {
        List<Groovy> cells = table.columns().stream()
                .map(column -> column.listsValues()
                        ? expressions.property("values", (Expr.Property) column.value())
                        : expressions.value(column.value()))
                .toList();
        Groovy names = new Groovy.ListOf(Literals.strings(
                table.columns().stream().map(Table.Column::name).toList()));
        return write(
                table.rows(),
                null,
                List.of(Step.of("select", names)
                        .with(Groovy.closure(new Groovy.ListOf(cells)))
                        .onNewLine()));
    }

    private Groovy write(Pipeline pipeline, Groovy seed, List<Step> last) {
        List<Operator> operators = pipeline.operators();
        String comment = null;
        int next = 0;
        if (!pipeline.seeded() && next < operators.size() && operators.get(next) instanceof Operator.Note note) {
            comment = note.text();
            next++;
        }
        Groovy source = pipeline.seeded() ? seed : Groovy.call("Rows", "unit");
        if (next < operators.size() && operators.get(next) instanceof Operator.Scan scan) {
            source = Groovy.call("Rows", "of", route(scan.route(), false));
            next++;
        }
        List<Step> steps = Stream.concat(
                        operators.stream()
                                .skip(next)
                                .map(operator -> step(operator).onNewLine()),
                        last.stream())
                .toList();
        Groovy chain = Groovy.then(source, steps);
        return comment == null ? chain : new Groovy.Commented(comment, chain);
    }

    private Step step(Operator operator) {
        if (operator instanceof Operator.Follow follow) {
            Variable start = ((Move.Start) follow.route().moves().get(0)).node();
            List<Groovy> names = Stream.of(follow.from(), start)
                    .distinct()
                    .map(usage::column)
                    .toList();
            return Step.of("follow", names).with(new Groovy.Closure("ids", List.of(route(follow.route(), true))));
        } else if (operator instanceof Operator.Join join) {
            return join(join);
        } else if (operator instanceof Operator.Search search) {
            return Step.of("paths", new PathWriter(statement).search(search));
        } else if (operator instanceof Operator.StoredPaths stored) {
            return Step.of("paths", new PathWriter(statement).stored(stored.path()));
        } else if (operator instanceof Operator.Optional optional) {
            return Step.of("optional", usage.columns(optional.shared())).with(Groovy.closure(write(optional.block())));
        } else if (operator instanceof Operator.Evaluate evaluate) {
            Expr.Subquery subquery = evaluate.subquery();
            List<Groovy> arguments =
                    new ArrayList<>(List.of(Literals.name(subquery.result()), usage.columns(subquery.shared())));
            Stream.ofNullable(subquery.place()).map(Literals::string).forEach(arguments::add);
            return Step.of(subquery.place() == null ? "exists" : "cell", arguments)
                    .with(Groovy.closure(write(subquery.rows())));
        }
        return operator instanceof Operator.Note note ? Step.comment(note.text()) : rowStep(operator);
    }

    private Step join(Operator.Join join) {
        if (join.keys().isEmpty()) {
            return Step.of("product", write(join.other()));
        }
        List<Groovy> keys = new ArrayList<>();
        for (int i = 0; i < join.keys().size(); i++) {
            keys.addAll(List.of(
                    expressions.function(join.keys().get(i)),
                    expressions.function(join.otherKeys().get(i))));
        }
        keys.add(0, write(join.other()));
        return Step.of(join.equal() ? "joinEqual" : "join", keys);
    }

    private Step rowStep(Operator operator) {
        if (operator instanceof Operator.Filter filter) {
            return Step.of("where").with(expressions.predicate(filter.condition()));
        } else if (operator instanceof Operator.Bind bind) {
            return Step.of("bind", Literals.name(bind.variable())).with(expressions.function(bind.value()));
        } else if (operator instanceof Operator.BindEach bind) {
            return Step.of("bindEach", Literals.name(bind.variable())).with(expressions.function(bind.values()));
        } else if (operator instanceof Operator.Group group) {
            Groovy aggregates = expressions.aggregates(group.aggregations());
            return group.keys().isEmpty()
                    ? Step.of("aggregate", aggregates)
                    : Step.of("group", key(group.keys()), aggregates);
        } else if (operator instanceof Operator.Order order) {
            return Step.of(
                    "orderBy",
                    new Groovy.ListOf(order.keys().stream()
                            .<Groovy>map(key -> Groovy.chain(
                                    "Sort",
                                    List.of(Step.of(key.descending() ? "descending" : "ascending")
                                            .with(expressions.function(key.value())))))
                            .toList()));
        } else if (operator instanceof Operator.Distinct distinct) {
            return Step.of("distinct").with(key(distinct.values()));
        }
        Table.Count count = operator instanceof Operator.Skip skip ? skip.count() : ((Operator.Limit) operator).count();
        return Step.of(
                operator instanceof Operator.Skip ? "skip" : "limit",
                expressions.value(count.value()),
                Literals.string(count.place()));
    }

    private Groovy.Closure key(List<Expr> parts) {
        return parts.size() == 1 ? expressions.function(parts.get(0)) : expressions.listFunction(parts);
    }

    /** A traversal that ends in a map of the variables that are read later. */
    private Groovy route(Route route, boolean fromIds) {
        route.rejoined().forEach(usage::column);
        MoveWriter writer = new MoveWriter(usage, null, MoveWriter.Use.ROWS).write(route.moves());
        List<Step> steps = writer.steps();
        if (fromIds) {
            steps.set(0, Step.of("V", Groovy.text("ids")));
        }
        Map<Variable, Boolean> outputs = new LinkedHashMap<>();
        collect(route.moves(), false, outputs);
        outputs.keySet().removeIf(variable -> !usage.needsColumn(variable));
        if (outputs.size() > 1 && !outputs.containsValue(true)) {
            steps.add(Step.of(
                            "select",
                            outputs.keySet().stream().map(usage::label).toList())
                    .onNewLine());
        } else if (!outputs.isEmpty()) {
            Step project = Step.of(
                    "project", outputs.keySet().stream().map(Literals::name).toList());
            boolean standsThere = outputs.keySet().equals(Collections.singleton(writer.current()));
            steps.add(standsThere ? project : project.onNewLine());
            if (!standsThere) {
                outputs.forEach((variable, nullable) -> {
                    Step select = Step.of("select", usage.label(variable));
                    steps.add(Step.of(
                            "by",
                            MoveWriter.anonymous(List.of(nullable ? MoveWriter.orNull(List.of(select)) : select))));
                });
            }
        }
        return Groovy.chain(statement.nameOf(route.graph()), steps);
    }

    /** The variables that the moves bind, each with whether it may stay unbound. */
    private static void collect(List<Move> moves, boolean optional, Map<Variable, Boolean> bound) {
        for (Move move : moves) {
            if (move instanceof Move.Start start) {
                bound.put(start.node(), optional);
            } else if (move instanceof Move.Alias alias) {
                bound.put(alias.node(), optional);
            } else if (move instanceof Move.Hop hop) {
                bound.put(hop.edge(), optional);
                bound.putIfAbsent(hop.to(), optional);
            } else if (move instanceof Move.Unnest unnest) {
                bound.put(unnest.variable(), optional || unnest.mayFindNone());
            } else if (move instanceof Move.Optional block) {
                collect(block.moves(), true, bound);
            }
        }
    }
}
