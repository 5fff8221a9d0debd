package org.gcore.bench;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** An optional contestant, embedded in a class loader of its own: Neo4j's Scala and ANTLR clash with those of the others. */
abstract class CypherDatabase implements AutoCloseable {
    /** One for all data sets: a second copy of Kuzu's native library crashes the process. */
    private static final Map<String, ClassLoader> LOADERS = new HashMap<>();

    private final BiFunction<String, Map<String, Object>, Iterator<?>> database;

    /** {@code module} is its folder in bench, which the Maven profile of that name builds. */
    @SuppressWarnings("unchecked")
    CypherDatabase(String module, Path home) throws IOException, ReflectiveOperationException {
        if (!LOADERS.containsKey(module)) {
            LOADERS.put(module, loader(module));
        }
        database = (BiFunction<String, Map<String, Object>, Iterator<?>>) LOADERS.get(module)
                .loadClass("org.gcore.bench." + module + ".Embedded")
                .getConstructor(Path.class)
                .newInstance(home);
    }

    private static ClassLoader loader(String module) throws IOException {
        List<URL> urls = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("bench", module, "target/lib"), "*.jar")) {
            for (Path file : files) {
                urls.add(file.toUri().toURL());
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    final Iterator<?> run(String cypher, Map<String, Object> parameters) {
        return database.apply(cypher, parameters);
    }

    @Override
    public final void close() throws IOException {
        ((Closeable) database).close();
    }
}
