package org.gcore.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.engine.SourceTree;

/** All the G-CORE that the project has. */
public final class Corpus {
    private Corpus() {}

    /** The sources of {@code resources/cases}, also the faulty ones. */
    public static List<String> cases() throws IOException {
        List<String> queries = new ArrayList<>();
        for (Path file : Gcore.files(Gcore.RESOURCES.resolve("cases"), ".cases")) {
            for (String paragraph : Files.readString(file).split("\n\n")) {
                if (paragraph.contains("\n=> ")) {
                    queries.add(paragraph.replaceAll("(?m)^=>.*|[«»]", ""));
                }
            }
        }
        return queries;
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
