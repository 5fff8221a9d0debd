package org.gcore.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.model.Case;
import org.gcore.dsl.model.Exists;
import org.gcore.dsl.model.HeadClause;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Tokens;

/** What spans several lines and can be folded: statements, clauses that define a name, subqueries, CASE and comments. */
public final class Folding {
    public record Fold(Region region, boolean comment) {}

    private Folding() {}

    /** At most one starts on a line. */
    public static List<Fold> of(Analysis analysis) {
        Source source = analysis.source();
        Map<Integer, Fold> byLine = new TreeMap<>();
        Stream<Fold> code = Syntax.all(analysis.model().file(), EObject.class).stream()
                .filter(part -> part.eContainer() instanceof SourceFile
                        || Stream.of(HeadClause.class, NestedQuery.class, TableValue.class, Exists.class, Case.class)
                                .anyMatch(type -> type.isInstance(part)))
                .map(part -> new Fold(analysis.model().region(part), false));
        Stream.concat(code, comments(analysis).stream().map(region -> new Fold(region, true)))
                .filter(fold -> source.line(fold.region.end()) > fold.region.line())
                .forEach(fold -> byLine.putIfAbsent(fold.region.line(), fold));
        return List.copyOf(byLine.values());
    }

    /** Runs of comments that stand on lines of their own, one under the other. */
    private static List<Region> comments(Analysis analysis) {
        Source source = analysis.source();
        List<Region> runs = new ArrayList<>();
        Tokens.Item previous = null;
        for (Tokens.Item token : analysis.tokens()) {
            int distance = previous == null ? 2 : source.line(token.offset()) - source.line(previous.end());
            if (token.isComment() && distance > 0) {
                boolean continues = distance == 1
                        && !runs.isEmpty()
                        && runs.get(runs.size() - 1).end() == previous.end();
                int start = continues ? runs.remove(runs.size() - 1).offset() : token.offset();
                runs.add(new Region(source, start, token.end() - start));
            }
            previous = token;
        }
        return runs;
    }
}
