package org.gcore.bench;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.server.GremlinServer;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.gcore.dsl.Compilation;
import org.gcore.engine.Location;
import org.gcore.engine.Runner;
import org.gcore.engine.database.Access;
import org.gcore.engine.database.Database;
import org.gcore.engine.output.ResultWriter;
import org.gcore.runtime.internal.graph.Contents;

/** A data set's queries against a Gremlin Server on the loopback address, as gcore runs them: time, bytes and round trips. */
final class ServerRuns {
    private static final double KILOBYTE = 1_000;

    private record Measure(String query, Answer answer, double millis, double kilobytes, double roundTrips) {}

    private final Relay relay;
    private final GraphTraversalSource remote;

    private ServerRuns(Relay relay, GraphTraversalSource remote) {
        this.relay = relay;
        this.remote = remote;
    }

    static void print(DataSet data, Pattern only, Path folder) throws Exception {
        // Compression remembers earlier messages, so a repeated query would take next to no bytes.
        Path yaml = Files.writeString(folder.resolve("driver.yaml"), "enableCompression: false\n");
        Settings settings = new Settings();
        settings.host = "127.0.0.1";
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            settings.port = free.getLocalPort();
        }
        GremlinServer server = new GremlinServer(settings);
        server.start().join();
        GraphTraversalSource graph = data.tinkerGraphs().get("g");
        server.getServerGremlinExecutor().getGraphManager().putTraversalSource("g", graph);
        server.getServerGremlinExecutor()
                .getGremlinExecutor()
                .getScriptEngineManager()
                .put("g", graph);
        try (Relay relay = new Relay(settings.port);
                Database database = Database.open(
                        new Location(null, "ws://127.0.0.1:" + relay.port() + "/gremlin"),
                        Access.of(Map.of("GCORE_DRIVER_YAML", yaml.toString())))) {
            new ServerRuns(relay, database.traversal()).race(data, only);
        } finally {
            server.stop().join();
        }
    }

    private void race(DataSet data, Pattern only) throws Exception {
        Map<Contestant, List<Measure>> measures = new LinkedHashMap<>();
        for (Query query : data.queries()) {
            if (query.cypher() == null || !only.matcher(query.name()).find()) {
                continue;
            }
            Map<Contestant, Compilation> scripts = new LinkedHashMap<>();
            scripts.put(Contestant.TYPED, Contestant.compile(data.types() + query.gcore()));
            Contestant.portable(query, data).ifPresent(script -> scripts.put(Contestant.PORTABLE, script));
            Set<Answer> answers = new HashSet<>();
            for (Map.Entry<Contestant, Compilation> script : scripts.entrySet()) {
                Measure measure = measure(query, new Runner(script.getValue()));
                System.err.println(script.getKey().title + " " + measure);
                answers.add(measure.answer());
                measures.computeIfAbsent(script.getKey(), absent -> new ArrayList<>())
                        .add(measure);
            }
            if (answers.size() > 1) {
                throw new IllegalStateException("the answers differ: " + query.name());
            }
        }
        System.out.println("| " + data.name()
                + " on a server | Queries | Milliseconds | Kilobytes | Round trips |\n|---|--:|--:|--:|--:|");
        measures.forEach((contestant, all) -> System.out.printf(
                "| %s | %d | %s | %s | %s |%n",
                contestant.title,
                all.size(),
                summary(all, Measure::millis),
                summary(all, Measure::kilobytes),
                summary(all, Measure::roundTrips)));
        System.out.println();
    }

    private Measure measure(Query query, Runner runner) throws Exception {
        Supplier<Object> work = () -> {
            Rows rows = new Rows();
            runner.run(Map.of("g", remote), query.parameters(), rows);
            return rows.all.iterator();
        };
        Timing.Cell cell = Timing.warmedUp(work, Duration.ofMinutes(1)).call();
        relay.bytes.set(0);
        relay.roundTrips.set(0);
        work.get();
        return new Measure(
                query.name(), cell.answer(), cell.millis(), relay.bytes.get() / KILOBYTE, relay.roundTrips.get());
    }

    /** The median, and the highest. */
    private static String summary(List<Measure> measures, ToDoubleFunction<Measure> figure) {
        List<Measure> sorted =
                measures.stream().sorted(Comparator.comparingDouble(figure)).toList();
        Measure highest = sorted.get(sorted.size() - 1);
        return "%s; %s (%s)"
                .formatted(
                        Report.figure(figure.applyAsDouble(sorted.get(sorted.size() / 2))),
                        Report.figure(figure.applyAsDouble(highest)),
                        highest.query());
    }

    private static final class Rows implements ResultWriter {
        private final List<List<Object>> all = new ArrayList<>();

        @Override
        public void table(List<String> columns, Iterator<List<Object>> rows) {
            rows.forEachRemaining(all::add);
        }

        @Override
        public void graph(Contents graph) {
            throw new IllegalArgumentException("a table was expected");
        }
    }
}
