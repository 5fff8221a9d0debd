package org.gcore.engine.database;

import java.time.temporal.Temporal;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.translator.GroovyTranslator;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.gcore.dsl.groovy.Groovy;
import org.gcore.dsl.groovy.Literals;
import org.gcore.runtime.internal.value.Types;
import org.janusgraph.graphdb.relations.RelationIdentifier;

/** Traversals as the text of a request. Values stand in the text, since hosted databases take no bindings. */
final class RequestText {
    /** A string, a comment, or a name that follows no dot and is not called. */
    private static final Pattern TOKEN = Pattern.compile("'(?:[^'\\\\]++|\\\\.)*+'|//.*|(?<![\\w.])[a-z]\\w*+(?!\\()");

    private RequestText() {}

    /** A portable script without its comments, and with its variables filled in. Those that have no literal go into {@code left}. */
    static String of(String script, Map<String, Object> variables, Map<String, Object> left) {
        return TOKEN.matcher(script)
                .replaceAll(token -> {
                    String text = token.group();
                    Optional<String> literal = variables.containsKey(text)
                            ? literal(variables.get(text))
                            : Optional.of(text.startsWith("//") ? "" : text);
                    if (literal.isEmpty()) {
                        left.put(text, variables.get(text));
                    }
                    return Matcher.quoteReplacement(literal.orElse(text));
                })
                .strip();
    }

    /** Throws an IllegalArgumentException for a value that has no literal. */
    static String of(Bytecode bytecode) {
        return GroovyTranslator.of("g", new GroovyTranslator.LanguageTypeTranslator(false) {
                    @Override
                    protected org.apache.tinkerpop.gremlin.process.traversal.Script convertToScript(Object value) {
                        if (value instanceof String
                                || value instanceof Date
                                || value instanceof RelationIdentifier
                                || value instanceof Temporal) {
                            return script.append(literal(value)
                                    .orElseThrow(() -> new IllegalArgumentException(
                                            "Gremlin has no text for " + Types.describe(value))));
                        }
                        // Its qualified names differ between Groovy and gremlin-lang.
                        return value instanceof VertexProperty.Cardinality cardinality
                                ? script.append(cardinality.name())
                                : super.convertToScript(value);
                    }
                })
                .translate(bytecode)
                .getScript();
    }

    /** With an option of the request in front of its steps. */
    static String with(String text, String option, Object value) {
        return "g.with(" + Literals.quote(option) + ", " + literal(value).orElseThrow() + ")"
                + text.substring("g".length());
    }

    private static Optional<String> literal(Object value) {
        if (value instanceof List<?> list) {
            List<String> members =
                    list.stream().flatMap(member -> literal(member).stream()).toList();
            return Optional.of("[" + String.join(", ", members) + "]").filter(any -> members.size() == list.size());
        } else if (value instanceof String || value instanceof RelationIdentifier) {
            return Optional.of(Literals.quote(value.toString()));
        } else if (value instanceof Date date) {
            return Optional.of("datetime('" + date.toInstant() + "')");
        }
        return value == null || value instanceof Boolean || value instanceof Long || value instanceof Double
                ? Optional.of(((Groovy.Text) Literals.value(value)).text())
                : Optional.empty();
    }
}
