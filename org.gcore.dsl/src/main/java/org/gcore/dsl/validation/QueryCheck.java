package org.gcore.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.HeadClause;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SetOperator;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.TableSource;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;

/** Tables and graphs each where they belong, columns, and clauses that nothing uses. */
final class QueryCheck extends Check {
    private final Map<QueryBody, Boolean> tables = new HashMap<>();

    QueryCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (object instanceof Select select) {
            columns(select);
            place(select);
        } else if (object instanceof SetOperation operation) {
            operation(operation);
        } else if (object instanceof TableSource source
                && Syntax.selects(source.getTable()).isEmpty()) {
            report.add(
                    Code.GRAPH_AS_TABLE,
                    source,
                    "a table is needed here, but this gives a graph",
                    "write SELECT, or match in the graph with ON");
        } else if (object instanceof GraphName name && names.graph(name) == null) {
            misspelt(name);
        } else if (object instanceof LoadGraph load
                && names.loads().size() == 1
                && !names.isUsed(load)
                && names.readsDefaultGraph()) {
            String use = "USE " + TokenText.asName(load.getName());
            report.suggest(
                    Code.MISSING_USE,
                    Region.of(load, ModelPackage.Literals.DEFINITION__NAME),
                    "nothing reads '" + load.getName() + "': a pattern with no ON reads the default graph",
                    new Hint(
                            "add " + use + "; after it",
                            new Fix(
                                    "Add " + use,
                                    Replacement.insertion(Region.of(load).end(), ";\n" + use))));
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

    private boolean isTable(QueryBody body) {
        QueryBody bare = Syntax.bare(body);
        if (!tables.containsKey(bare)) {
            tables.put(
                    bare,
                    bare instanceof SetOperation operation
                            ? isTable(operation.getRight()) && isTable(operation.getLeft())
                            : Syntax.isTable(bare));
        }
        return tables.get(bare);
    }

    private void operation(SetOperation operation) {
        boolean ofTables = isTable(operation);
        if (operation.isAll() && (!ofTables || operation.getOperator() != SetOperator.UNION)) {
            Region all = Region.of(operation, ModelPackage.Literals.SET_OPERATION__ALL);
            report.suggest(
                    Code.SYNTAX,
                    all,
                    "only a UNION of tables takes ALL",
                    new Hint(
                            "remove ALL; a graph holds each object once",
                            new Fix(
                                    "Remove ALL",
                                    Replacement.between(
                                            all.offset(),
                                            Region.of(operation.getRight()).offset(),
                                            ""))));
        } else if (ofTables) {
            List<Item> left = Syntax.selects(
                            operation.getLeft() instanceof SetOperation before
                                    ? before.getRight()
                                    : operation.getLeft())
                    .get(0)
                    .getItems();
            Select right = Syntax.selects(operation.getRight()).get(0);
            if (left.size() != right.getItems().size()) {
                report.add(
                        Code.COLUMN_COUNT,
                        right,
                        "this table has " + right.getItems().size()
                                + (right.getItems().size() == 1 ? " column" : " columns")
                                + ", and the one before it has " + left.size(),
                        "columns are paired by position; select NULL for one that is missing");
            }
            lastClauses(operation);
        }
    }

    /** In SQL they would be those of the whole. */
    private void lastClauses(SetOperation operation) {
        if (operation.eContainer() instanceof Query
                && operation.getRight() instanceof BasicQuery last
                && Syntax.operands(operation.getLeft()).stream()
                        .noneMatch(each -> each.eContainer() instanceof SetOperation
                                && !sorting((BasicQuery) each).isEmpty())) {
            sorting(last).stream()
                    .findFirst()
                    .ifPresent(first -> report.suggest(
                            Code.LAST_TABLE_ONLY,
                            Region.of(first),
                            "ORDER BY, LIMIT and OFFSET belong only to the last SELECT",
                            new Hint(
                                    "for all rows, write SELECT ... FROM (... " + operation.getOperator()
                                            + " ...) ORDER BY ...",
                                    new Fix(
                                            "Put the last SELECT in parentheses",
                                            Replacement.insertion(
                                                    Region.of(last).offset(), "("),
                                            Replacement.insertion(
                                                    Region.of(last).end(), ")")))));
        }
    }

    private static List<EObject> sorting(BasicQuery query) {
        return Stream.<EObject>concat(
                        query.getOrderBy().stream(),
                        Stream.of(query.getLimit(), query.getOffset()).filter(Objects::nonNull))
                .toList();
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
        while (user instanceof Query
                || user instanceof NestedQuery
                || user instanceof SetOperation operation && isTable(operation)) {
            user = user.eContainer();
        }
        if (user instanceof TableValue && select.getItems().size() > 1) {
            report.add(
                    Code.SEVERAL_COLUMNS,
                    select.getItems().get(1),
                    "a table that is used as a value must have one column",
                    "write a subquery for each value");
        } else if (!(user instanceof SourceFile || user instanceof Expression || user instanceof TableSource)) {
            report.add(
                    Code.TABLE_AS_GRAPH,
                    new Region(Source.of(select), Region.of(select).offset(), "SELECT".length()),
                    "a graph is needed here, but SELECT gives a table",
                    "build a graph with CONSTRUCT");
        }
    }
}
