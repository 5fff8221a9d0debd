package org.gcore.dsl.diagnostics;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where bytes become text: UTF-8, or UTF-16 after its byte-order mark. Nothing is guessed. */
public final class TextFiles {
    private TextFiles() {}

    /** Bytes that are no text in the file's encoding. */
    public static final class NotText extends IOException {
        private final int line;

        NotText(int line, Charset charset) {
            super("line " + line + " is not valid " + charset + "; save the file as UTF-8");
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    public static String read(Path file) throws IOException {
        return decode(Files.readAllBytes(file));
    }

    public static Charset encoding(byte[] bytes) {
        int mark = bytes.length > 1 ? ByteBuffer.wrap(bytes).getChar() : 0;
        return mark == 0xFEFF
                ? StandardCharsets.UTF_16BE
                : mark == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    public static String decode(byte[] bytes) throws NotText {
        return decode(bytes, encoding(bytes));
    }

    /** For an editor that knows the encoding. */
    public static String decode(byte[] bytes, Charset charset) throws NotText {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (failed) {
            throw new NotText((int) text.chars().filter(c -> c == '\n').count() + 1, charset);
        }
        return text.position(text.hasRemaining() && text.get(0) == '\uFEFF' ? 1 : 0)
                .toString();
    }

    /** Why a file could not be read or written, in words: the JDK's messages are often the path alone. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return failure.getMessage();
    }
}
