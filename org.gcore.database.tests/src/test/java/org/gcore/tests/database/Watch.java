package org.gcore.tests.database;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.LambdaSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;

/** Lets a test see, and hold up, what the server does. */
final class Watch extends AbstractTraversalStrategy<TraversalStrategy.FinalizationStrategy>
        implements TraversalStrategy.FinalizationStrategy {
    final AtomicInteger requests = new AtomicInteger();
    private final transient IntConsumer onResult;

    Watch(IntConsumer onResult) {
        this.onResult = onResult;
    }

    @Override
    public void apply(Traversal.Admin<?, ?> traversal) {
        if (traversal.isRoot()) {
            AtomicInteger results = new AtomicInteger();
            requests.incrementAndGet();
            traversal.addStep(
                    new LambdaSideEffectStep<>(traversal, result -> onResult.accept(results.incrementAndGet())));
        }
    }
}
