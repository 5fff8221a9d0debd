package org.gcore.dsl.ide.run;

import java.util.List;
import java.util.Map;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.engine.output.View;

/**
 * The results of a job's queries, up to the first that failed.
 *
 * @param report the text of an explanation or a profile, or null
 * @param failure null if there was none
 */
public record Outcome(
        List<View> views, Map<String, List<TypeEntry>> schemas, String report, List<String> warnings, Failure failure) {
    /** {@code source} is a source's name, or null for a failure with no place in one. Lines and columns count from 1. */
    public record Failure(String message, String source, int line, int column) {
        static Failure of(Diagnostic diagnostic) {
            Region place = diagnostic.region();
            return new Failure(Problems.describe(diagnostic), place.source().name(), place.line(), place.column());
        }

        /** Names the place, too. */
        public String describe() {
            return source == null
                    ? message
                    : source.replaceFirst(".*[/\\\\]", "") + ":" + line + ":" + column + ": " + message;
        }
    }

    public static Outcome failed(String message) {
        return failed(new Failure(message, null, 0, 0));
    }

    public static Outcome failed(Failure failure) {
        return new Outcome(List.of(), Map.of(), null, List.of(), failure);
    }
}
