package org.gcore.dsl.ide.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.syntax.Tokens;

/** Divides all of a source's text among its statements, also the text that had to be dropped to get a model. */
public final class Statements {
    private final Model model;
    private final Map<Statement, Region> extents = new LinkedHashMap<>();

    public Statements(Analysis analysis) {
        model = analysis.model();
        Source source = analysis.source();
        NavigableSet<Integer> semicolons = analysis.tokens().stream()
                .filter(token -> token.is(";"))
                .map(Tokens.Item::offset)
                .collect(Collectors.toCollection(TreeSet::new));
        List<Statement> statements = model.file().getStatements();
        int start = 0;
        for (int i = 0; i < statements.size(); i++) {
            int next = i + 1 < statements.size()
                    ? model.region(statements.get(i + 1)).offset()
                    : source.text().length();
            Integer semicolon =
                    semicolons.ceiling(model.region(statements.get(i)).end());
            int end = semicolon == null ? next : Math.min(next, semicolon + 1);
            extents.put(statements.get(i), new Region(source, start, end - start));
            start = end;
        }
    }

    /** From the end of the statement before it to its own semicolon. */
    public Region extent(Statement statement) {
        return extents.get(statement);
    }

    /** The rest of the line on which a statement ends is still its own, unless another starts there. */
    public Optional<Statement> at(int caret) {
        Statement found = null;
        for (Statement statement : extents.keySet()) {
            Region extent = extents.get(statement);
            if (found == null
                    || model.region(statement).offset() <= caret
                    || extent.line() < extent.source().line(caret)) {
                found = statement;
            }
        }
        return Optional.ofNullable(found);
    }
}
