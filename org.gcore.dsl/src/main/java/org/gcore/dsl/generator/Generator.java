package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Program;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Table;

/** Turns a plan into a script. The same plan always gives the same text. */
public final class Generator {
    private Generator() {}

    public static Script generate(Program program, String sourceName) {
        Identifiers identifiers = new Identifiers(program.graphs().keySet());
        Set<GraphRef> views = new HashSet<>();
        Set<String> classes = new TreeSet<>();
        List<Script.Part> parts = new ArrayList<>();
        String resultName = null;
        int queries = 0;
        for (Program.Statement statement : program.statements()) {
            if (statement.view() == null) {
                boolean last = parts.size() == program.statements().size() - 1;
                resultName = last ? null : identifiers.of(statement, "result" + ++queries);
            }
            Printer printer = new Printer();
            Splitter splitter = new Splitter();
            List<Groovy> code =
                    splitter.statements(new StatementWriter(identifiers, views).write(statement, resultName));
            parts.add(part(statement, printer.statements(code), splitter.size(code)));
            classes.addAll(printer.runtimeClasses());
        }
        List<Script.Input> inputs = new ArrayList<>();
        program.graphs()
                .forEach((graph, use) -> inputs.add(new Script.Input(graph.name(), identifiers.binding(graph), use)));
        String header =
                new Printer().header(sourceName, inputs, program.parameters().keySet(), classes);
        return new Script(
                header, parts, resultName == null ? "" : "\n" + resultName + "\n", inputs, program.parameters());
    }

    private static Script.Part part(Program.Statement statement, String text, int size) {
        Result result = statement.result();
        List<Table.Column> columns = result instanceof Result.Plain plain
                ? plain.table().columns()
                : result instanceof Result.Piped piped ? piped.columns() : List.of();
        Script.Kind kind = result == null
                ? Script.Kind.VIEW
                : result instanceof Result.Graph ? Script.Kind.GRAPH : Script.Kind.TABLE;
        return new Script.Part(
                text,
                kind,
                columns.stream()
                        .map(column -> new Script.Column(column.name(), column.listsValues()))
                        .toList(),
                statement.region(),
                size);
    }
}
