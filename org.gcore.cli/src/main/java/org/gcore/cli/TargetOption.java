package org.gcore.cli;

import java.util.function.UnaryOperator;
import org.gcore.dsl.plan.Target;
import picocli.CommandLine.Option;

/** The target that a command may choose in place of the source's own. */
final class TargetOption {
    enum Name {
        PORTABLE,
        RUNTIME
    }

    @Option(
            names = "--target",
            paramLabel = "TARGET",
            description =
                    "portable, for Gremlin alone, or runtime. The default is the source's TARGET, or else runtime.")
    private Name name;

    /** {@code partitionKey} is null to keep that of the source. */
    UnaryOperator<Target> choice(String partitionKey) {
        return own -> name == Name.RUNTIME || name == null && !own.portable()
                ? Target.RUNTIME
                : new Target(true, partitionKey == null ? own.partitionKey() : partitionKey);
    }
}
