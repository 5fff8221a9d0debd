package org.gcore.dsl.gremlin

import java.util.List
import org.gcore.dsl.gremlin.ValueType.Kind
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.GraphPlan
import org.gcore.dsl.plan.GraphPlan.Shape
import org.gcore.dsl.plan.GraphRef
import org.gcore.dsl.syntax.Type

import static org.gcore.dsl.groovy.Literals.*
import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes a graph as a stream of maps, one for each object. The steps start from a single traverser. */
package class GraphWriter {
    /** Under which a table has the id of a node or a path, of an edge, or an object: a node and an edge may have the same id. */
    static val Steps NODE_KEY = gremlin('''project('id')''')
    static val Steps EDGE_KEY = gremlin('''project('edge')''')
    static val Steps KEY = gremlin('''choose(select('from'), select('id').«EDGE_KEY», select('id').«NODE_KEY»)''')

    val extension Translation translation

    new(Translation translation) {
        this.translation = translation
    }

    def dispatch Steps objects(GraphPlan.Named named, RowScope row) {
        val graph = named.graph
        if (graph.definition !== null) {
            return objects(graph.definition, new RowScope)
        } else if (graph.type.complete && !graph.type.of(Type.PATH).empty) {
            throw new NoGremlinForm(graph, 'this graph has stored paths, which no database holds', 'CONSTRUCT the nodes and edges that you need')
        }
        val part = within(graph)
        val fields = new ObjectWriter(translation)
        val edges = gremlin('''outE().«part»«IF !part.empty».where(inV().«part»)«ENDIF»''')
        gremlin('''V().«part».
            union(«fields.unchanged(typeOf(graph, Kind.NODE))», «edges».«fields.unchanged(typeOf(graph, Kind.EDGE))»)''')
    }

    def dispatch Steps objects(GraphPlan.Construct construct, RowScope row) {
        val own = new ConstructWriter(translation, construct).write(row.copy)
        val others = construct.included.map [
            if (item.condition !== null) {
                throw new NoGremlinForm(construct.place, 'a portable script cannot keep a whole graph on a condition', 'remove its WHEN')
            }
            it.graph
        ].immutableCopy
        if (others.empty) {
            return own
        }
        val parts = ((if (!construct.templates.empty) #[own] else #[]) + others.map[objects(it, row)]).toList
        if (others.forall[isUnedited(it)]) {
            // The clause's own objects come first, and so replace those that it has edited.
            united(parts)
        } else if (construct.templates.forall[bound === null || shape === Shape.STORED_PATH || edits.forall[it instanceof GraphPlan.Label && (it as GraphPlan.Label).present]]) {
            merged(parts)
        } else {
            throw new NoGremlinForm(construct.place, 'a portable script cannot edit the objects of a graph that is edited itself',
                'make both edits in one CONSTRUCT')
        }
    }

    def dispatch Steps objects(GraphPlan.Union union, RowScope row) {
        val parts = union.graphs.map[objects(it, row)].immutableCopy
        if (union.isUnedited) united(parts) else merged(parts)
    }

    def dispatch Steps objects(GraphPlan.Minus minus, RowScope row) {
        val table = usage.label(fresh('removed'))
        val has = [Steps key|lookUp(table, key)]
        val node = [String field|gremlin('''select(«string(field)»).«has.apply(NODE_KEY)»''')]
        val lostPart = gremlin('''or(select('nodes').unfold().«has.apply(NODE_KEY)»,
            select('edges').unfold().«has.apply(EDGE_KEY)»)''')
        gremlin('''«indexed(minus.right, row, table)».
            flatMap(«objects(minus.left, row.away)»).
            not(«has.apply(KEY)»).not(«node.apply('from')»).not(«node.apply('to')»)«IF minus.left.hasPaths».not(«lostPart»)«ENDIF»''')
    }

    def dispatch Steps objects(GraphPlan.Intersect both, RowScope row) {
        val table = usage.label(fresh('other'))
        val common = gremlin('''«indexed(both.right, row, table)».
            flatMap(«objects(both.left, row.away)»)''')
        if (both.left.isUnedited && both.right.isUnedited) {
            return gremlin('''«common».filter(«lookUp(table, KEY)»)''')
        }
        val own = usage.label(fresh('object'))
        val twin = usage.label(fresh('twin'))
        val key = usage.label(fresh('key'))
        val value = usage.label(fresh('value'))
        gremlin('''«common».as(«own»).
            map(«lookUp(table, KEY)».unfold()).as(«twin»).
            select(«own»).merge(project('labels', 'properties').
                by(select('labels').unfold().as(«value»).filter(select(«twin»).select('labels').unfold().where(P.eq(«value»))).fold()).
                by(select('properties').unfold().as(«key»).select(Column.values).unfold().as(«value»).
                    filter(select(«twin»).select('properties').unfold().where(P.eq(«key»)).by(Column.keys).
                        select(Column.values).unfold().where(P.eq(«value»))).
                    group().by(select(«key»).select(Column.keys))))''')
    }

    def dispatch Steps objects(GraphPlan other, RowScope row) {
        throw new IllegalArgumentException(other.class.simpleName)
    }

    private def Steps indexed(GraphPlan graph, RowScope row, Groovy table) {
        keepTraversersApart
        gremlin('''map(«objects(graph, row)».group().by(«KEY»)).as(«table»)''')
    }

    private def Steps lookUp(Groovy table, Steps key) {
        val sought = usage.label(fresh('key'))
        gremlin('''map(«key»).as(«sought»).select(«table»).select(select(«sought»))''')
    }

    private static def Steps united(List<Steps> parts) {
        if (parts.size == 1) parts.head else gremlin('''union(«parts»).
            dedup().by(«KEY»)''')
    }

    /** Joins the labels and the values of the maps that stand for one object. */
    private def Steps merged(List<Steps> parts) {
        val twins = usage.label(fresh('twins'))
        gremlin('''union(«parts»).
            group().by(«KEY»).select(Column.values).unfold().
            map(as(«twins»).unfold().merge(select(«twins»).project('labels', 'properties').
                by(unfold().select('labels').unfold().dedup().order().fold()).
                by(unfold().select('properties').unfold().group().by(Column.keys).by(select(Column.values).unfold().dedup().order().fold()))))''')
    }

    static def ValueType typeOf(GraphRef graph, Kind kind) {
        ValueType.object(kind, if (graph.type.complete) graph.type.of(if (kind === Kind.NODE) Type.NODE else Type.EDGE))
    }

    /** Whether each object that it has from an input is as it is there. */
    private static def boolean isUnedited(GraphPlan graph) {
        switch graph {
            GraphPlan.Named: graph.graph.definition === null || graph.graph.definition.isUnedited
            GraphPlan.Union: graph.graphs.forall[isUnedited]
            GraphPlan.Minus: graph.left.isUnedited
            GraphPlan.Intersect: graph.left.isUnedited && graph.right.isUnedited
            GraphPlan.Construct: graph.included.forall[it.graph.isUnedited] &&
                graph.templates.forall[edits.empty || shape !== Shape.NODE && shape !== Shape.EDGE]
            default: false
        }
    }

    private static def boolean hasPaths(GraphPlan graph) {
        switch graph {
            GraphPlan.Named: graph.graph.definition !== null && graph.graph.definition.hasPaths
            GraphPlan.Union: graph.graphs.exists[hasPaths]
            GraphPlan.Minus: graph.left.hasPaths
            GraphPlan.Intersect: graph.left.hasPaths
            GraphPlan.Construct: graph.included.exists[it.graph.hasPaths] || graph.templates.exists[shape === Shape.STORED_PATH]
            default: false
        }
    }
}
