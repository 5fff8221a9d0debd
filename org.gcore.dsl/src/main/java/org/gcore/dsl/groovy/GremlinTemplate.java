package org.gcore.dsl.groovy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtend2.lib.StringConcatenation;
import org.eclipse.xtend2.lib.StringConcatenationClient;
import org.gcore.dsl.groovy.Groovy.Step;

/**
 * Builds steps from an Xtend template, so that a writer shows the Gremlin that it writes. Child traversals need no {@code __.}, and
 * a step at the start of a line starts a line in the script. A placeholder holds {@link Steps}, an argument as {@link Groovy} or
 * as a number, or several arguments. One that holds a string is read as part of the template, so the text of a query must come
 * from {@link Literals}.
 */
final class GremlinTemplate {
    private static final java.util.regex.Pattern TOKEN =
            java.util.regex.Pattern.compile("'[^']*'|-?\\d[\\d.]*[Ld]?|\\w+|[^\\s]");
    private static final String LINE_BREAK = "\n";

    private final Deque<Object> tokens = new ArrayDeque<>();

    GremlinTemplate(StringConcatenationClient template) {
        StringConcatenationClient.appendTo(template, new Reader());
    }

    /** Up to the end of the argument or the template. */
    Steps steps() {
        List<Steps> parts = new ArrayList<>();
        boolean newLine = false;
        while (!tokens.isEmpty() && !comes(",") && !comes(")")) {
            Object token = tokens.pop();
            if (token.equals(LINE_BREAK) || token.equals(".")) {
                newLine |= token.equals(LINE_BREAK);
            } else {
                Steps next = token instanceof Steps given ? given : Steps.of(step((String) token));
                parts.add(newLine ? next.onNewLine() : next);
                newLine &= next.isEmpty();
            }
        }
        return Steps.joined(parts);
    }

    private Step step(String name) {
        expect("(");
        List<Groovy> arguments = arguments(name);
        expect(")");
        boolean plain = "by".equals(name) && arguments.equals(List.of(Steps.NONE.childOf(name)));
        return Step.of(name, plain ? List.of() : arguments);
    }

    List<Groovy> arguments(String step) {
        List<Groovy> arguments = new ArrayList<>();
        while (!tokens.isEmpty() && !comes(")") && !comes("]")) {
            if (comes(",") || comes(LINE_BREAK)) {
                tokens.pop();
            } else if (tokens.peek() instanceof Iterable<?> several) {
                tokens.pop();
                several.forEach(
                        each -> arguments.add(each instanceof Steps child ? child.childOf(step) : (Groovy) each));
            } else {
                arguments.add(argument(step));
            }
        }
        return arguments;
    }

    private Groovy argument(String step) {
        Object token = tokens.pop();
        if (token instanceof Groovy given) {
            return given;
        } else if (token instanceof Number number) {
            return Literals.value(number);
        } else if (token.equals("[")) {
            Groovy list = new Groovy.ListOf(arguments(step));
            expect("]");
            return list;
        } else if (token instanceof String word && word.matches("[A-Z]\\w+|[PT]")) {
            expect(".");
            String member = (String) tokens.pop();
            return comes("(")
                    ? Groovy.chain(word, Steps.of(step(member)).then(steps()).all())
                    : Groovy.text(word + "." + member);
        } else if (token instanceof String word && word.matches("(?s)['\\d-].*|true|false|null")) {
            return Groovy.text(word);
        }
        tokens.push(token);
        return steps().childOf(step);
    }

    private boolean comes(String sign) {
        return sign.equals(tokens.peek());
    }

    private void expect(String sign) {
        if (!sign.equals(tokens.poll())) {
            throw new IllegalArgumentException("a Gremlin template lacks " + sign + " before " + tokens);
        }
    }

    /** Takes the template's text and placeholders as Xtend hands them over. */
    private final class Reader extends StringConcatenation
            implements StringConcatenationClient.TargetStringConcatenation {
        @Override
        public void append(Object part) {
            if (part instanceof String text) {
                TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
            } else if (part != null) {
                tokens.add(part);
            }
        }

        @Override
        public void append(Object part, String indentation) {
            append(part);
        }

        @Override
        public void appendImmediate(Object part, String indentation) {
            append(part);
        }

        @Override
        public void newLine() {
            tokens.add(LINE_BREAK);
        }

        @Override
        public void newLineIfNotEmpty() {
            newLine();
        }
    }
}
