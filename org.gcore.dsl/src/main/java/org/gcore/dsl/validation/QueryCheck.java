package org.gcore.dsl.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.HeadClause;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;

/** Tables and graphs each where they belong, columns, and clauses that nothing uses. */
final class QueryCheck extends Check {
    QueryCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (object instanceof Select select) {
            columns(select);
            place(select);
        } else if (object instanceof GraphName name && names.graph(name) == null) {
            misspelt(name);
        } else if (object instanceof HeadClause clause && !names.isUsed(clause)) {
            boolean path = clause instanceof PathClause;
            report.add(
                    Code.UNUSED_CLAUSE,
                    Region.of(clause, ModelPackage.Literals.DEFINITION__NAME),
                    "the " + (path ? "PATH" : "GRAPH") + " clause '" + clause.getName() + "' is never used",
                    "remove it, or use it as "
                            + (path ? "-/<~" + clause.getName() + ">/->" : "ON " + clause.getName()));
        }
    }

    /** Any name may be supplied from outside, so one that is close to a defined name is only a warning. */
    private void misspelt(GraphName name) {
        new UnknownName(name.getName(), Region.of(name), TokenText::asName)
                .meant(names.graphsSeenBy(name))
                .ifPresent(meant -> report.suggest(
                        Code.OUTSIDE_GRAPH,
                        Region.of(name),
                        "the graph '" + name.getName() + "' is not defined here, so it must be supplied from outside",
                        meant));
    }

    private void columns(Select select) {
        Set<String> seen = new HashSet<>();
        for (Item item : select.getItems()) {
            if (!seen.add(Syntax.columnName(item))) {
                report.add(
                        Code.DUPLICATE_COLUMN,
                        item.getAlias() == null ? item : item.getAlias(),
                        "duplicate column '" + Syntax.columnName(item) + "'",
                        "give one of the two another name with AS");
            }
        }
    }

    private void place(Select select) {
        EObject user = select.eContainer().eContainer();
        while (user instanceof Query || user instanceof NestedQuery) {
            user = user.eContainer();
        }
        if (user instanceof TableValue && select.getItems().size() > 1) {
            report.add(
                    Code.SEVERAL_COLUMNS,
                    select.getItems().get(1),
                    "a table that is used as a value must have one column",
                    "write a subquery for each value");
        } else if (!(user instanceof SourceFile || user instanceof Expression)) {
            report.add(
                    Code.TABLE_AS_GRAPH,
                    new Region(Source.of(select), Region.of(select).offset(), "SELECT".length()),
                    "a graph is needed here, but SELECT gives a table",
                    "build a graph with CONSTRUCT");
        }
    }
}
