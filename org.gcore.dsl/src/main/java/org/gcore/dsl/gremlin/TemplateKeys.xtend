package org.gcore.dsl.gremlin

import java.util.List
import java.util.Map
import java.util.Set
import org.gcore.dsl.gremlin.ValueType.Kind
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Direction
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.Expr.Op
import org.gcore.dsl.plan.GraphPlan
import org.gcore.dsl.plan.GraphPlan.Shape
import org.gcore.dsl.plan.Operator
import org.gcore.dsl.plan.Variable

import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes which object each template of a CONSTRUCT stands for in a row. */
package class TemplateKeys {
    val extension Translation translation
    val GraphPlan.Construct construct
    val Map<Variable, GraphPlan.Template> templates
    /** What tells one binding from another. */
    val List<Expr> binding
    val NewIdWriter ids

    new(Translation translation, GraphPlan.Construct construct, RowScope row, RowScope outer) {
        this.translation = translation
        this.construct = construct
        templates = construct.templates.toMap[name]
        ids = new NewIdWriter(translation)
        val ends = row.hops.values.filter[!row.labelled.getOrDefault(edge, ValueType.NULL).nullable && direction !== Direction.BOTH].flatMap[#[from, to]].toSet
        binding = (row.labelled.keySet + row.held.keySet.filter(Expr.Ref).map[variable]).
            filter[!outer.has(it) && !name.contains('?') && !ends.contains(it)].map[new Expr.Ref(it) as Expr].toList
    }

    static def boolean isNew(GraphPlan.Template template) {
        template.shape !== Shape.NODE && template.shape !== Shape.EDGE && template.shape !== Shape.WALK
    }

    /** The values that are the same in all rows that build one object. */
    def Set<Expr> fixed(GraphPlan.Template template) {
        val own = if (template.shape === Shape.NEW_NODE && !template.isKeyed) null
            else (template.groupBy + #[template.bound, if (template.groupBy.empty) template.original].filterNull.map[new Expr.Ref(it)]).toSet
        if (template.shape === Shape.NEW_EDGE) {
            own += template.ends.flatMap[fixed(templates.get(it)) ?: #[]]
        }
        own
    }

    /** The matched nodes or edges that the template builds. */
    def Term objects(GraphPlan.Template template, Kind kind, RowScope row) {
        val bound = values.value(new Expr.Ref(template.bound), row)
        val ends = Steps.joined(template.ends.map[present(templates.get(it), row)])
        switch template.shape {
            case NODE: if (bound.type.mayBe(Kind.NODE)) require(bound, new Expr.Ref(template.bound), 'one node', Kind.NODE) else Term.NULL
            case EDGE: require(bound, new Expr.Ref(template.bound), 'one edge', Kind.EDGE).after(ends.then(endsChecked(template, row)), true)
            default: lists.members(new Expr.Call(if (kind === Kind.NODE) 'nodes' else 'edges', #[new Expr.Ref(template.bound)], template.place), row).
                after(ends, true)
        }
    }

    /** Steps that give something which tells the template's objects apart, and nothing where it builds none. */
    def Steps identity(GraphPlan.Template template, RowScope row) {
        if (template.shape === Shape.NODE) {
            return gremlin('''«objects(template, Kind.NODE, row).steps».id()''')
        } else if (template.shape === Shape.EDGE) {
            return gremlin('''«objects(template, Kind.EDGE, row).steps».id()''')
        }
        val ends = template.ends.map[end(templates.get(it), row)]
        val isPath = template.shape === Shape.WALK || template.shape === Shape.STORED_PATH
        val filter = if (isPath) Steps.joined(template.ends.map[present(templates.get(it), row)]) else Steps.NONE
        filter.then(newId(template, if (isPath) #[values.value(new Expr.Ref(template.bound), row)] else ends, row))
    }

    /** Steps that end on the id of a new object. {@code fields} gets a variable for each of the fields that its key decides. */
    def Steps identify(GraphPlan.Template template, Map<String, Variable> fields, RowScope row) {
        val id = fresh('id')
        fields.put('id', id)
        if (template.shape === Shape.NEW_NODE) {
            return identity(template, row).then(bind(row, id, ValueType.of(Kind.STRING)))
        } else if (template.shape === Shape.STORED_PATH) {
            val parts = #['nodes', 'edges'].map [ kind |
                fields.put(kind, fresh(kind))
                val list = values.value(new Expr.Call(kind, #[new Expr.Ref(template.bound)], template.place), row)
                gremlin('''«list.steps».map(unfold().id().fold()).«bind(row, fields.get(kind), ValueType.listOf(ValueType.of(Kind.ANY)))»''')
            ].immutableCopy
            keepTraversersApart
            return gremlin('''«Steps.joined(parts)».«identity(template, row)».«bind(row, id, ValueType.of(Kind.STRING))»''')
        }
        val ends = #[fresh('from'), fresh('to')]
        fields.put('from', ends.head)
        fields.put('to', ends.lastOrNull)
        val way = [List<Variable> nodes|
            gremlin('''«identity(templates.get(nodes.head), row)».as(«usage.label(ends.head)»).«identity(templates.get(nodes.lastOrNull), row.away)».as(«usage.label(ends.lastOrNull)»)''')]
        val ways = if (template.shape === Shape.NEW_EDGE) way.apply(template.ends)
            else gremlin('''union(«way.apply(template.ends)», «way.apply(template.ends.reverseView)».where(P.neq(«usage.label(ends.head)»)))''')
        ends.forEach[row.bind(it, ValueType.of(Kind.ANY))]
        // The id of a new node has slashes of its own.
        val kinds = (0 .. 1).map[i|if (template.shape === Shape.NEW_EDGE && !templates.get(template.ends.get(i)).isNew ||
            template.ends.forall[!templates.get(it).isNew]) Kind.INTEGER else if (template.ends.forall[templates.get(it).isNew]) Kind.STRING else Kind.ANY].toList
        val parts = (0 .. 1).map[new Term(goTo(row, ends.get(it)), ValueType.of(kinds.get(it)))].toList
        gremlin('''«ways».«newId(template, parts, row).onNewLine».«bind(row, id, ValueType.of(Kind.STRING))»''')
    }

    private def Term end(GraphPlan.Template node, RowScope row) {
        new Term(identity(node, row), ValueType.of(Kind.ANY).nullIf(true))
    }

    private def Steps newId(GraphPlan.Template template, List<Term> parts, RowScope row) {
        val perBinding = template.shape === Shape.NEW_NODE && !template.isKeyed
        if (perBinding && construct.rows.operators.exists[it instanceof Operator.Unwind || it instanceof Operator.Union || it instanceof Operator.Group]) {
            throw new NoGremlinForm(template.place, 'the rows of this FROM may repeat, so Gremlin cannot give each a new node', 'give the node a GROUP')
        }
        val key = if (perBinding) binding else if (template.groupBy.empty && template.original !== null) #[new Expr.Ref(template.original) as Expr]
            else template.groupBy
        val hasOriginal = if (template.original !== null && !template.groupBy.empty) conditions.filter(Expr.isBound(template.original), row)
        // Two clauses must not make the same ids, nor two queries whose results may be combined.
        val clause = Integer.toUnsignedString((construct.place + construct.digest).hashCode, Character.MAX_RADIX)
        val prefix = '_:' + clause + '-' + template.name.name.replace('%', '%25').replace('/', '%2F')
        gremlin('''«hasOriginal».«ids.id(prefix, (parts + key.map[values.value(it, row)]).toList, perBinding, template.place)»''')
    }

    private def Steps present(GraphPlan.Template node, RowScope row) {
        val mayLack = if (node.shape === Shape.NODE) values.value(new Expr.Ref(node.bound), row).type.nullable else node.isKeyed
        if (mayLack) gremlin('''filter(«identity(node, row)»)''') else Steps.NONE
    }

    /** An error, unless the two nodes are the ends of the edge. */
    private def Steps endsChecked(GraphPlan.Template edge, RowScope row) {
        val written = edge.ends.map[templates.get(it).bound]
        val hop = row.hops.get(edge.bound)
        if (hop !== null && written.toSet == newHashSet(hop.from, hop.to)) {
            return Steps.NONE
        }
        val isBetween = [List<Variable> nodes|Expr.and((0 .. 1).map[i|
            Expr.of(Op.EQUAL, new Expr.Call(#['source', 'target'].get(i), #[new Expr.Ref(edge.bound)], edge.place), new Expr.Ref(nodes.get(i)))].toList)]
        val fits = if (written.contains(null)) #[] else #[isBetween.apply(written), isBetween.apply(written.reverseView)]
        val wrong = conditions.filter(Expr.and(#[Expr.isBound(edge.bound), Expr.of(Op.NOT, Expr.or(fits))]), row)
        gremlin('''choose(«wrong», «failures.fail(edge.place, 'this edge cannot be built between other nodes than its ends')»)''')
    }

    private static def boolean isKeyed(GraphPlan.Template template) {
        template.original !== null || !template.groupBy.empty
    }
}
