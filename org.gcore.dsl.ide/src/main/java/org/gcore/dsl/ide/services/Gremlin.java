package org.gcore.dsl.ide.services;

import java.util.stream.Collectors;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.engine.output.Terminal;

/** The script of a source as it is typed, which no file gets. */
public final class Gremlin {
    private Gremlin() {}

    /** For a source with errors, those as comments. */
    public static String of(Analysis analysis) {
        Compilation compiled = Language.COMPILER.generate(analysis.compilation());
        if (!compiled.hasErrors()) {
            return compiled.script().text();
        }
        return compiled.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(error -> "//   "
                        + (error.region().source() == analysis.source()
                                ? ""
                                : error.region().source().name() + ", ") + "line "
                        + error.region().line() + ": " + Terminal.safe(error.message()) + "\n")
                .collect(Collectors.joining("", "// There is no script while the source has errors:\n", ""));
    }
}
