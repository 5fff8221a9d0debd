package org.gcore.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.gcore.dsl.generator.Script;
import org.gcore.engine.output.AtomicFiles;

/** The script beside a source: {@code x.groovy} for {@code x.gcore}. */
public final class GeneratedFile {
    public enum State {
        CURRENT,
        STALE,
        MISSING,
        /** Somebody's own file, which is never touched. */
        FOREIGN
    }

    private static final String OUT_OF_DATE =
            "\nthrow new IllegalStateException('This script is out of date: its G-CORE source has errors.')\n";

    private final Path path;

    public GeneratedFile(Path source) {
        path = source.resolveSibling(source.getFileName().toString().replaceFirst("(?i)\\.gcore$", "") + ".groovy");
    }

    /** Whether a file is there, and starts as all generated files do. */
    public static boolean isGenerated(Path script) throws IOException {
        return ownText(script).isPresent();
    }

    public Path path() {
        return path;
    }

    public State state(Script script) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return State.MISSING;
        }
        return ownText(path)
                .map(text -> text.equals(script.text()) ? State.CURRENT : State.STALE)
                .orElse(State.FOREIGN);
    }

    /** Makes the script fail when it is run, and keeps it for reading. Gives whether the file changed. */
    public boolean markOutOfDate() throws IOException {
        Optional<String> unmarked = ownText(path).filter(text -> !text.contains(OUT_OF_DATE));
        if (unmarked.isPresent()) {
            String[] lines = unmarked.get().split("\n(?!//)", 2);
            AtomicFiles.write(path, out -> out.write(lines[0] + OUT_OF_DATE + (lines.length > 1 ? lines[1] : "")));
        }
        return unmarked.isPresent();
    }

    /** Gives whether there was a script of ours. */
    public boolean remove() throws IOException {
        return ownText(path).isPresent() && Files.deleteIfExists(path);
    }

    /** Empty if there is no file, or somebody's own. */
    private static Optional<String> ownText(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        // A checkout may have changed the line ends, and an editor added a byte-order mark.
        String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8)
                .replace("\r\n", "\n")
                .replaceFirst("^\uFEFF", "");
        return Optional.of(text).filter(own -> own.startsWith(Script.MARK));
    }

    /** Writes the script if the file is stale or missing, and gives the state that it was in. */
    public State update(Script script) throws IOException {
        State state = state(script);
        if (state == State.STALE || state == State.MISSING) {
            AtomicFiles.write(path, out -> out.write(script.text()));
        }
        return state;
    }
}
