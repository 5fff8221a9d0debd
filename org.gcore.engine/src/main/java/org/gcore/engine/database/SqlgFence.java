package org.gcore.engine.database;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ValueTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.LambdaFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LambdaFlatMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.Lazy;

/**
 * Keeps Sqlg to what it translates correctly: a first chain of hops with tests of labels and properties becomes one SQL
 * query, and TinkerPop's own steps do the rest. Left alone, Sqlg 3.1 loses rows in optional() and sorts wrongly, unnoticed.
 */
final class SqlgFence extends AbstractTraversalStrategy<TraversalStrategy.DecorationStrategy>
        implements TraversalStrategy.DecorationStrategy {
    private static final String SQLG = "org.umlg.sqlg.";

    private final transient SqlgColumns columns;

    private SqlgFence(Graph graph) {
        columns = new SqlgColumns(graph);
    }

    /** Any other provider's source stays as it is. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    static GraphTraversalSource around(GraphTraversalSource source) {
        if (!source.getGraph().getClass().getName().startsWith(SQLG)) {
            return source;
        }
        Class[] others = source.getStrategies().toList().stream()
                .map(Object::getClass)
                .filter(type ->
                        type.getName().startsWith(SQLG) && !"SqlgGraphStepStrategy".equals(type.getSimpleName()))
                .toArray(Class[]::new);
        return source.withoutStrategies(others).withStrategies(new SqlgFence(source.getGraph()));
    }

    @Override
    public void apply(Traversal.Admin<?, ?> traversal) {
        for (Step<?, ?> step : List.copyOf(traversal.getSteps())) {
            if (step instanceof GraphStep<?, ?> lookup && !lookup.isStartStep()) {
                lookUpApart(lookup, traversal);
            } else if (step instanceof GraphStep) {
                fence(step, traversal);
            } else if (step instanceof PropertiesStep) {
                dropNulls(step, traversal);
            } else if (step instanceof TraversalParent parent) {
                parent.getLocalChildren().forEach(SqlgFence::dropNull);
            }
        }
    }

    /** Sqlg gives an empty column as a property whose value is null. */
    private static void dropNulls(Step<?, ?> properties, Traversal.Admin<?, ?> traversal) {
        Step<Object, Object> present = new LambdaFilterStep<>(
                traversal, each -> (each.get() instanceof Property<?> own ? own.value() : each.get()) != null);
        TraversalHelper.copyLabels(properties, present, true);
        traversal.addStep(position(properties, traversal) + 1, present);
    }

    /** The same for a by() that names a key. */
    private static <S, E> void dropNull(Traversal.Admin<S, E> modulator) {
        if (modulator instanceof ValueTraversal<S, E> key && key.getBypassTraversal() == null) {
            key.setBypassTraversal(__.<S>start()
                    .<E>values(key.getPropertyKey())
                    .is(P.neq(null))
                    .asAdmin());
        }
    }

    private void fence(Step<?, ?> start, Traversal.Admin<?, ?> traversal) {
        List<HasContainer> left = new ArrayList<>();
        Step<?, ?> last = start;
        while (left.isEmpty()
                && Stream.of(HasStep.class, VertexStep.class, EdgeVertexStep.class)
                        .anyMatch(last.getNextStep().getClass()::equals)) {
            last = last.getNextStep();
            if (last instanceof HasStep<?> tests) {
                for (HasContainer test : List.copyOf(tests.getHasContainers())) {
                    tests.removeHasContainer(test);
                    columns.fitted(test).ifPresentOrElse(tests::addHasContainer, () -> left.add(test));
                }
            }
        }
        traversal.addStep(
                position(last, traversal) + 1,
                new LambdaFilterStep<Object>(
                        traversal, each -> left.isEmpty() || HasContainer.testAll((Element) each.get(), left)));
    }

    /** Sqlg fails on a V() in mid-traversal, so that and its tests become a traversal of their own, which runs once. */
    private static void lookUpApart(GraphStep<?, ?> lookup, Traversal.Admin<?, ?> traversal) {
        GraphTraversal<Vertex, Vertex> apart = around(TraversalHelper.getRootTraversal(traversal)
                        .getGraph()
                        .orElseThrow()
                        .traversal())
                .V(lookup.getIds());
        for (Step<?, ?> step = lookup.getNextStep(); step instanceof HasStep<?> tests; step = step.getNextStep()) {
            tests.getHasContainers().forEach(test -> TraversalHelper.addHasContainer(apart.asAdmin(), test.clone()));
        }
        Supplier<List<Vertex>> found = Lazy.once(apart::toList);
        Step<Object, Vertex> replacement =
                new LambdaFlatMapStep<>(traversal, any -> found.get().iterator());
        TraversalHelper.copyLabels(lookup, replacement, false);
        int position = position(lookup, traversal);
        traversal.removeStep(position).addStep(position, replacement);
    }

    /** Steps that do the same are equal, so this goes by identity. */
    private static int position(Step<?, ?> step, Traversal.Admin<?, ?> traversal) {
        return IntStream.range(0, traversal.getSteps().size())
                .filter(i -> traversal.getSteps().get(i) == step)
                .findFirst()
                .orElseThrow();
    }
}
