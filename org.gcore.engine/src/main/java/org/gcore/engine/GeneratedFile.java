package org.gcore.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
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

    private final Path path;

    public GeneratedFile(Path source) {
        path = source.resolveSibling(source.getFileName().toString().replaceFirst("(?i)\\.gcore$", "") + ".groovy");
    }

    public Path path() {
        return path;
    }

    public State state(Script script) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return State.MISSING;
        }
        // A checkout may have changed the line ends, and an editor added a byte-order mark.
        String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8)
                .replace("\r\n", "\n")
                .replaceFirst("^\uFEFF", "");
        if (!text.startsWith(Script.MARK)) {
            return State.FOREIGN;
        }
        return text.equals(script.text()) ? State.CURRENT : State.STALE;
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
