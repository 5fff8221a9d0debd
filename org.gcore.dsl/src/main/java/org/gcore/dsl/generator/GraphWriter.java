package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gcore.dsl.generator.Groovy.Step;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphPlan;
import org.gcore.dsl.plan.GraphPlan.Shape;

/** Writes the queries that give a graph. */
final class GraphWriter {
    /** Each closure is a method of its own, and a method has 64 KB. */
    private static final int TEMPLATES_IN_CLOSURE = 50;

    private static final Map<Shape, String> METHODS = Map.of(
            Shape.NODE,
            "node",
            Shape.NEW_NODE,
            "newNode",
            Shape.EDGE,
            "edge",
            Shape.NEW_EDGE,
            "newEdge",
            Shape.NEW_EDGES,
            "newEdges",
            Shape.WALK,
            "walk",
            Shape.STORED_PATH,
            "storedPath");

    private final StatementWriter statement;
    private final Usage usage;
    private final ExprWriter expressions;

    GraphWriter(StatementWriter statement) {
        this.statement = statement;
        this.usage = statement.usage();
        this.expressions = statement.expressions();
    }

    Groovy write(GraphPlan graph) {
        if (graph instanceof GraphPlan.Named named) {
            return Groovy.text(statement.nameOf(named.graph()));
        } else if (graph instanceof GraphPlan.Union union) {
            return Groovy.call(
                    "Graphs",
                    "union",
                    new Groovy.ListOf(union.graphs().stream().map(this::write).toList()),
                    Literals.string(union.place()));
        } else if (graph instanceof GraphPlan.Intersect intersect) {
            return Groovy.call("Graphs", "intersect", write(intersect.left()), write(intersect.right()));
        } else if (graph instanceof GraphPlan.Minus minus) {
            return Groovy.call("Graphs", "minus", write(minus.left()), write(minus.right()));
        }
        return construct((GraphPlan.Construct) graph);
    }

    private Groovy construct(GraphPlan.Construct construct) {
        List<Step> steps = new ArrayList<>();
        Stream.ofNullable(construct.quote()).map(Step::comment).forEach(steps::add);
        steps.add(Step.of("construct", Literals.string(construct.place())).onNewLine());
        construct.included().forEach(included -> steps.add(include(included).onNewLine()));
        List<Groovy> definitions = Stream.concat(
                        construct.templates().stream().map(this::template),
                        construct.items().stream().map(this::item))
                .toList();
        for (int start = 0; start < definitions.size(); start += TEMPLATES_IN_CLOSURE) {
            List<Groovy> some = definitions.subList(start, Math.min(definitions.size(), start + TEMPLATES_IN_CLOSURE));
            steps.add(Step.of("define").with(new Groovy.Closure(null, some)).onNewLine());
        }
        steps.add(Step.of("build"));
        Groovy rows = statement.pipelines().fromRow(construct.rows(), construct.shared());
        return rows instanceof Groovy.Commented commented
                ? new Groovy.Commented(commented.comment(), Groovy.then(commented.code(), steps))
                : Groovy.then(rows, steps);
    }

    private Step include(GraphPlan.Included included) {
        GraphPlan.Item item = included.item();
        return item.condition() == null
                ? Step.of("include", write(included.graph()))
                : Step.of("includeWhen", write(included.graph()), expressions.aggregates(item.aggregations()))
                        .with(expressions.predicate(item.condition()));
    }

    private Groovy template(GraphPlan.Template template) {
        List<Groovy> arguments = new ArrayList<>();
        boolean path = template.shape() == Shape.WALK || template.shape() == Shape.STORED_PATH;
        if (path || template.name() != template.bound()) {
            arguments.add(Literals.name(template.name()));
        }
        Stream.ofNullable(template.bound()).map(usage::column).forEach(arguments::add);
        template.ends().forEach(end -> arguments.add(Literals.name(end)));
        if (template.shape() == Shape.EDGE) {
            arguments.add(Literals.string(template.place()));
        }
        List<Step> steps = new ArrayList<>(List.of(Step.of(METHODS.get(template.shape()), arguments)));
        if (template.original() != null) {
            steps.add(Step.of("copyOf", usage.column(template.original())));
        }
        if (!template.groupBy().isEmpty()) {
            steps.add(Step.of("groupBy").with(expressions.listFunction(template.groupBy())));
        }
        template.edits().forEach(edit -> steps.add(edit(edit)));
        return Groovy.chain("it", steps);
    }

    private Step edit(GraphPlan.Edit edit) {
        if (edit instanceof GraphPlan.Label label) {
            return Step.of(label.present() ? "label" : "removeLabel", Literals.string(label.label()));
        }
        GraphPlan.Assign assign = (GraphPlan.Assign) edit;
        Groovy key = Literals.string(assign.key());
        if (assign.value() instanceof Expr.Constant constant) {
            return constant.value() == null
                    ? Step.of("remove", key)
                    : Step.of("setTo", key, expressions.value(constant));
        }
        List<Groovy> arguments = new ArrayList<>(List.of(key, Literals.string(assign.place())));
        if (!assign.aggregations().isEmpty()) {
            arguments.add(expressions.aggregates(assign.aggregations()));
        }
        return Step.of("set", arguments)
                .with(expressions.function(assign.value()))
                .onNewLine();
    }

    private Groovy item(GraphPlan.Item item) {
        Groovy names =
                new Groovy.ListOf(item.templates().stream().map(Literals::name).toList());
        Step keep = item.condition() == null
                ? Step.of("keep", names)
                : Step.of("keepWhen", names, expressions.aggregates(item.aggregations()))
                        .with(expressions.predicate(item.condition()));
        return Groovy.chain("it", List.of(keep));
    }
}
