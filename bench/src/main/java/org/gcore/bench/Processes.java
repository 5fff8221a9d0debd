package org.gcore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;

/** What takes a process of its own: a cold start, and a bounded heap. */
final class Processes {
    private static final int ROUNDS = 7;
    private static final String SMALL = "SELECT b.name MATCH (:person {name = 'marko'})-[:knows]->(b)";

    private Processes() {}

    static void print(int edges, Path folder) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Path graph = folder.resolve("modern.xml");
        TinkerFactory.createModern().traversal().io(graph.toString()).write().iterate();
        List<String> ours = List.of("./gcore", "run", "-e", SMALL, "--graph", graph.toString());
        List<String> stock = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StockEngine.class.getName(),
                Contestant.generate(SMALL),
                graph.toString());
        double[][] seconds = new double[2][ROUNDS];
        // The launcher may have to build first.
        seconds(ours, "");
        for (int i = 0; i < ROUNDS; i++) {
            seconds[0][i] = seconds(ours, "");
            seconds[1][i] = seconds(stock, "");
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        double[] medians = {seconds[0][ROUNDS / 2], seconds[1][ROUNDS / 2]};
        System.out.printf(
                "| cold `gcore run`, against a stock Groovy script engine | %s s | %s s | %s |%n",
                Report.figure(medians[0]), Report.figure(medians[1]), Report.figure(medians[0] / medians[1]));

        SocialGraph.write(edges, folder);
        String all = Query.read("social").stream().map(Query::gcore).collect(Collectors.joining(";\n"));
        double whole = seconds(
                List.of(
                        "./gcore",
                        "run",
                        "-e",
                        "USE g; " + all,
                        "--graph",
                        "g=" + folder.resolve("g"),
                        "--graph",
                        "shop=" + folder.resolve("shop")),
                "-Xmx2g");
        System.out.printf(
                Locale.ROOT,
                "| loading %,d edges and printing all their queries' results, in a heap of 2 GB | %s s | | |%n%n",
                edges,
                Report.figure(whole));
    }

    private static double seconds(List<String> command, String javaOptions) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("GCORE_JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command.get(0) + " has failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
