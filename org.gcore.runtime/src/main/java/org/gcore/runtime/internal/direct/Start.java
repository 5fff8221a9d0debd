package org.gcore.runtime.internal.direct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Indexes;
import org.gcore.runtime.internal.graph.MemoryGraph;

/** V(): the nodes with the given ids, or those that an index finds for the tests that follow. The tests still run. */
final class Start implements Function<Object, Iterator<?>> {
    private final Graph graph;
    private final Object[] ids;
    private final List<HasContainer> tests = new ArrayList<>();
    private Collection<? extends Vertex> found;

    Start(Graph graph, Object[] arguments, List<Bytecode.Instruction> following) {
        this.graph = graph;
        ids = arguments.length == 1 && arguments[0] instanceof Collection<?> list ? list.toArray() : arguments;
        for (Bytecode.Instruction step : following) {
            Object[] given = step.getArguments();
            if ("hasLabel".equals(step.getOperator())) {
                tests.add(new HasContainer(T.label.getAccessor(), P.within(Instructions.strings(given))));
            } else if ("has".equals(step.getOperator()) && given.length == 2) {
                tests.add(new HasContainer(Instructions.as(String.class, given[0]), Filters.predicate(given[1])));
            } else if (!Set.of("not", "where", "has").contains(step.getOperator())) {
                break;
            }
        }
    }

    @Override
    public Iterator<?> apply(Object input) {
        if (ids.length == 0 && found == null) {
            found = graph instanceof MemoryGraph own
                    ? Indexes.candidates(own.contents(), tests)
                    : TinkerIndexes.candidates(graph, tests);
        }
        return found == null ? graph.vertices(ids) : found.iterator();
    }
}
