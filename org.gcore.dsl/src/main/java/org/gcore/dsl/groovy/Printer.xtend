package org.gcore.dsl.groovy

import java.util.List
import java.util.Map
import java.util.Set

/**
 * Lays the step model out as text: on one line what fits, else a step or two a line. A line that goes on ends in
 * its dot, as Gremlin Console needs it.
 */
class Printer {
    static val int WIDTH = 116
    static val int SHORT = 60
    static val String STEP = '  '
    static val String ARGUMENT = '    '
    static val Set<String> RUNTIME = #{'Aggregate', 'Arithmetic', 'Functions', 'Graphs', 'Regex', 'Rows', 'Search',
        'Sort', 'StoredPaths', 'Values', 'Walk'}

    val Set<String> classes = newHashSet
    val Map<Groovy, String> flats = new java.util.IdentityHashMap

    /** The classes of the runtime that the printed code calls. */
    def Set<String> runtimeClasses() {
        classes
    }

    def String statements(List<Groovy> statements) {
        statements.map[Groovy statement|'\n' + print(statement, '', 0) + '\n'].join
    }

    /** The code from the given column on; its further lines start with the indent. */
    def String print(Groovy code, String indent, int column) {
        val String line = flat(code)
        if (line !== null && column + line.length <= WIDTH && !(isTall(code) && line.length > SHORT)) {
            return line
        }
        switch code {
            Groovy.Commented: comment(code.comment, indent) + '\n' + indent + print(code.code, indent, indent.length)
            Groovy.Wrapped: code.before + print(code.inner, indent, column + code.before.length) + code.after
            Groovy.Chain: chain(code, indent, column)
            Groovy.ListOf: '[' + lines(code.members, indent) + ']'
            Groovy.Infix: infix(code, indent, column)
            Groovy.Closure: closure(code, indent)
            default: line
        }
    }

    /** Several hops or operations read better one under the other, also where they would fit. */
    private def boolean isTall(Groovy code) {
        switch code {
            Groovy.Chain: code.steps.filter[Groovy.Step step|step.startsLine].size > 2 || code.steps.exists[Groovy.Step step|
                    step.arguments.exists[Groovy argument|isTall(argument)] || step.closure !== null && isTall(step.closure)]
            Groovy.Closure: code.statements.exists[Groovy statement|isTall(statement)]
            Groovy.Wrapped: isTall(code.inner)
            default: false
        }
    }

    private def String chain(Groovy.Chain chain, String indent, int column) {
        val StringBuilder text = new StringBuilder(print(chain.receiver, indent, column))
        var String lineIndent = indent
        var String comments = ''
        var boolean first = true
        for (Groovy.Step step : chain.steps) {
            if (step.name.empty) {
                comments += indent + STEP + comment(flat(step.arguments.head), indent + STEP) + '\n'
            } else {
                val String line = flat(step)
                val int end = columnAfter(text, column) + 1
                val boolean fits = line !== null && end + line.length <= WIDTH
                text.append('.')
                if (!comments.empty || !first && (step.startsLine || !fits)) {
                    lineIndent = indent + STEP + (if (step.name == 'by') STEP else '')
                    text.append('\n').append(comments).append(lineIndent)
                }
                text.append(print(step, lineIndent, columnAfter(text, column)))
                comments = ''
                first = false
            }
        }
        text.toString
    }

    private def String print(Groovy.Step step, String indent, int column) {
        val String line = flat(step)
        if (line !== null && column + line.length <= WIDTH && !isTall(new Groovy.Chain(null, #[step]))) {
            return line
        }
        val StringBuilder text = new StringBuilder(step.name)
        if (!step.arguments.empty || step.closure === null) {
            val String arguments = flat(step.arguments)
            val boolean fits = arguments !== null && column + step.name.length + arguments.length + 4 <= WIDTH
            text.append('(')
            if (fits && !step.arguments.exists[Groovy argument|isTall(argument)]) {
                text.append(arguments)
            } else if (step.arguments.size == 1 && step.arguments.head instanceof Groovy.ListOf) {
                text.append(print(step.arguments.head, indent, WIDTH))
            } else {
                text.append(lines(step.arguments, indent))
            }
            text.append(')')
        }
        if (step.closure !== null) {
            text.append(' ')
            text.append(print(step.closure, indent, columnAfter(text, column)))
        }
        text.toString
    }

    /** Each item on a line of its own; names and literals fill their lines. */
    private def String lines(List<Groovy> items, String indent) {
        val String inner = indent + ARGUMENT
        val boolean fill = items.forall[Groovy item|item instanceof Groovy.Text]
        val StringBuilder text = new StringBuilder
        for (Groovy item : items) {
            val String printed = print(item, inner, inner.length)
            val boolean sameLine = fill && text.length > 0 && columnAfter(text, 0) + printed.length + 2 <= WIDTH
            text.append(if (text.length == 0) '' else ',').append(if (sameLine) ' ' else '\n' + inner).append(printed)
        }
        text.toString
    }

    private def String infix(Groovy.Infix infix, String indent, int column) {
        val String inner = indent + ARGUMENT
        val StringBuilder text = new StringBuilder(print(infix.operands.head, indent, column))
        for (int i : 0 ..< infix.operators.size) {
            text.append(infix.operators.get(i)).append('\n').append(inner)
            text.append(print(infix.operands.get(i + 1), inner, inner.length))
        }
        text.toString
    }

    private def String closure(Groovy.Closure closure, String indent) {
        val String inner = indent + STEP
        val String body = closure.statements.map[Groovy statement|'\n' + inner + print(statement, inner, inner.length)].join
        opening(closure) + body + '\n' + indent + '}'
    }

    private def String opening(Groovy.Closure closure) {
        if (closure.parameter === null) '{' else '{ ' + (closure.parameter + ' ->').trim
    }

    def String comment(String text, String indent) {
        Literals.comment(text, Math.max(SHORT, WIDTH - indent.length - 3)).join('\n' + indent)
    }

    private def int columnAfter(StringBuilder text, int start) {
        val int lineBreak = text.lastIndexOf('\n')
        if (lineBreak < 0) start + text.length else text.length - lineBreak - 1
    }

    /** The code on one line; null if it holds a comment or several statements. */
    def String flat(Groovy code) {
        if (!flats.containsKey(code)) {
            flats.put(code, flatten(code))
        }
        flats.get(code)
    }

    private def String flatten(Groovy code) {
        switch code {
            Groovy.Text: {
                if (RUNTIME.contains(code.text)) {
                    classes.add(code.text)
                }
                code.text
            }
            Groovy.Chain: joined((#[flat(code.receiver)] + code.steps.map[Groovy.Step step|flat(step)]).toList, '.')
            Groovy.ListOf: around('[', flat(code.members), ']')
            Groovy.Wrapped: around(code.before, flat(code.inner), code.after)
            Groovy.Infix: joined((0 ..< code.operands.size).map[Integer i|
                    around('', flat(code.operands.get(i)), if (i < code.operators.size) code.operators.get(i) else '')].toList, ' ')
            Groovy.Closure case code.statements.size == 1: around(opening(code) + ' ', flat(code.statements.head), ' }')
            default: null
        }
    }

    private def String flat(Groovy.Step step) {
        if (step.name.empty) {
            return null
        }
        val String call = around(step.name + '(', flat(step.arguments), ')')
        if (step.closure === null) call else joined(newArrayList(if (step.arguments.empty) step.name else call, flat(step.closure)), ' ')
    }

    private def String flat(List<Groovy> items) {
        joined(items.map[Groovy item|flat(item)], ', ')
    }

    private def String joined(List<String> parts, String separator) {
        if (parts.exists[String part|part === null]) null else parts.join(separator)
    }

    private def String around(String before, String inner, String after) {
        if (inner === null) null else before + inner + after
    }
}
