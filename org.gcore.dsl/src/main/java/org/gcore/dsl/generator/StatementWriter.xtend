package org.gcore.dsl.generator

import java.util.ArrayList
import java.util.List
import java.util.Map
import java.util.Set
import org.gcore.dsl.gremlin.Usage
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Groovy.Step
import org.gcore.dsl.plan.GraphRef
import org.gcore.dsl.plan.Pipeline
import org.gcore.dsl.plan.Program
import org.gcore.dsl.plan.RegexPlan
import org.gcore.dsl.plan.Result
import org.gcore.dsl.plan.Variable

/** Writes one statement for the runtime target, after the definitions of the graphs and PATH clauses that it is the first to need. */
package class StatementWriter {
    public val Usage usage = new Usage
    public val ExprWriter expressions = new ExprWriter(this)
    public val PipelineWriter pipelines = new PipelineWriter(this)
    public val PathWriter paths = new PathWriter(this)
    public val ConstructionWriter graphs = new ConstructionWriter(this)

    val Identifiers identifiers
    val Set<GraphRef> earlierViews
    val Map<Object, Groovy> definitions = newLinkedHashMap

    /** {@code views} are those that the script has defined; this statement's are added. */
    new(Identifiers identifiers, Set<GraphRef> views) {
        this.identifiers = identifiers
        earlierViews = views
    }

    /** {@code resultName} is the variable for a query's result, or null for none. */
    def List<Groovy> statement(Program.Statement statement, String resultName) {
        val result = usage.settled [
            definitions.clear
            switch result : statement.result {
                Result.Rows: pipelines.table(result)
                Result.Graph: graphs.graph(result.graph)
                default: Groovy.text(nameOf(statement.view))
            }
        ]
        earlierViews += definitions.keySet.filter(GraphRef).filter[view]
        val code = new ArrayList(definitions.values)
        if (statement.view === null) {
            code += if (resultName === null) result else assignment(resultName, result)
        }
        code
    }

    def String nameOf(GraphRef graph) {
        val name = identifiers.of(graph, graph.name)
        if (graph.definition !== null && !earlierViews.contains(graph) && !definitions.containsKey(graph)) {
            val view = Groovy.chain('Graphs', #[Step.of('view').with(Groovy.closure(graphs.graph(graph.definition)))])
            // A view goes into the script's binding, where later statements and the script's caller find it.
            definitions.put(graph, new Groovy.Commented(graph.quote, assignment(if (graph.view) name else 'def ' + name, view)))
        }
        name
    }

    def String nameOf(RegexPlan.Named clause) {
        val name = identifiers.of(clause, clause.name)
        if (!definitions.containsKey(clause)) {
            definitions.put(clause, new Groovy.Commented(clause.quote, assignment('def ' + name, paths.regex(clause.definition))))
        }
        name
    }

    /** Defined before the query, since a subquery's searches are made anew for each batch of rows. */
    def String nameOfEnds(Pipeline ends, Variable far) {
        val name = identifiers.of(ends, far.name + '_ends')
        if (!definitions.containsKey(name)) {
            definitions.put(name, assignment('def ' + name, Groovy.call('Search', 'ends', usage.column(far), pipelines.write(ends))))
        }
        name
    }

    private static def Groovy assignment(String target, Groovy value) {
        if (value instanceof Groovy.Commented) new Groovy.Commented(value.comment, assignment(target, value.code))
        else new Groovy.Wrapped(target + ' = ', value, '')
    }
}
