package org.gcore.dsl.ide.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.types.GraphType;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.engine.Location;
import org.gcore.engine.SourceTree;

/**
 * What an editor has open, over the files around it. A source is known by its name: its absolute path, or anything
 * for a text with no file. The models of its analyses are for one thread at a time.
 */
public final class Workspace implements AutoCloseable {
    private final SourceReader disk;
    private final SchemaCache schemas;
    private final Map<String, Source> open = new ConcurrentHashMap<>();
    private final Map<Path, Path> openFiles = new ConcurrentHashMap<>();
    private final Map<String, Analysis> analyses = new ConcurrentHashMap<>();
    private final Map<String, SchemaCache.Reading> databases = new ConcurrentHashMap<>();
    private final Runnable onSchema;
    private volatile List<Path> roots = List.of();
    private volatile Settings settings = Settings.DEFAULT;

    /** {@code onSchema} is called, on another thread, when a graph was read or its file has changed. */
    public Workspace(SourceReader disk, Runnable onSchema) {
        this.disk = disk;
        this.onSchema = onSchema;
        this.schemas = new SchemaCache(onSchema);
    }

    public Settings settings() {
        return settings;
    }

    public void setSettings(Settings settings) {
        if (!settings.equals(this.settings)) {
            this.settings = settings;
            analyses.clear();
        }
    }

    public List<Path> roots() {
        return roots;
    }

    public void setRoots(List<Path> roots) {
        this.roots = List.copyOf(roots);
    }

    /** Opens a file, or sets its unsaved text. */
    public Source edit(Path file, String text) {
        if (!open.containsKey(file.toString())) {
            openFiles.put(SourceTree.real(file), file);
        }
        return put(file.toString(), file.resolveSibling(""), text);
    }

    /** For a text with no file, whose relative paths start at the first root. */
    public Source editUntitled(String name, String text) {
        return put(name, roots.isEmpty() ? Path.of("").toAbsolutePath() : roots.get(0), text);
    }

    private Source put(String name, Path folder, String text) {
        // An editor that passes a byte-order mark on counts it in its positions.
        Source source = new Source(name, folder, text.replaceFirst("^\uFEFF", " "));
        return open.merge(name, source, (old, fresh) -> old.text().equals(fresh.text()) ? old : fresh);
    }

    public void close(String name) {
        open.remove(name);
        analyses.remove(name);
        openFiles.values().removeIf(file -> file.toString().equals(name));
    }

    /** Null if it is not open. */
    public Source source(String name) {
        return open.get(name);
    }

    /** The unsaved text if the file is open, else the saved one. */
    public Source read(Path file) throws IOException {
        Path opened = openFiles.get(SourceTree.real(file));
        Source source = opened == null ? null : open.get(opened.toString());
        if (source == null && Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("that is no plain file");
        }
        return source == null ? disk.read(file) : source;
    }

    public Optional<Source> tryRead(Path file) {
        try {
            return Optional.of(read(file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Of a file and its imports as they are saved, whatever is typed in them. */
    public Analysis analyseSaved(Path file) throws IOException {
        return new Analysis(disk.read(file), this, disk);
    }

    /** That of an open source is kept until it or a file that it imports changes. */
    public Analysis analyse(Source source) {
        Analysis analysis = analyses.get(source.name());
        if (analysis == null || analysis.source() != source || !analysis.isCurrent()) {
            analysis = new Analysis(source, this, this::read);
            if (open.get(source.name()) == source) {
                analyses.put(source.name(), analysis);
            }
        }
        return analysis;
    }

    /** The sources that might import a file: those under the roots, those beside it, and the open ones. */
    public Collection<Path> sourcesAround(Path file) {
        Map<Path, Path> found = new LinkedHashMap<>(openFiles);
        Stream.concat(
                        roots.stream().flatMap(root -> SourceTree.readableUnder(root, Integer.MAX_VALUE).stream()),
                        SourceTree.readableUnder(file.resolveSibling(""), 0).stream())
                .forEach(each -> found.putIfAbsent(SourceTree.real(each), each));
        return found.values();
    }

    /** The graph of the settings that has a name, or for null the default graph. */
    public Optional<Location> configuredGraph(String name, Source reader) {
        Path base = roots.stream()
                .filter(reader.folder()::startsWith)
                .max(Comparator.comparingInt(Path::getNameCount))
                .orElse(reader.folder());
        return Optional.ofNullable(
                        name == null
                                ? settings.defaultGraph()
                                : settings.graphs().get(name))
                .filter(location -> !location.isBlank())
                .flatMap(location -> SourceTree.locate(base, location));
    }

    /** That of a database is known only once the user has asked for it. */
    public SchemaCache.Reading schema(Location graph) {
        if (!settings.trusted()) {
            return SchemaCache.Reading.PENDING;
        }
        return graph.isDatabase()
                ? databases.getOrDefault(graph.written(), SchemaCache.Reading.PENDING)
                : schemas.get(graph);
    }

    public void setSchema(String database, List<TypeEntry> entries) {
        databases.put(database, new SchemaCache.Reading(GraphType.of(entries, GraphType.Basis.DATA), null));
        onSchema.run();
    }

    @Override
    public void close() {
        schemas.close();
    }
}
