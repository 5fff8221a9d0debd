package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Program;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Variable;

/** Writes one statement, after the definitions of the graphs and PATH clauses that it is the first to need. */
final class StatementWriter {
    private final Identifiers identifiers;
    private final Set<GraphRef> earlierViews;
    private final Usage usage = new Usage();
    private final ExprWriter expressions = new ExprWriter(this);
    private final PipelineWriter pipelines = new PipelineWriter(this);
    private final GraphWriter graphs = new GraphWriter(this);
    private final Map<Object, Groovy> definitions = new LinkedHashMap<>();

    /** {@code views} are those that the script has defined; this statement's are added. */
    StatementWriter(Identifiers identifiers, Set<GraphRef> views) {
        this.identifiers = identifiers;
        this.earlierViews = views;
    }

    /** {@code resultName} is the variable for a query's result, or null for none. */
    List<Groovy> write(Program.Statement statement, String resultName) {
        Groovy result;
        int known;
        do {
            known = usage.size();
            definitions.clear();
            result = statement.view() == null ? result(statement.result()) : Groovy.text(nameOf(statement.view()));
        } while (known < usage.size());
        definitions.keySet().forEach(defined -> {
            if (defined instanceof GraphRef graph && graph.isView()) {
                earlierViews.add(graph);
            }
        });
        List<Groovy> code = new ArrayList<>(definitions.values());
        if (statement.view() == null) {
            code.add(resultName == null ? result : assignment(resultName, result));
        }
        return code;
    }

    private Groovy result(Result result) {
        if (result instanceof Result.Plain plain) {
            return new PlainTableWriter(usage, plain).write(nameOf(plain.route().graph()));
        }
        return result instanceof Result.Piped piped
                ? pipelines.table(piped)
                : graphs.write(((Result.Graph) result).graph());
    }

    String nameOf(GraphRef graph) {
        String name = identifiers.of(graph, graph.name());
        if (graph.definition() != null && !earlierViews.contains(graph) && !definitions.containsKey(graph)) {
            Groovy view = Groovy.chain(
                    "Graphs", List.of(Groovy.Step.of("view").with(Groovy.closure(graphs.write(graph.definition())))));
            // A view goes into the script's binding, where later statements and the script's caller find it.
            definitions.put(
                    graph,
                    new Groovy.Commented(graph.quote(), assignment(graph.isView() ? name : "def " + name, view)));
        }
        return name;
    }

    String nameOf(RegexPlan.Named clause) {
        String name = identifiers.of(clause, clause.name());
        if (!definitions.containsKey(clause)) {
            Groovy regex = new PathWriter(this).regex(clause.definition());
            definitions.put(clause, new Groovy.Commented(clause.quote(), assignment("def " + name, regex)));
        }
        return name;
    }

    /** Defined before the query, since a subquery's searches are made anew for each batch of rows. */
    String nameOfEnds(Operator.Search search) {
        Variable far =
                search.backwards() ? search.path().source() : search.path().target();
        String name = identifiers.of(search.ends(), far.name() + "_ends");
        if (!definitions.containsKey(name)) {
            Groovy ends = Groovy.call("Search", "ends", usage.column(far), pipelines.write(search.ends()));
            definitions.put(name, assignment("def " + name, ends));
        }
        return name;
    }

    private static Groovy assignment(String target, Groovy value) {
        return value instanceof Groovy.Commented commented
                ? new Groovy.Commented(commented.comment(), assignment(target, commented.code()))
                : new Groovy.Wrapped(target + " = ", value, "");
    }

    Usage usage() {
        return usage;
    }

    ExprWriter expressions() {
        return expressions;
    }

    PipelineWriter pipelines() {
        return pipelines;
    }

    GraphWriter graphs() {
        return graphs;
    }
}
