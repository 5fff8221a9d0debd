package org.gcore.engine.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;
import org.gcore.dsl.diagnostics.TextFiles;

/** Replaces files so that a reader, or a crash, finds the old content or the new, never a part. */
public final class AtomicFiles {
    /** The unfinished files, which Ctrl-C should not leave behind. */
    private static final Set<Path> SCRATCH = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> SCRATCH.forEach(file -> file.toFile().delete())));
    }

    private AtomicFiles() {}

    /** Writes a file's content. If it throws, the old file stays. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** In UTF-8, and packed if the name ends in .gz. */
    public static void write(Path file, Content content) throws IOException {
        write(file, StandardCharsets.UTF_8, content);
    }

    /** Gives a user's file another text, in the encoding that it has, and with its byte-order mark if it has one. */
    public static void rewrite(Path file, String text, Charset codePage) throws IOException {
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        byte[] old = Files.readAllBytes(file);
        Charset charset = TextFiles.decodeAny(old, codePage).charset();
        write(file, charset, out -> out.write((new String(old, charset).startsWith("\uFEFF") ? "\uFEFF" : "") + text));
    }

    private static OutputStream packed(Path file, OutputStream out) throws IOException {
        return file.toString().endsWith(".gz") ? new GZIPOutputStream(out) : out;
    }

    private static void write(Path file, Charset charset, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            // A device or a pipe cannot be replaced.
            try (Writer out = Files.newBufferedWriter(file)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = exists ? file.toRealPath() : file;
        Path scratch = target.resolveSibling(".gcore-" + UUID.randomUUID() + ".tmp");
        SCRATCH.add(scratch);
        try {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(
                    packed(file, Files.newOutputStream(scratch, StandardOpenOption.CREATE_NEW)), charset))) {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
            }
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(scratch);
            SCRATCH.remove(scratch);
        }
    }
}
