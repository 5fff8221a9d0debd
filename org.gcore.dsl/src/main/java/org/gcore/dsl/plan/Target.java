package org.gcore.dsl.plan;

import java.util.List;
import java.util.stream.Stream;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.TargetDeclaration;

/**
 * What a script may count on.
 *
 * @param portable whether it is Gremlin alone, with no runtime
 * @param partitionKey the key under which a portable script finds the named graphs in the default one; null for none
 */
public record Target(boolean portable, String partitionKey) {
    public static final Target RUNTIME = new Target(false, null);
    public static final List<String> NAMES = List.of("portable", "runtime");

    /** That of the file's own TARGET. */
    public static Target of(SourceFile file) {
        return file.getStatements().stream()
                .flatMap(each -> each instanceof TargetDeclaration own ? Stream.of(own) : Stream.empty())
                .map(own -> new Target("portable".equalsIgnoreCase(own.getName()), own.getPartitionKey()))
                .findFirst()
                .orElse(RUNTIME);
    }
}
