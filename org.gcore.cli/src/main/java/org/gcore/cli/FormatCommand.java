package org.gcore.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.format.Formatter;
import org.gcore.engine.output.AtomicFiles;
import org.gcore.engine.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fmt", description = "Lays sources out. A source with syntax errors is left alone.")
final class FormatCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files or folders; - is standard input, which is printed.")
    private List<Path> paths;

    @Option(names = "--check", description = "Write no file; fail if a source would change.")
    private boolean check;

    FormatCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return SourceFiles.each(paths, console, this::format);
    }

    private boolean format(Path file, Source source) {
        String formatted = Formatter.format(source).orElse(null);
        if (formatted == null) {
            console.report(Language.COMPILER.checkSyntax(source).diagnostics());
            return false;
        } else if (Console.isStandardInput(file) && !check) {
            console.print(formatted);
            return true;
        } else if (formatted.equals(source.text())) {
            return true;
        } else if (check) {
            int offset = Arrays.mismatch(formatted.toCharArray(), source.text().toCharArray());
            console.error(
                    source.name() + ":" + source.line(offset) + ":" + source.column(offset),
                    "this source is not formatted",
                    "run gcore fmt " + file);
            return false;
        }
        try {
            AtomicFiles.rewrite(file, formatted, console.codePage());
            console.err().println("formatted " + Terminal.safe(file.toString()));
            return true;
        } catch (IOException e) {
            console.error(file.toString(), "cannot write: " + TextFiles.reason(e), null);
            return false;
        }
    }
}
