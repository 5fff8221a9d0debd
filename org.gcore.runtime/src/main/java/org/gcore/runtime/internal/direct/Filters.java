package org.gcore.runtime.internal.direct;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.graph.MemoryElement;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Predicates;
import org.gcore.runtime.internal.value.Types;

/** The filter steps, as tests of the current object. */
final class Filters {
    private final PipeBuilder builder;

    Filters(PipeBuilder builder) {
        this.builder = builder;
    }

    Predicate<Object> of(String step, Object[] arguments) {
        Instructions.require(arguments.length > 0);
        if ("hasLabel".equals(step)) {
            return hasLabel(List.of(Instructions.strings(arguments)));
        } else if ("or".equals(step)) {
            List<Branch> choices = Arrays.stream(arguments).map(builder::child).toList();
            return input -> choices.stream().anyMatch(choice -> choice.holds(input));
        } else if (arguments.length == 2 && "has".equals(step)) {
            return has(Instructions.as(String.class, arguments[0]), Predicates.of(predicate(arguments[1])));
        } else if (arguments.length == 2 && "where".equals(step)) {
            Slot left = builder.read(arguments[0]);
            Predicate<Object> test = againstLabel(Instructions.as(P.class, arguments[1]));
            return input -> left.value != Pipe.END && test.test(left.value);
        }
        Instructions.require(arguments.length == 1);
        Object only = arguments[0];
        return switch (step) {
            case "has" -> has(Instructions.as(String.class, only), value -> true);
            case "hasNot" -> of("has", arguments).negate();
            case "is" -> Predicates.of(predicate(only));
            case "not" -> of("filter", arguments).negate();
            case "filter" -> builder.child(only)::holds;
            case "where" -> only instanceof P<?> test ? againstLabel(test) : whereTraversal(arguments);
            default -> throw new Instructions.Unknown();
        };
    }

    static P<?> predicate(Object argument) {
        Instructions.require(!(argument instanceof Bytecode));
        return argument instanceof P<?> test ? test : P.eq(argument);
    }

    /** There a label would be a test. */
    private Predicate<Object> whereTraversal(Object[] arguments) {
        Instructions.require(
                new Instructions(arguments[0]).rest().stream().noneMatch(step -> "as".equals(step.getOperator())));
        return of("filter", arguments);
    }

    private static Predicate<Object> hasLabel(List<String> wanted) {
        return new Predicate<>() {
            // Elements with the same labels share their list.
            private List<String> last;
            private boolean lastAnswer;

            @Override
            public boolean test(Object input) {
                if (!(input instanceof MemoryElement own)) {
                    return wanted.contains(((Element) input).label());
                }
                List<String> labels = own.attributes().labels();
                if (labels != last) {
                    last = labels;
                    lastAnswer = !Collections.disjoint(wanted, labels);
                }
                return lastAnswer;
            }
        };
    }

    private static Predicate<Object> has(String key, Predicate<Object> test) {
        Instructions.require(!Graph.Hidden.isHidden(key));
        return input -> {
            for (Iterator<?> values = Elements.stored(input, key); values.hasNext(); ) {
                if (test.test(values.next())) {
                    return true;
                }
            }
            return false;
        };
    }

    private Predicate<Object> againstLabel(P<?> test) {
        Object kind = test.getBiPredicate();
        if (kind instanceof Contains && test.getValue() instanceof List<?> labels && labels.size() == 1) {
            Slot list = builder.read(labels.get(0));
            boolean within = kind == Contains.within;
            return input -> list.value != Pipe.END
                    && within
                            == (list.value instanceof Folded nodes
                                            && (input instanceof MemoryElement || input instanceof Element)
                                    ? nodes.has(input)
                                    : Values.isIn(Types.normal(input), Types.normal(list.value)));
        }
        Compare comparison = Instructions.as(Compare.class, kind);
        Slot other = builder.read(test.getValue());
        boolean identity = comparison == Compare.eq || comparison == Compare.neq;
        return input -> {
            Object value = other.value;
            if (identity && (value instanceof MemoryElement || value instanceof Element)) {
                return (value == input) == (comparison == Compare.eq);
            }
            return value != Pipe.END && Predicates.compare(Types.normal(input), comparison, Types.normal(value));
        };
    }
}
