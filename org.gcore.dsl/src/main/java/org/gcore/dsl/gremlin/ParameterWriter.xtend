package org.gcore.dsl.gremlin

import java.util.List
import java.util.Locale
import java.util.Set
import org.gcore.dsl.gremlin.ValueType.Kind
import org.gcore.dsl.gremlin.ValueType.Width
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Literals
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.GremlinFilter.Relation

import static org.gcore.dsl.groovy.Literals.*
import static org.gcore.dsl.groovy.Steps.argument
import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes what a query is given: its constants and parameters. */
package class ParameterWriter {
    val extension Translation translation

    /** Those that the traversal passes to constant(), which the gremlin-lang of TinkerPop 3.8 does not take. */
    public val Set<Expr.Parameter> asConstants = newLinkedHashSet

    new(Translation translation) {
        this.translation = translation
    }

    /** Whether it may stand in a predicate as it is. */
    static def boolean isGiven(Expr expr) {
        switch expr {
            Expr.Constant: expr.value !== null && ValueType.ofConstant(expr.value).is(Kind.BOOLEAN, Kind.INTEGER, Kind.FLOAT, Kind.STRING)
            default: expr instanceof Expr.Parameter
        }
    }

    def Groovy given(Expr operand) {
        switch operand {
            Expr.Parameter case target.portable: Groovy.text(ParameterNames.variable(operand.name))
            default: ParameterNames.inGroovy(operand)
        }
    }

    /** For a stored value. It may be a float of 32 bits, which stands for the decimal that was written, as 0.1f does for 0.1. */
    def Groovy ofStored(Relation relation, Expr operand) {
        val value = if (operand instanceof Expr.Constant) operand.value
        if (value instanceof List<?>) {
            return predicate(relation, new Expr.Constant((value + value.map[narrow].filterNull).toList))
        }
        val twin = value.narrow
        if (twin === null) {
            return predicate(relation, operand)
        }
        val isBelow = twin.doubleValue < (value as Double)
        val plain = FilterWriter.relation(relation, given(operand))
        val other = Literals.value(twin)
        switch relation {
            case EQ: argument('''P.within(«given(operand)», «other»)''')
            case NEQ: argument('''P.without(«given(operand)», «other»)''')
            case Relation.LT === relation && isBelow, case Relation.GT === relation && !isBelow: Groovy.then(plain, gremlin('''and(P.neq(«other»))''').all)
            case Relation.GTE === relation && isBelow, case Relation.LTE === relation && !isBelow: Groovy.then(plain, gremlin('''or(P.eq(«other»))''').all)
            default: plain
        }
    }

    /** Null unless a float is written like the number, but differs from it. */
    private static def Float narrow(Object value) {
        if (value instanceof Double) {
            val twin = Float.valueOf(value.floatValue)
            if (twin.doubleValue != value.doubleValue && Double.valueOf(twin.toString) == value) twin
        }
    }

    def Groovy predicate(Relation relation, Expr operand) {
        val given = given(operand)
        if (relation === Relation.EQ && operand instanceof Expr.Constant) {
            given
        } else if (given instanceof Groovy.ListOf) {
            val members = if (given.members.size <= Groovy.MOST_ARGUMENTS) given.members else #[given]
            argument('''P.«relation.name.toLowerCase(Locale.ROOT)»(«members»)''')
        } else {
            // Makes a list of a parameter that holds one value.
            val ofMembers = !target.portable && (relation === Relation.WITHIN || relation === Relation.WITHOUT)
            FilterWriter.relation(relation, if (ofMembers) new Groovy.Wrapped('[] + ', given, '') else given)
        }
    }

    def Term value(Expr.Parameter parameter) {
        requirePortable(parameter)
        asConstants += parameter
        Term.ofCell(gremlin('''constant(«given(parameter)»)'''), ValueType.of(Kind.ANY).with(Width.MIXED).nullIf(true))
    }

    /** A filter. */
    def Steps isNull(Expr.Parameter parameter) {
        gremlin('''where(constant(null).is(P.eq(«given(parameter)»)))''')
    }

    /**
     * Only a predicate takes a variable in every version of gremlin-lang. So a number is found once, by bisection: the traverser
     * is the step, which halves, and the sack the sum of the steps that did not lead beyond the number.
     */
    def Term number(Expr.Parameter parameter) {
        requirePortable(parameter)
        val x = given(parameter)
        val comment = 'gremlin-lang 3.8 takes a variable only in a comparison, so $' + parameter.name + ' is found by bisection.'
        val steps = once(parameter, parameter.name, comment) [
            gremlin('''sack(Operator.assign).by(constant(0L)).
                choose(sack().is(P.lte(«x»)), constant(«1L << 62»), constant(«-1L << 62»)).
                until(or(is(0L), sack().is(P.eq(«x»)))).
                repeat(optional(sack(Operator.sum).where(sack().is(P.gt(0L).and(P.lte(«x»)).or(P.lt(0L).and(P.gte(«x»)))))).
                    choose(is(P.inside(-2L, 2L)), math('_ / 2'), «ArithmeticWriter.HALF»)).
                coalesce(sack().is(P.eq(«x»)), not(«isNull(parameter)»).fail(«string('$' + parameter.name + ' is no number within 64 bits')»))''')
        ]
        new Term(steps, ValueType.number(#{Kind.INTEGER, Kind.FLOAT}, ValueType.INTEGERS).nullIf(true))
    }
}
