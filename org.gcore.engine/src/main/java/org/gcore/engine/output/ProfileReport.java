package org.gcore.engine.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.util.Metrics;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalMetrics;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.dsl.generator.Script;
import org.gcore.engine.ScriptClasses;
import org.gcore.runtime.internal.Profile;
import org.gcore.runtime.internal.graph.Contents;

/** Rows and time for each part of a statement, as lines for a terminal. */
public final class ProfileReport implements ResultWriter {
    private static final int LONGEST_TEXT = 110;
    private static final String ROW = "%10s %10s  %s";

    private String result = "";

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        result = Notation.count(IteratorUtils.count(rows), "row");
    }

    @Override
    public void graph(Contents graph) {
        result = Notation.counts(graph);
    }

    /** For the statement whose result came last.  */
    public List<String> lines(List<Profile.Part> parts, Script script) {
        List<String> lines = new ArrayList<>(List.of(ROW.formatted("rows", "ms", "part")));
        for (Profile.Part part : parts) {
            boolean rest = part == parts.get(parts.size() - 1);
            String what = !rest
                    ? source(part, script)
                    : part.traversals() > 0 && parts.size() == 1
                            ? "the traversal, and reading its result"
                            : "building and reading the result";
            lines.add(ROW.formatted(rest ? "" : part.rows(), millis(part.nanos()), cut(what)));
            if (part.firstTraversal() != null) {
                lines.add(ROW.formatted(
                        "",
                        "",
                        part.traversals() == 1
                                ? "  its traversal, run again by the provider's profiler:"
                                : "  the first of its " + part.traversals()
                                        + " traversals, run again by the provider's profiler:"));
                part.firstTraversal().getMetrics().forEach(step -> add(step, "    ", lines));
            }
        }
        lines.add(ROW.formatted(
                "", millis(parts.stream().mapToLong(Profile.Part::nanos).sum()), "in all: " + result));
        return lines;
    }

    /** Groovy may give a call in a chain the line of the call before it. */
    private static String source(Profile.Part call, Script script) {
        int part = IntStream.range(0, script.parts().size())
                .filter(i -> ScriptClasses.fileName(i).equals(call.file()))
                .findFirst()
                .orElseThrow();
        Pattern start = Pattern.compile("\\b(Rows\\.)?" + call.operation() + "( \\{|\\().*");
        return (script.header() + script.parts().get(part).text())
                .lines()
                .skip(Math.max(0, call.line() - 1))
                .filter(line -> !line.strip().startsWith("//"))
                .flatMap(line -> start.matcher(line).results())
                .map(MatchResult::group)
                .findFirst()
                .orElse(call.operation());
    }

    /** The annotations are the provider's own: there it names its indexes. */
    private static void add(Metrics step, String indent, List<String> lines) {
        lines.add(ROW.formatted(
                Objects.toString(step.getCount(TraversalMetrics.ELEMENT_COUNT_ID), ""),
                millis(step.getDuration(TimeUnit.NANOSECONDS)),
                indent + cut(step.getName())));
        step.getAnnotations().forEach((key, value) -> {
            if (!TraversalMetrics.PERCENT_DURATION_KEY.equals(key)) {
                lines.add(ROW.formatted("", "", indent + "  " + cut(key + " = " + value)));
            }
        });
        step.getNested().stream()
                .filter(nested -> !nested.getAnnotations().isEmpty()
                        || !nested.getNested().isEmpty())
                .forEach(nested -> add(nested, indent + "  ", lines));
    }

    private static String millis(long nanos) {
        return String.format(Locale.ROOT, "%.1f", nanos / 1e6);
    }

    private static String cut(String text) {
        return Terminal.safe(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text);
    }
}
