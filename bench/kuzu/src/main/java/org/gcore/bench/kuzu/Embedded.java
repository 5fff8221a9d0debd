package org.gcore.bench.kuzu;

import com.kuzudb.Connection;
import com.kuzudb.Database;
import com.kuzudb.FlatTuple;
import com.kuzudb.PreparedStatement;
import com.kuzudb.QueryResult;
import com.kuzudb.Value;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Kuzu behind interfaces of the JDK, which the benchmark's class loader shares. It uses all cores. */
public final class Embedded implements BiFunction<String, Map<String, Object>, Iterator<?>>, Closeable {
    private static final long BUFFER_POOL = 2L << 30;
    private static final long LARGEST_DATABASE = 1L << 34;

    private final Database database;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    public Embedded(Path home) {
        database = new Database(home.resolve("graph").toString(), BUFFER_POOL, true, false, LARGEST_DATABASE, true, -1);
        connection = new Connection(database);
    }

    @Override
    public Iterator<?> apply(String cypher, Map<String, Object> parameters) {
        PreparedStatement statement = statements.computeIfAbsent(cypher, connection::prepare);
        if (!statement.isSuccess()) {
            throw new IllegalArgumentException(statement.getErrorMessage() + " in " + cypher);
        }
        Map<String, Value> values = new HashMap<>();
        parameters.forEach((name, value) -> values.put(name, new Value(value)));
        try (QueryResult result = connection.execute(statement, values)) {
            if (!result.isSuccess()) {
                throw new IllegalArgumentException(result.getErrorMessage() + " in " + cypher);
            }
            List<List<Object>> rows = new ArrayList<>();
            long width = result.getNumColumns();
            while (result.hasNext()) {
                rows.add(row(result.getNext(), width));
            }
            return rows.iterator();
        }
    }

    private static List<Object> row(FlatTuple tuple, long width) {
        List<Object> cells = new ArrayList<>();
        try (tuple) {
            for (long i = 0; i < width; i++) {
                try (Value cell = tuple.getValue(i)) {
                    cells.add(cell.isNull() ? null : cell.getValue());
                }
            }
        }
        return cells;
    }

    @Override
    public void close() {
        statements.values().forEach(PreparedStatement::close);
        connection.close();
        database.close();
    }
}
