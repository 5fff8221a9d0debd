package org.gcore.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bench/run",
        description = "Measures, and prints the tables of docs/performance.md.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {
    enum Part {
        QUERIES,
        COMPILE,
        PROCESSES,
        SERVER,
        EDITOR
    }

    @Option(names = "--parts", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(names = "--edges", split = ",", description = "The sizes of the social graph, or 0 for none.")
    private List<Integer> sizes = List.of(100_000, 1_000_000);

    @Option(names = "--lsqb", paramLabel = "FOLDER", description = "The CSV files of LSQB.")
    private Path lsqb;

    @Option(names = "--air-routes", paramLabel = "FOLDER", description = "The CSV files of air-routes.")
    private Path airRoutes;

    @Option(names = "--snb", paramLabel = "FOLDER", description = "The CSV files of SNB.")
    private Path snb;

    @Option(names = "--copies", split = ",", description = "The sizes of SNB, in copies of the given data.")
    private List<Integer> copies = List.of(1, 20);

    @Option(
            names = "--release",
            paramLabel = "FOLDER",
            description = "The lib folder of a release, to compare loading with.")
    private Path release;

    @Option(names = "--kuzu", description = "Fetch Kuzu, and run it too, on LSQB and the social graphs.")
    private boolean withKuzu;

    @Option(names = "--neo4j", description = "Fetch Neo4j, which is under the GPL, and run it too.")
    private boolean withNeo4j;

    @Option(names = "--only", paramLabel = "REGEX", description = "The queries, by name.")
    private Pattern only = Pattern.compile("");

    @Option(names = "--contestants", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
    private Set<Contestant> contestants = EnumSet.allOf(Contestant.class);

    @Option(names = "--cap", paramLabel = "SECONDS", description = "The time limit of one run.")
    private int cap = 10;

    private final List<QueryTimes> standings = new ArrayList<>();
    private Path scratch;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        scratch = Files.createTempDirectory(Path.of("bench/target"), "data");
        List<Integer> edges = sizes.stream().filter(size -> size > 0).sorted().toList();
        if (parts.contains(Part.COMPILE)) {
            CompileTime.print();
        }
        if (parts.contains(Part.PROCESSES)) {
            Processes.print(edges.get(edges.size() - 1), scratch.resolve("processes"), release);
        }
        if (parts.contains(Part.EDITOR)) {
            EditorBenchmark.print();
        }
        if (parts.contains(Part.EDITOR) && airRoutes != null) {
            EditorRuns.print(airRoutes);
        }
        if (parts.contains(Part.SERVER) && snb != null) {
            ServerRuns.print(DataSet.snb(snb, 1), only, scratch);
        }
        if (parts.contains(Part.QUERIES)) {
            if (lsqb != null) {
                race(DataSet.of("LSQB", "lsqb", Map.of("g", lsqb)), withKuzu);
            }
            if (airRoutes != null) {
                race(DataSet.of("air-routes", "air-routes", Map.of("g", airRoutes)), false);
            }
            for (int size : snb == null ? List.<Integer>of() : copies) {
                race(DataSet.snb(snb, size), false);
            }
            for (int size : edges) {
                race(DataSet.social(size, scratch.resolve("social" + size)), withKuzu);
            }
            Report.print(standings);
        }
        return 0;
    }

    private void race(DataSet data, boolean againstKuzu) throws Exception {
        try (CypherDatabase neo4j =
                        withNeo4j ? new Neo4jDatabase(Files.createTempDirectory(scratch, "neo4j"), data) : null;
                CypherDatabase kuzu =
                        againstKuzu ? new KuzuDatabase(Files.createTempDirectory(scratch, "kuzu"), data) : null) {
            Map<Contestant, CypherDatabase> databases = new EnumMap<>(Contestant.class);
            databases.put(Contestant.NEO4J, neo4j);
            databases.put(Contestant.KUZU, kuzu);
            databases.values().removeIf(Objects::isNull);
            System.gc();
            for (Query query : data.queries()) {
                if (only.matcher(query.name()).find()) {
                    standings.add(race(query, data, databases));
                    System.err.println(Report.row(standings.get(standings.size() - 1)));
                }
            }
        }
    }

    private QueryTimes race(Query query, DataSet data, Map<Contestant, CypherDatabase> databases) throws Exception {
        QueryTimes smaller = standings.stream()
                .filter(each -> each.query().equals(query))
                .findFirst()
                .orElse(null);
        QueryTimes standing = new QueryTimes(data.name(), query, smaller, new EnumMap<>(Contestant.class));
        // All warm up before any is timed: they share TinkerPop's code, so the first would pay for the others.
        Map<Contestant, Callable<Timing.Cell>> measures = new EnumMap<>(Contestant.class);
        for (Contestant contestant : contestants) {
            Optional<Supplier<Object>> work = contestant.prepare(query, data, databases);
            if (contestant == Contestant.REORDERED
                    && measures.containsKey(Contestant.OURS)
                    && Contestant.ignoresOrder(query)) {
                measures.put(contestant, () -> standing.cells().get(Contestant.OURS));
            } else if (smaller != null
                    && work.isPresent()
                    && smaller.cells().get(contestant).capped()) {
                measures.put(contestant, () -> smaller.cells().get(contestant));
            } else if (work.isPresent()) {
                measures.put(contestant, Timing.warmedUp(work.get(), Duration.ofSeconds(cap)));
            }
        }
        for (Map.Entry<Contestant, Callable<Timing.Cell>> measure : measures.entrySet()) {
            standing.cells().put(measure.getKey(), measure.getValue().call());
        }
        if (standing.cells().values().stream()
                        .map(Timing.Cell::answer)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            throw new IllegalStateException(
                    "the answers differ: " + standing.query().name() + " " + standing.cells());
        }
        return standing;
    }
}
