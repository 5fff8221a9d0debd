package org.gcore.dsl.gremlin

import java.time.LocalDateTime
import java.time.format.DateTimeFormatter
import org.gcore.dsl.gremlin.ValueType.Kind
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Literals
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.GremlinFilter.Relation
import org.gcore.dsl.types.Interval

import static org.gcore.dsl.groovy.Literals.string
import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes what is done with dates. Databases hold them in different classes, whose text is all that they share. */
package class DateWriter {
    static val Groovy EPOCH = datetime('1970-01-01T00:00')
    static val Groovy SECOND = datetime('1970-01-01T00:00:01')
    static val Groovy DAY = datetime('1970-01-02T00:00')
    /** To the class of datetime(). Only java.util.Date has a text that is not ISO's. */
    static val Steps INSTANT = gremlin('''coalesce(asString().is(TextP.regex('^[0-9]')), identity()).asDate()''')

    val extension Translation translation

    new(Translation translation) {
        this.translation = translation
    }

    static def boolean isLiteral(Expr expr) {
        expr instanceof Expr.Constant && (expr as Expr.Constant).value instanceof java.time.temporal.Temporal
    }

    def Steps compare(Term term, Relation relation, Expr.Constant literal) {
        requirePortable(literal)
        val kind = ValueType.ofConstant(literal.value).kinds.head
        if (!term.type.mayBe(kind)) {
            return Term.NOTHING
        }
        require(new Term(term.steps, term.type.withSeveral(false)), literal, 'a ' + kind + ' to compare with', kind)
        val text = literal.value.toString
        if (kind === Kind.TIMESTAMP) gremlin('''«term.steps».«INSTANT».is(«FilterWriter.relation(relation, datetime(text))»)''')
        else gremlin('''«term.steps».asString().is(«FilterWriter.relation(relation, string(text))»)''')
    }

    /** Null for another function. The calendar is that of Neri and Schneider, whose years start in March. */
    def Term call(Expr.Call call, RowScope row) {
        val ofTime = #{'hour', 'minute', 'second'}.contains(call.function)
        if (!ofTime && !#{'year', 'month', 'day', 'dayOfWeek'}.contains(call.function)) {
            return null
        }
        requirePortable(call)
        val value = values.value(call.operands.head, row)
        val date = if (ofTime) require(value, call, 'one timestamp', Kind.TIMESTAMP)
            else require(value, call, 'one date or timestamp', Kind.DATE, Kind.TIMESTAMP)
        val inner = row.away
        val count = fresh(if (ofTime) 'seconds' else 'days')
        inner.bind(count, ValueType.number(#{Kind.INTEGER}, new Interval(0, if (ofTime) 4e11 else 4e6)))
        val part = values.value(part(call.function, new Expr.Ref(count)), inner)
        date.then(gremlin('''map(«since(if (ofTime) SECOND else DAY)».
            «label(count)».«part.steps»)'''), part.type)
    }

    /** The number of days of a date, for a difference. */
    def Term days(Term date, Expr part) {
        requirePortable(part)
        require(date, part, 'one date', Kind.DATE).then(since(DAY), ValueType.number(#{Kind.INTEGER}, new Interval(0, 4e6)))
    }

    /** A stored timestamp and a computed one may be of different classes. */
    static def Term inOneClass(Term timestamp) {
        if (timestamp.type.kinds == #{Kind.TIMESTAMP}) timestamp.then(INSTANT, timestamp.type) else timestamp
    }

    /** From 1 March of the year 0. The unit of dateDiff() depends on the version, so it is measured too. */
    private static def Steps since(Groovy oneAfterEpoch) {
        gremlin('''«INSTANT».sack(Operator.assign).by(dateDiff(«datetime('0000-03-01T00:00')»)).
            sack(Operator.div).by(constant(«oneAfterEpoch»).dateDiff(«EPOCH»)).sack()''')
    }

    private static def Expr part(String name, Expr count) {
        switch name {
            case 'hour': count.over(3600).modulo(24)
            case 'minute': count.over(60).modulo(60)
            case 'second': count.modulo(60)
            // The count starts on a Wednesday.
            case 'dayOfWeek': count.plus(2).modulo(7).plus(1)
            default: inCalendar(name, count)
        }
    }

    private static def Expr inCalendar(String name, Expr days) {
        if (name == 'year') {
            // 306 days earlier, a date is in the year from March that comes before its own.
            val quarters = days.times(4).plus(3 - 4 * 306)
            return new Expr.Call('add', #[quarters.over(146097).times(100), quarters.modulo(146097).over(4).times(4).plus(3).over(1461)], null).plus(1)
        }
        val fifths = days.times(4).plus(3).modulo(146097).over(4).times(4).plus(3).modulo(1461).over(4).times(5).plus(2)
        if (name == 'month') fifths.over(153).plus(2).modulo(12).plus(1) else fifths.modulo(153).over(5).plus(1)
    }

    private static def Expr plus(Expr left, long right) {
        with('add', left, right)
    }

    private static def Expr times(Expr left, long right) {
        with('multiply', left, right)
    }

    private static def Expr modulo(Expr left, long right) {
        with('remainder', left, right)
    }

    private static def Expr over(Expr left, long right) {
        new Expr.Call('floor', #[with('divide', left, right)], null)
    }

    private static def Expr with(String operator, Expr left, long right) {
        new Expr.Call(operator, #[left, new Expr.Constant(right)], null)
    }

    private static def Groovy datetime(String local) {
        Groovy.text('datetime(' + Literals.quote(LocalDateTime.parse(local).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME) + 'Z') + ')')
    }
}
