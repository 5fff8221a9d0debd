package org.gcore.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.Language;
import org.gcore.engine.Failure;
import org.gcore.engine.ScriptClasses;
import org.gcore.engine.Threads;
import org.gcore.engine.database.DatabaseFailure;
import org.gcore.engine.input.BadFile;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The gcore command. */
@Command(
        name = "gcore",
        description = "Compiles G-CORE graph queries to Gremlin, and runs them.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:success", "1:a fault in the query or the data", "2:wrong usage"})
public final class Main {
    static final int FAULT = 1;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean debug;

    private final Console console;

    private Main(Console console) {
        this.console = console;
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "The code page of sources and graph files that are not Unicode, such as windows-1251.")
    void setEncoding(Charset codePage) {
        console.setCodePage(codePage);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream version = Main.class.getResourceAsStream("version.txt")) {
                return new String[] {"gcore " + new String(version.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        // Results have their own stream. What a library prints or logs must not come between them.
        System.setOut(System.err);
        // Guice would generate classes, which slows the start, and which newer Java warns of.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        if (arguments.length > 0 && "run".equals(arguments[0])) {
            // The language takes longest to set up, so that starts before the arguments are parsed.
            Threads.named("gcore language")
                    .newThread(() -> Objects.requireNonNull(Language.COMPILER))
                    .start();
            ScriptClasses.prepare();
        }
        int[] status = {FAULT};
        Runnable command =
                () -> status[0] = run(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err);
        Thread thread = Threads.named("gcore").newThread(command);
        thread.start();
        thread.join();
        System.exit(status[0]);
    }

    /** Runs one command, and gives its exit status. Text is UTF-8, whatever the platform's default. */
    public static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
        return run(arguments, in, out, err, System.getenv());
    }

    public static int run(
            String[] arguments, InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
        Console console = new Console(in, out, err, environment);
        Main main = new Main(console);
        CommandLine command = new CommandLine(main)
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new CompileCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new ExplainCommand(console))
                .addSubcommand(new SchemaCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new FormatCommand(console))
                .addSubcommand(new LspCommand(in, out))
                .addSubcommand("completion", new AutoComplete.GenerateCompletion())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(console.out(), true))
                .setErr(console.err())
                .setExecutionExceptionHandler((failure, line, parsed) -> main.failed(failure));
        command.getSubcommands()
                .get("completion")
                .getCommandSpec()
                .usageMessage()
                .description("Prints the script that completes gcore in Bash and Zsh.");
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError e) {
            console.error("gcore", "out of memory", "raise the heap, as with GCORE_JAVA_OPTS=-Xmx8g");
            return FAULT;
        } catch (AssertionError | LinkageError e) {
            return main.failed(e);
        }
    }

    private int failed(Throwable failure) {
        if (failure instanceof Failure fault) {
            console.report(List.of(fault.diagnostic()));
        } else if (failure instanceof DatabaseFailure database) {
            console.error(database.place(), database.getMessage(), database.hint());
        } else if (failure instanceof BadFile bad) {
            console.error(bad.place(), bad.getMessage(), null);
        } else if (failure instanceof UncheckedIOException io) {
            if (String.valueOf(io.getCause().getMessage()).contains("Broken pipe")) {
                // Whoever read the output has all that they wanted.
                return 0;
            }
            console.error("gcore", "cannot write the output: " + TextFiles.reason(io.getCause()), null);
        } else {
            console.error(
                    "gcore",
                    "internal error: " + failure.toString().lines().findFirst().orElse(""),
                    debug ? null : "--debug shows the stack trace; please report it");
        }
        if (debug) {
            failure.printStackTrace(console.err());
        }
        return FAULT;
    }
}
