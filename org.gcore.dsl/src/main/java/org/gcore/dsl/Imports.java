package org.gcore.dsl;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.model.Import;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.scoping.Resolver;

/** Reads the files that a source imports, each once however it is reached. */
final class Imports implements Resolver.Importer {
    private final SourceReader reader;
    private final Function<Source, Compilation> parser;
    private final Map<Path, SourceFile> files = new HashMap<>();
    private final List<Diagnostic> syntaxErrors = new ArrayList<>();

    Imports(SourceFile main, SourceReader reader, Function<Source, Compilation> parser) {
        this.reader = reader;
        this.parser = parser;
        try {
            files.put(Path.of(Source.of(main).name()).toRealPath(), main);
        } catch (IOException | InvalidPathException ignored) {
            // The source is no file, so nothing can import it.
        }
    }

    List<Diagnostic> syntaxErrors() {
        return syntaxErrors;
    }

    @Override
    public SourceFile load(Import statement, Report report) {
        String problem;
        try {
            Path path =
                    Source.of(statement).folder().resolve(statement.getSource()).normalize();
            Path real = path.toRealPath();
            if (!files.containsKey(real)) {
                Compilation parsed = parser.apply(reader.read(path));
                syntaxErrors.addAll(parsed.diagnostics());
                files.put(real, parsed.hasErrors() ? null : parsed.file());
            }
            if (files.get(real) != null) {
                return files.get(real);
            }
            problem = "it has syntax errors";
        } catch (IOException e) {
            problem = TextFiles.reason(e);
        } catch (InvalidPathException e) {
            problem = "that is no valid path";
        }
        report.add(
                Code.BAD_IMPORT,
                Region.of(statement, ModelPackage.Literals.IMPORT__SOURCE),
                "cannot import '" + statement.getSource() + "': " + problem,
                "a path starts at the folder of the importing file");
        return null;
    }
}
