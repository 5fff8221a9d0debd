package org.gcore.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from a stack trace which clause was filling the heap: the innermost that holds rows. */
final class MemoryUse {
    private static final List<Map.Entry<Pattern, String>> HOLDERS = Stream.of(
                    "\\.(Sort|Sorting|Ranking|OrderGlobalStep)\\b => ORDER BY",
                    "\\.(Construction|Template|Drafts)\\b => CONSTRUCT",
                    "\\.runtime\\.internal\\.path\\. => the path search in MATCH",
                    "\\.(Counts|Aggregate|GroupStep|GroupCountStep)\\b|Rows\\.lambda\\$(group|aggregate) => the grouping in SELECT",
                    "\\.DedupGlobalStep\\b|(Rows|Pipe)\\.lambda\\$distinct => DISTINCT",
                    "EqualJoin\\.(of|add)|Joins\\$Table\\.<init> => a join in MATCH",
                    "\\.Subquery\\. => OPTIONAL or a subquery",
                    "\\.Graphs\\.(union|intersect|minus) => UNION, INTERSECT or MINUS",
                    "\\.groovy\\.control\\. => compiling the script")
            .map(rule -> rule.split(" => "))
            .map(rule -> Map.entry(Pattern.compile(rule[0]), rule[1]))
            .toList();

    private MemoryUse() {}

    static String clause(OutOfMemoryError failure) {
        return Arrays.stream(failure.getStackTrace())
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .flatMap(frame -> HOLDERS.stream()
                        .filter(holder -> holder.getKey().matcher(frame).find()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("the rows of MATCH");
    }
}
