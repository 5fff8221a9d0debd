package org.gcore.tests.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.Statement;

/** The conformance cases, each as a source of its own. */
public final class Conformance {
    public record Case(String name, Source source, JsonNode expected) {}

    private Conformance() {}

    public static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path file : Gcore.files(Gcore.RESOURCES.resolve("conformance"), ".gcore")) {
            Source source = Source.read(file);
            Iterator<String> names = source.text()
                    .lines()
                    .filter(line -> line.startsWith("// case: "))
                    .iterator();
            Iterator<String> expected = Files.readAllLines(
                            Path.of(file.toString().replaceFirst("gcore$", "expected.jsonl")))
                    .iterator();
            Workspace workspace = new Workspace(SourceReader.FILES, () -> {});
            for (Statement statement : Gcore.COMPILER.check(source).file().getStatements()) {
                if (statement instanceof Query) {
                    String alone = Preparation.at(
                                    workspace.analyse(source),
                                    Region.of(statement).offset())
                            .job()
                            .text();
                    cases.add(new Case(
                            file.getFileName().toString().charAt(0) + ": "
                                    + names.next().substring("// case: ".length()),
                            new Source(source.name(), source.folder(), alone),
                            Gcore.json(expected.next())));
                }
            }
            workspace.close();
        }
        return cases;
    }
}
