package org.gcore.bench;

import java.io.File;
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
    private static final int ROUNDS = 5;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String SMALL = "SELECT b.name MATCH (:person {name = 'marko'})-[:knows]->(b)";

    private Processes() {}

    /** {@code release} is the lib folder of one, or null. */
    static void print(int edges, Path folder, Path release) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Path graph = folder.resolve("modern.xml");
        TinkerFactory.createModern().traversal().io(graph.toString()).write().iterate();
        List<String> ours = List.of("./gcore", "run", "-e", SMALL, "--graph", graph.toString());
        List<String> stock = List.of(
                JAVA, "-cp", CLASS_PATH, StockEngine.class.getName(), Contestant.generate(SMALL), graph.toString());
        double[][] seconds = new double[2][ROUNDS];
        // The launcher may have to build first.
        seconds(ours, "");
        for (int i = 0; i < ROUNDS; i++) {
            seconds[0][i] = seconds(ours, "");
            seconds[1][i] = seconds(stock, "");
        }
        printMedians("cold `gcore run`, against a stock Groovy script engine", seconds, "s");

        SocialGraph.write(edges, folder);
        if (release != null) {
            printLoading(edges, folder.resolve("g"), release);
        }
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

    private static void printLoading(int edges, Path graph, Path release) throws IOException {
        List<String> classPaths = List.of(CLASS_PATH, release + File.separator + "*" + File.pathSeparator + CLASS_PATH);
        List<String> measures = List.of("time", "heap");
        List<String> units = List.of("s", "MB");
        double[][][] figures = new double[measures.size()][classPaths.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int side = 0; side < classPaths.size(); side++) {
                Process probe = new ProcessBuilder(
                                JAVA, "-cp", classPaths.get(side), LoadProbe.class.getName(), graph.toString())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                String[] words = probe.inputReader().readLine().split(" ");
                for (int measure = 0; measure < measures.size(); measure++) {
                    figures[measure][side][round] = Double.parseDouble(words[measure]);
                }
            }
        }
        for (int measure = 0; measure < measures.size(); measure++) {
            printMedians(
                    String.format(
                            Locale.ROOT, "loading %,d edges, against the release: %s", edges, measures.get(measure)),
                    figures[measure],
                    units.get(measure));
        }
    }

    private static void printMedians(String title, double[][] sides, String unit) {
        Arrays.stream(sides).forEach(Arrays::sort);
        double ours = sides[0][ROUNDS / 2];
        double other = sides[1][ROUNDS / 2];
        System.out.printf(
                "| %s | %s %s | %s %s | %s |%n",
                title, Report.figure(ours), unit, Report.figure(other), unit, Report.figure(ours / other));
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
