package org.gcore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a seeded social graph with skewed degrees, and a shop whose customers share addresses with it, as CSV. */
final class SocialGraph {
    private static final int EDGES_OF_PERSON = 10;
    private static final int PERSONS_OF_COMPANY = 20;
    private static final int CITIES = 50;
    /** The same at every size, so that the number of two-hop walks grows as the graph does. */
    private static final int MOST_FRIENDS = 500;

    private static final double SKEW = 1.8;
    private static final int NEIGHBOURHOOD = 40;

    private final Random random = new Random(42);
    private final int persons;
    private final int edges;

    private SocialGraph(int edges) {
        this.edges = edges;
        persons = edges / EDGES_OF_PERSON;
    }

    /** Into the subfolders g and shop. */
    static void write(int edges, Path folder) throws IOException {
        SocialGraph graph = new SocialGraph(edges);
        write(folder.resolve("g/nodes.csv"), graph.nodes());
        write(folder.resolve("g/edges.csv"), graph.edges());
        write(folder.resolve("shop/nodes.csv"), graph.customers());
    }

    private static void write(Path file, List<String> lines) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, lines);
    }

    private List<String> nodes() {
        List<String> lines = new ArrayList<>(List.of("~id,~label,name:string,age:long,email:string"));
        for (int i = 0; i < persons; i++) {
            // Paths end here, on the other side of the ring of neighbourhoods.
            String name = i == persons / 2 ? "far" : "p" + i;
            lines.add(i + ",Person," + name + "," + (18 + random.nextInt(60)) + ",p" + i + "@example.org");
        }
        for (int i = 0; i < CITIES + persons / PERSONS_OF_COMPANY; i++) {
            lines.add(persons + i + (i < CITIES ? ",City,c" : ",Company,f") + i + ",,");
        }
        return lines;
    }

    private List<String> edges() {
        List<String> lines = new ArrayList<>(List.of("~id,~from,~to,~label,weight:long"));
        for (int i = 0; i < persons; i++) {
            lines.add(lines.size() + "," + i + "," + (persons + skewed(CITIES)) + ",livesIn,");
            if (random.nextInt(10) < 7) {
                lines.add(lines.size() + "," + i + "," + (persons + CITIES + skewed(persons / PERSONS_OF_COMPANY))
                        + ",worksAt,");
            }
        }
        int[] sources = tickets();
        int[] targets = tickets();
        Set<Long> pairs = new HashSet<>();
        while (lines.size() <= edges) {
            int from = sources[random.nextInt(sources.length)];
            // Neighbours close triangles, and strangers keep the world small.
            int to = random.nextBoolean()
                    ? Math.floorMod(from + random.nextInt(-NEIGHBOURHOOD, NEIGHBOURHOOD), persons)
                    : targets[random.nextInt(targets.length)];
            if (from != to && pairs.add((long) from * persons + to)) {
                lines.add(lines.size() + "," + from + "," + to + ",knows," + (1 + random.nextInt(100)));
            }
        }
        return lines;
    }

    /** Each person as often as a Pareto distribution says. */
    private int[] tickets() {
        return IntStream.range(0, persons)
                .flatMap(person -> IntStream.generate(() -> person).limit((long)
                        Math.min(MOST_FRIENDS, 4 * Math.pow(1 - random.nextDouble(), -1 / SKEW))))
                .toArray();
    }

    private int skewed(int choices) {
        return (int) (choices * Math.pow(random.nextDouble(), 2));
    }

    private List<String> customers() {
        List<String> lines = new ArrayList<>(List.of("~id,~label,email:string,spent:long"));
        for (int i = 0; i < persons / 2; i++) {
            lines.add(2 * persons + i + ",Customer,p" + random.nextInt(2 * persons) + "@example.org,"
                    + random.nextInt(1000));
        }
        return lines;
    }
}
