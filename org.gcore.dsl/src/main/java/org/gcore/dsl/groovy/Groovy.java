package org.gcore.dsl.groovy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The model of a script: chains of steps, and the little Groovy around them. {@link Printer} lays it out. */
public sealed interface Groovy {
    /** Safely below the 250 or so at which a Groovy call fails. */
    int MOST_ARGUMENTS = 100;

    /** A name, or a literal from {@link Literals}. */
    record Text(String text) implements Groovy {}

    /** A step with no name is a comment, whose one argument is its text. {@code closure} may be null. */
    record Step(String name, List<Groovy> arguments, Closure closure, boolean startsLine) {
        public static Step of(String name, Groovy... arguments) {
            return of(name, List.of(arguments));
        }

        public static Step of(String name, List<Groovy> arguments) {
            return new Step(name, arguments.size() > MOST_ARGUMENTS ? packed(name, arguments) : arguments, null, false);
        }

        /** Passes the variable part of the arguments as one array. */
        private static List<Groovy> packed(String name, List<Groovy> arguments) {
            int fixed = Map.of("project", 1, "hasLabel", 1, "select", 2).getOrDefault(name, 0);
            String type = Map.of("or", "org.apache.tinkerpop.gremlin.process.traversal.Traversal", "V", "Object")
                    .getOrDefault(name, "String");
            Groovy rest = new Wrapped("", new ListOf(arguments.subList(fixed, arguments.size())), " as " + type + "[]");
            return Stream.concat(arguments.stream().limit(fixed), Stream.of(rest))
                    .toList();
        }

        public static Step comment(String text) {
            return of("", new Text(text));
        }

        public Step onNewLine() {
            return new Step(name, arguments, closure, true);
        }

        public Step with(Closure last) {
            return new Step(name, arguments, last, startsLine);
        }
    }

    record Chain(Groovy receiver, List<Step> steps) implements Groovy {}

    /** {@code parameter} is null for {@code it}. */
    record Closure(String parameter, List<Groovy> statements) implements Groovy {}

    record ListOf(List<Groovy> members) implements Groovy {}

    /** Two or more operands with an operator between each pair: {@code a && b}, {@code c ? x : y}, {@code 'k': v}. */
    record Infix(List<Groovy> operands, List<String> operators) implements Groovy {}

    /** Text around an expression: a negation, parentheses, the start of a definition. */
    record Wrapped(String before, Groovy inner, String after) implements Groovy {}

    record Commented(String comment, Groovy code) implements Groovy {}

    static Groovy text(String text) {
        return new Text(text);
    }

    static Chain call(String receiver, String method, Groovy... arguments) {
        return call(receiver, method, List.of(arguments));
    }

    static Chain call(String receiver, String method, List<Groovy> arguments) {
        return chain(receiver, List.of(Step.of(method, arguments)));
    }

    static Chain chain(String receiver, List<Step> steps) {
        return new Chain(new Text(receiver), steps);
    }

    /** A comment before the first step stands above the whole chain. */
    static Groovy traversal(Groovy source, Steps steps) {
        List<Step> all = steps.all();
        int comment = (int) all.stream()
                .takeWhile(step -> Set.of("withSack", "inject").contains(step.name()))
                .count();
        if (comment == all.size() || !all.get(comment).name().isEmpty()) {
            return then(source, all);
        }
        List<Step> others = new ArrayList<>(all);
        return new Commented(((Text) others.remove(comment).arguments().get(0)).text(), then(source, others));
    }

    static Groovy traversal(String source, Steps steps) {
        return traversal(text(source), steps);
    }

    static Groovy then(Groovy receiver, List<Step> steps) {
        if (receiver instanceof Commented commented) {
            return new Commented(commented.comment, then(commented.code, steps));
        }
        return receiver instanceof Chain chain
                ? new Chain(
                        chain.receiver,
                        Stream.concat(chain.steps.stream(), steps.stream()).toList())
                : new Chain(receiver, steps);
    }

    static Closure closure(Groovy result) {
        return new Closure(null, List.of(result));
    }

    static Groovy infix(String operator, List<Groovy> operands) {
        return new Infix(operands, Collections.nCopies(operands.size() - 1, operator));
    }
}
