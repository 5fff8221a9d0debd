package org.gcore.dsl;

import java.io.IOException;
import java.nio.file.Path;
import org.gcore.dsl.diagnostics.Source;

/** Gives the source of a file. An editor has its own, for unsaved text and its own idea of a file's encoding. */
public interface SourceReader {
    SourceReader FILES = Source::read;

    Source read(Path file) throws IOException;
}
