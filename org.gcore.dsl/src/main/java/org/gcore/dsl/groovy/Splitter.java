package org.gcore.dsl.groovy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcore.dsl.groovy.Groovy.Step;

/**
 * Keeps large code within the limits of Groovy and the JVM. A method holds 64 KB, and Groovy's compiler recurses on the length
 * of a chain and on nested calls. A closure is a method of its own, so pieces go into closures that are called on the spot.
 */
public final class Splitter {
    /** Estimated bytes of a method. */
    public static final int METHOD = 48_000;

    private static final int PIECE = METHOD / 4;
    private static final int LEAF = 12;
    private static final int CALL = 24;
    private static final int LONGEST_CHAIN = 400;
    private static final int DEEPEST_CALLS = 12;
    private static final int MOST_PARTS = 100;

    private final Map<Groovy, Integer> sizes = new IdentityHashMap<>();
    private int variables;

    public List<Groovy> statements(List<Groovy> statements) {
        return fit(statements.stream().map(this::split).toList());
    }

    /** Whether Groovy compiles it with no pieces, and with no arrays for long lists of arguments. */
    public boolean fitsAsItIs(Groovy code) {
        if (code instanceof Groovy.Commented commented) {
            return fitsAsItIs(commented.code());
        } else if (code instanceof Groovy.Chain chain) {
            return size(chain) <= METHOD
                    && chain.steps().size() <= LONGEST_CHAIN
                    && chain.receiver() instanceof Groovy.Text
                    && chain.steps().stream()
                            .flatMap(step -> step.arguments().stream())
                            .allMatch(this::fitsAsItIs);
        }
        return code instanceof Groovy.Text
                || code instanceof Groovy.ListOf list && list.members().stream().allMatch(this::fitsAsItIs);
    }

    public int size(List<Groovy> codes) {
        return codes.stream().mapToInt(this::size).sum();
    }

    private int size(Groovy code) {
        Integer known = code instanceof Groovy.Text ? Integer.valueOf(LEAF) : sizes.get(code);
        if (known == null) {
            known = code instanceof Groovy.Chain chain
                    ? size(chain.receiver())
                            + chain.steps().stream().mapToInt(this::size).sum()
                    : code instanceof Groovy.ListOf list
                            ? LEAF + size(list.members())
                            : code instanceof Groovy.Infix infix
                                    ? LEAF * infix.operands().size() + size(infix.operands())
                                    : code instanceof Groovy.Wrapped wrapped
                                            ? LEAF + size(wrapped.inner())
                                            : code instanceof Groovy.Commented commented
                                                    ? size(commented.code())
                                                    : CALL;
            sizes.put(code, known);
        }
        return known;
    }

    private int size(Step step) {
        return step.name().isEmpty() ? 0 : (step.closure() == null ? CALL : 2 * CALL) + size(step.arguments());
    }

    private Groovy split(Groovy code) {
        if (code instanceof Groovy.Chain chain) {
            return depth(chain) > DEEPEST_CALLS ? unnested(chain) : chain(chain);
        } else if (code instanceof Groovy.ListOf list) {
            return list(list.members().stream().map(this::split).toList());
        } else if (code instanceof Groovy.Infix infix) {
            return infix(infix.operands().stream().map(this::split).toList(), infix.operators());
        } else if (code instanceof Groovy.Wrapped wrapped) {
            return new Groovy.Wrapped(wrapped.before(), split(wrapped.inner()), wrapped.after());
        } else if (code instanceof Groovy.Commented commented) {
            return new Groovy.Commented(commented.comment(), split(commented.code()));
        }
        return code instanceof Groovy.Closure closure
                ? new Groovy.Closure(closure.parameter(), statements(closure.statements()))
                : code;
    }

    private Step split(Step step) {
        return new Step(
                step.name(),
                fit(step.arguments().stream().map(this::split).toList()),
                (Groovy.Closure) split(step.closure()),
                step.startsLine());
    }

    /** The same values in turn, each out of line if together they are too large. */
    private List<Groovy> fit(List<Groovy> codes) {
        return size(codes) <= METHOD
                ? codes
                : codes.stream().map(this::outOfLine).toList();
    }

    private Groovy outOfLine(Groovy code) {
        if (code instanceof Groovy.Commented commented) {
            return new Groovy.Commented(commented.comment(), outOfLine(commented.code()));
        } else if (code instanceof Groovy.Wrapped wrapped) {
            return new Groovy.Wrapped(wrapped.before(), outOfLine(wrapped.inner()), wrapped.after());
        }
        return size(code) > 3 * CALL ? apart(List.of(code)) : code;
    }

    /** With no parameter of its own, the closure sees the row {@code it}. */
    private static Groovy apart(List<Groovy> statements) {
        // Bare, it would be an argument of the statement before.
        return new Groovy.Chain(
                new Groovy.Wrapped("(", new Groovy.Closure("", statements), ")"), List.of(Step.of("call")));
    }

    public static <T> List<List<T>> pieces(List<T> parts, ToIntFunction<T> size, int most) {
        List<List<T>> pieces = new ArrayList<>();
        int filled = 0;
        for (T part : parts) {
            filled += size.applyAsInt(part);
            if (pieces.isEmpty()
                    || filled > PIECE
                    || pieces.get(pieces.size() - 1).size() == most) {
                pieces.add(new ArrayList<>());
                filled = size.applyAsInt(part);
            }
            pieces.get(pieces.size() - 1).add(part);
        }
        return pieces;
    }

    /** Also for a map. */
    private Groovy list(List<Groovy> members) {
        if (size(members) <= METHOD || members.size() == 1) {
            return new Groovy.ListOf(members);
        }
        List<Groovy> parts = pieces(members, this::size, Integer.MAX_VALUE).stream()
                .map(piece -> apart(List.of(new Groovy.ListOf(piece))))
                .toList();
        return new Groovy.Chain(list(parts), List.of(Step.of("sum")));
    }

    private Groovy infix(List<Groovy> operands, List<String> operators) {
        if (operands.size() <= MOST_PARTS + 1) {
            return new Groovy.Infix(fit(operands), operators);
        } else if (operators.get(0).equals(operators.get(1))) {
            List<Groovy> parts = pieces(operands, this::size, MOST_PARTS).stream()
                    .map(piece -> apart(List.of(Groovy.infix(operators.get(0), piece))))
                    .toList();
            return infix(parts, operators.subList(0, parts.size() - 1));
        }
        // Conditions and values in turn. Each piece gives its value in a list, so that null is a value too.
        List<Groovy> choices = new ArrayList<>();
        for (int start = 0; start + 1 < operands.size(); start += MOST_PARTS) {
            List<Groovy> some =
                    new ArrayList<>(operands.subList(start, Math.min(operands.size() - 1, start + MOST_PARTS)));
            IntStream.range(0, some.size() / 2)
                    .forEach(i -> some.set(2 * i + 1, new Groovy.ListOf(List.of(some.get(2 * i + 1)))));
            some.add(Literals.value(null));
            choices.add(apart(List.of(infix(some, operators.subList(0, some.size() - 1)))));
        }
        choices.add(new Groovy.ListOf(List.of(operands.get(operands.size() - 1))));
        return new Groovy.Wrapped("(", Groovy.infix(" ?:", choices), ")[0]");
    }

    private Groovy chain(Groovy.Chain chain) {
        Groovy receiver = split(chain.receiver());
        List<Step> steps = chain.steps().stream().map(this::split).toList();
        Groovy whole = new Groovy.Chain(receiver, steps);
        if (steps.size() <= LONGEST_CHAIN && (size(whole) <= METHOD || steps.size() == 1)) {
            return whole;
        }
        Groovy variable = variable();
        List<Groovy> stages = new ArrayList<>();
        for (List<Step> piece : pieces(steps, this::size, MOST_PARTS)) {
            stages.add(apart(List.of(new Groovy.Chain(stages.isEmpty() ? receiver : variable, piece))));
        }
        return staged(variable, stages);
    }

    /** How many calls are each the first argument of the next, as in a long sum. */
    private static int depth(Groovy code) {
        int depth = 0;
        for (Groovy inner = code;
                depth <= DEEPEST_CALLS && isCall(inner);
                inner = ((Groovy.Chain) inner).steps().get(0).arguments().get(0)) {
            depth++;
        }
        return depth;
    }

    private static boolean isCall(Groovy code) {
        return code instanceof Groovy.Chain chain
                && chain.receiver() instanceof Groovy.Text name
                && Character.isUpperCase(name.text().charAt(0))
                && chain.steps().size() == 1
                && chain.steps().get(0).closure() == null
                && !chain.steps().get(0).arguments().isEmpty();
    }

    private Groovy unnested(Groovy outermost) {
        Groovy variable = variable();
        Deque<Groovy> stages = new ArrayDeque<>();
        Groovy inner = outermost;
        while (isCall(inner)) {
            Groovy.Chain call = (Groovy.Chain) inner;
            List<Groovy> arguments = new ArrayList<>(call.steps().get(0).arguments());
            inner = arguments.set(0, variable);
            stages.push(split(new Groovy.Chain(
                    call.receiver(), List.of(Step.of(call.steps().get(0).name(), arguments)))));
        }
        stages.push(split(inner));
        return staged(variable, List.copyOf(stages));
    }

    /** No graph and no PATH clause gets a name with this sign. */
    private Groovy variable() {
        return Groovy.text("$" + ++variables);
    }

    /** Each stage reads the value of the one before in the variable. */
    private Groovy staged(Groovy variable, List<Groovy> stages) {
        String name = ((Groovy.Text) variable).text();
        List<Groovy> statements = stages.stream()
                .<Groovy>map(stage -> new Groovy.Wrapped(name + " = ", stage, ""))
                .toList();
        while (size(statements) > METHOD && statements.size() > 1) {
            statements = pieces(statements, this::size, Integer.MAX_VALUE).stream()
                    .<Groovy>map(piece -> new Groovy.Wrapped(name + " = ", apart(piece), ""))
                    .toList();
        }
        return apart(Stream.concat(Stream.of(Groovy.text("def " + name)), statements.stream())
                .toList());
    }
}
