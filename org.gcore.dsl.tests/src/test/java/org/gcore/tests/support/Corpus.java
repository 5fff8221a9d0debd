package org.gcore.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.engine.SourceTree;

/** All the G-CORE that the project has. */
public final class Corpus {
    private Corpus() {}

    /** A paragraph of {@code resources/cases}, in the form that {@code CasesTest} describes. */
    public record Case(String name, String marked, String expected, Path graph) {}

    public static List<Case> parsed() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path file : Gcore.files(Gcore.RESOURCES.resolve("cases"), ".cases")) {
            Path graph = null;
            for (String paragraph : Files.readString(file).strip().split("\n\n")) {
                if (paragraph.matches("GRAPH \\w+")) {
                    graph = Gcore.GRAPHS.resolve(paragraph.substring("GRAPH ".length()) + ".json");
                } else {
                    String[] parts = paragraph.split("\n=> ");
                    cases.add(new Case(
                            file.getFileName() + " "
                                    + paragraph.lines().findFirst().orElseThrow(),
                            parts[0],
                            parts[1],
                            graph));
                }
            }
        }
        return cases;
    }

    /** Their sources, also the faulty ones. */
    public static List<String> cases() throws IOException {
        return parsed().stream()
                .map(each -> each.marked().replaceAll("[«»]", "") + "\n")
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** With the conformance files, the examples, and the sources under the folder that {@code -Dcorpus} names. */
    public static List<String> all() throws IOException {
        List<String> sources = cases();
        List<Path> folders = new ArrayList<>(List.of(Gcore.RESOURCES, Gcore.ROOT.resolve("examples")));
        Optional.ofNullable(System.getProperty("corpus")).map(Path::of).ifPresent(folders::add);
        for (Path folder : folders) {
            for (Path file : SourceTree.under(folder)) {
                sources.add(Source.read(file).text());
            }
        }
        return sources;
    }
}
