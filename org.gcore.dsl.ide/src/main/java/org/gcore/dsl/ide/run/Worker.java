package org.gcore.dsl.ide.run;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.engine.Failure;
import org.gcore.engine.InputGraphs;
import org.gcore.engine.Location;
import org.gcore.engine.Run;
import org.gcore.engine.Threads;
import org.gcore.engine.database.DatabaseFailure;
import org.gcore.engine.input.BadFile;
import org.gcore.engine.output.AtomicFiles;
import org.gcore.engine.output.CsvResults;
import org.gcore.engine.output.JsonResults;
import org.gcore.engine.output.ResultWriter;
import org.gcore.engine.output.View;
import org.gcore.engine.output.Views;
import org.gcore.engine.schema.Census;
import org.gcore.engine.schema.Survey;
import org.gcore.runtime.internal.graph.Contents;

/** The process that runs one job. The job comes as a line of JSON; when its sender goes away, the process ends. */
public final class Worker implements ResultWriter {
    static final String OUTCOME = "outcome.json";

    private final Path folder;
    private final Job job;
    private final List<View> views = new ArrayList<>();

    private final Map<String, List<TypeEntry>> schemas = new HashMap<>();

    private final List<String> warnings = new ArrayList<>();

    private Worker(Path folder, Job job) {
        this.folder = folder;
        this.job = job;
    }

    /** Takes the folder for the outcome and for each whole result. */
    public static void main(String[] arguments) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Worker worker = new Worker(Path.of(arguments[0]), new Gson().fromJson(in.readLine(), Job.class));
        Threads.named("gcore query").newThread(worker::work).start();
        in.transferTo(Writer.nullWriter());
        System.exit(1);
    }

    private void work() {
        int status = 1;
        try {
            Outcome outcome = new Outcome(views, schemas, warnings, failure());
            write(OUTCOME, out -> new Gson().toJson(outcome, out));
            status = 0;
        } catch (RuntimeException | Error e) {
            System.err.println(e);
        } finally {
            System.exit(status);
        }
    }

    private Outcome.Failure failure() {
        Map<String, Object> parameters = new HashMap<>();
        for (Map.Entry<String, String> typed : job.parameters().entrySet()) {
            try {
                parameters.put(typed.getKey(), Run.parameter(Language.COMPILER, typed.getValue()));
            } catch (IllegalArgumentException e) {
                return Outcome.failed("the parameter " + typed.getKey() + ": " + e.getMessage())
                        .failure();
            }
        }
        Map<String, Location> graphs = new HashMap<>();
        job.graphs()
                .forEach((name, place) -> graphs.put(name.isEmpty() ? null : name, Location.of(Path.of(""), place)));
        try (InputGraphs inputs = new InputGraphs((place, message) -> warnings.add(place + ": " + message))) {
            if (job.text() == null) {
                graphs.forEach((name, location) -> {
                    inputs.open(name, location);
                    Census census = Census.of(inputs.source(name));
                    schemas.put(location.written(), job.wholeTypes() ? Survey.whole(census) : Survey.outline(census));
                });
                return null;
            }
            Compilation checked = Language.COMPILER.check(
                    new Source(job.name(), Path.of(job.folder()), job.text()),
                    file -> new Source(
                            file.toString(),
                            file.resolveSibling(""),
                            job.imports().get(file.toString())));
            new Run(Language.COMPILER.generate(checked), inputs, graphs, parameters).to(this);
            return null;
        } catch (Failure e) {
            return Outcome.Failure.of(e.diagnostic());
        } catch (DatabaseFailure e) {
            return Outcome.failed(e.place() + ": " + e.getMessage() + (e.hint() == null ? "" : "\n" + e.hint()))
                    .failure();
        } catch (BadFile e) {
            return Outcome.failed(e.place() + ": " + e.getMessage()).failure();
        }
    }

    @Override
    public boolean readsObjects() {
        return true;
    }

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        List<List<Object>> all = new ArrayList<>();
        rows.forEachRemaining(all::add);
        export(results -> results.table(columns, all.iterator()));
        views.add(Views.EDITOR.table(job.titles().get(views.size()), columns, all.iterator()));
    }

    @Override
    public void graph(Contents graph) {
        export(results -> results.graph(graph));
        views.add(Views.EDITOR.graph(job.titles().get(views.size()), graph));
    }

    private void export(Consumer<ResultWriter> result) {
        write(views.size() + ".json", out -> result.accept(new JsonResults(out)));
        write(views.size() + ".csv", out -> result.accept(new CsvResults(out)));
    }

    private void write(String name, AtomicFiles.Content content) {
        try {
            AtomicFiles.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
