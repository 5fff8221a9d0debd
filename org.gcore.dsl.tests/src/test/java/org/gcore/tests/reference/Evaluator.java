package org.gcore.tests.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.GraphView;
import org.gcore.dsl.model.HeadClause;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.ListSource;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.model.LocalGraph;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.RowSource;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.TableSource;
import org.gcore.dsl.model.UseGraph;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.Syntax;

/** Statements and queries. */
public final class Evaluator {
    private Evaluator() {}

    /** Each query's result in the JSON form, which may throw {@link Undefined}. The default graph's name is empty. */
    public static List<Supplier<JsonNode>> results(
            SourceFile file, Map<String, Data> graphs, Function<String, Data> loader) {
        Context at = new Context(graphs, Map.of(), Map.of(), Map.of(), null);
        List<Supplier<JsonNode>> results = new ArrayList<>();
        Undefined.startCounting();
        for (Statement statement : file.getStatements()) {
            Context here = at;
            if (statement instanceof LoadGraph load) {
                at = at.withGraph(load.getName(), loader.apply(load.getSource()));
            } else if (statement instanceof UseGraph use) {
                at = at.withGraph("", graph(use.getGraph(), at));
            } else if (statement instanceof GraphView view) {
                at = at.withGraph(view.getName(), (Data) query(view.getQuery(), at));
            } else {
                results.add(() -> {
                    Undefined.startCounting();
                    return JsonData.of(query((Query) statement, here));
                });
            }
        }
        return results;
    }

    /** A table or a graph. */
    static Object query(Query query, Context outer) {
        Context at = outer.over(null);
        for (HeadClause clause : query.getClauses()) {
            at = clause instanceof LocalGraph local
                    ? at.withGraph(local.getName(), (Data) query(local.getQuery(), at.closed()))
                    : at.withClause((PathClause) clause);
        }
        return body(query.getBody(), at);
    }

    static Data graph(QueryBody body, Context at) {
        return (Data) body(body, at);
    }

    private static Object body(QueryBody body, Context at) {
        if (body instanceof GraphName name) {
            return at.graphs().get(name.getName());
        } else if (body instanceof NestedQuery nested) {
            return query(nested.getQuery(), at);
        } else if (body instanceof SetOperation operation) {
            if (Syntax.isTable(operation)) {
                return Tables.combine(operation, (Tables.Table) body(operation.getLeft(), at), (Tables.Table)
                        body(operation.getRight(), at));
            }
            return graph(operation.getLeft(), at).combine(operation.getOperator(), graph(operation.getRight(), at));
        }
        BasicQuery basic = (BasicQuery) body;
        List<Context> rows = List.of(at.over(null));
        for (RowSource source :
                basic.getFrom() == null ? List.<RowSource>of() : basic.getFrom().getSources()) {
            rows = rows.stream().flatMap(row -> extended(row, source)).toList();
        }
        rows = rows.stream()
                .flatMap(row -> Matches.rows(basic.getMatch(), row, basic.getConstruct() != null).stream())
                .toList();
        return basic.getConstruct() == null
                ? Tables.select(basic, rows, at)
                : new Constructs(basic.getConstruct(), rows).build(at);
    }

    private static Stream<Context> extended(Context row, RowSource source) {
        if (source instanceof ListSource list) {
            return Scalars.members(Expressions.whole(list.getList(), row)).stream()
                    .map(member -> row.bind(list.getVariable().getName(), member));
        }
        QueryBody table = ((TableSource) source).getTable();
        List<Item> items = Syntax.selects(table).get(0).getItems();
        return ((Tables.Table) body(table, row)).rows().stream().map(cells -> {
            Context longer = row;
            for (int i = 0; i < items.size(); i++) {
                Var name = Syntax.columnVariable(items.get(i));
                longer = name == null ? longer : longer.bind(name.getName(), cells.get(i));
            }
            return longer;
        });
    }
}
