package org.gcore.engine;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Spelling;
import org.gcore.dsl.generator.Script;
import org.gcore.dsl.validation.Schema;
import org.gcore.engine.input.BadFile;
import org.gcore.engine.input.GraphFiles;
import org.gcore.runtime.internal.graph.Contents;

/** The graphs of one run, by name; the default graph's name is null. A file that is named twice is read once. */
public final class InputGraphs {
    private final Map<String, Contents> byName = new LinkedHashMap<>();
    private final Map<Path, Contents> byFile = new HashMap<>();
    private final Map<Contents, Schema> schemas = new HashMap<>();

    /** Throws {@link BadFile}. */
    public void open(String name, Path file) {
        byName.put(name, byFile.computeIfAbsent(file.toAbsolutePath().normalize(), absent -> GraphFiles.read(file)));
    }

    /**
     * Opens the graph of a LOAD GRAPH, unless one of that name is open already. A file that is not there is a
     * {@link Failure} of the source; a fault within it is a {@link BadFile}.
     */
    public void load(Compilation.Load load) {
        if (byName.containsKey(load.name())) {
            return;
        }
        try {
            open(
                    load.name(),
                    load.region().source().folder().resolve(load.location()).normalize());
        } catch (BadFile | InvalidPathException e) {
            if (e instanceof BadFile bad && bad.hasLine()) {
                throw bad;
            }
            throw new Failure(
                    Code.BAD_FILE,
                    load.region(),
                    "cannot load '" + load.location() + "': " + e.getMessage(),
                    "a path starts at the folder of the source file",
                    e);
        }
    }

    public Optional<Schema> schema(String name) {
        return Optional.ofNullable(byName.get(name)).map(graph -> schemas.computeIfAbsent(graph, Schemas::of));
    }

    /** The graphs that the script reads, by the names that it reads them under. */
    public Map<String, GraphTraversalSource> bindings(Compilation compilation) {
        Map<String, GraphTraversalSource> bindings = new HashMap<>();
        for (Script.Input input : compilation.script().graphs()) {
            if (!byName.containsKey(input.name())) {
                throw missing(input, compilation.graphNames());
            }
            bindings.put(input.binding(), byName.get(input.name()).traversal());
        }
        return bindings;
    }

    private Failure missing(Script.Input input, Set<String> defined) {
        if (input.name() == null) {
            return new Failure(
                    Code.UNKNOWN_GRAPH,
                    input.firstUse(),
                    "this pattern reads the default graph, and there is none",
                    "pass --graph SOURCE, or name a graph with USE or ON",
                    null);
        }
        Set<String> known = new HashSet<>(defined);
        byName.keySet().stream().filter(Objects::nonNull).forEach(known::add);
        String supply = "define it with LOAD GRAPH, or pass --graph " + input.name() + "=SOURCE";
        return new Failure(
                Code.UNKNOWN_GRAPH,
                input.firstUse(),
                "unknown graph '" + input.name() + "'",
                Spelling.nearest(input.name(), known)
                        .map(meant -> "did you mean '" + meant + "'?")
                        .orElse(supply),
                null);
    }
}
