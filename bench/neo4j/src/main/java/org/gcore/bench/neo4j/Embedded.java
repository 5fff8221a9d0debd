package org.gcore.bench.neo4j;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Neo4j behind interfaces of the JDK, which the benchmark's class loader shares. It opens no port and reports to nobody. */
public final class Embedded implements BiFunction<String, Map<String, Object>, Iterator<?>>, Closeable {
    private static final long PAGE_CACHE = 1L << 30;

    private final DatabaseManagementService service;

    public Embedded(Path home) {
        // Neo4j finds its parts through the thread's class loader, and its own threads inherit that.
        Thread thread = Thread.currentThread();
        ClassLoader callers = thread.getContextClassLoader();
        thread.setContextClassLoader(Embedded.class.getClassLoader());
        try {
            service = new DatabaseManagementServiceBuilder(home)
                    .setConfig(GraphDatabaseSettings.pagecache_memory, PAGE_CACHE)
                    .setConfig(GraphDatabaseSettings.udc_enabled, false)
                    .setConfig(GraphDatabaseSettings.transaction_timeout, Duration.ofMinutes(2))
                    .build();
        } finally {
            thread.setContextClassLoader(callers);
        }
    }

    /** The rows stream, and the last one commits. */
    @Override
    public Iterator<?> apply(String cypher, Map<String, Object> parameters) {
        Transaction transaction =
                service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME).beginTx();
        Result rows = transaction.execute(cypher, parameters);
        return new Iterator<Object>() {
            @Override
            public boolean hasNext() {
                boolean more = rows.hasNext();
                if (!more) {
                    transaction.commit();
                }
                return more;
            }

            @Override
            public Object next() {
                return rows.next();
            }
        };
    }

    @Override
    public void close() {
        service.shutdown();
    }
}
