package org.gcore.dsl.diagnostics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.gcore.dsl.syntax.SourceLimits;

/** The one place where bytes become text. What a file marks is believed, and a guess is never silent. */
public final class TextFiles {
    private static final Charset WESTERN = Charset.forName("windows-1252");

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

    /** {@code guessedAt} is the first line whose meaning depends on a guess of the code page; 0 if none does. */
    public record Text(String text, Charset charset, int guessedAt) {
        public String guess() {
            return "this file is not UTF-8, so it is read as " + charset + "; if that is wrong, pass --encoding";
        }
    }

    /** UTF-8 or UTF-16. */
    public static String read(Path file) throws IOException {
        byte[] bytes = sourceBytes(file);
        return decode(bytes, unicode(bytes));
    }

    /** Reads no further than a source may be long. */
    public static byte[] sourceBytes(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(SourceLimits.MOST_BYTES + 1);
        if (bytes.length > SourceLimits.MOST_BYTES) {
            throw new IOException(SourceLimits.TOO_LARGE);
        }
        return bytes;
    }

    public static byte[] sourceBytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return sourceBytes(in);
        }
    }

    /** Unicode, or else {@code codePage}; if that is null, Windows' Western one is the guess. */
    public static Text decodeAny(byte[] bytes, Charset codePage) throws NotText {
        Charset unicode = unicode(bytes);
        try {
            return new Text(decode(bytes, unicode), unicode, 0);
        } catch (NotText e) {
            // Where some of it is UTF-8 beyond ASCII, the file is damaged or mixed, and no code page would be right.
            boolean partlyUnicode = !StandardCharsets.UTF_8.equals(unicode) || isMostlyUtf8(bytes);
            if (codePage == null && partlyUnicode) {
                throw e;
            }
            Charset charset = codePage == null ? WESTERN : codePage;
            return new Text(decode(bytes, charset), charset, codePage == null ? e.line() : 0);
        }
    }

    private static boolean isMostlyUtf8(byte[] bytes) {
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        long broken = lenient.chars().filter(c -> c == '\uFFFD').count();
        return lenient.startsWith("\uFEFF")
                || lenient.chars().filter(c -> c > Byte.MAX_VALUE).count() >= 2 * broken;
    }

    /** UTF-16 shows in its byte-order mark, or in the zero byte of its first letter. */
    public static Charset unicode(byte[] bytes) {
        int first = bytes.length > 1 ? ByteBuffer.wrap(bytes).getChar() : 1 << Byte.SIZE | 1;
        if (first == 0xFEFF || first < 0x100) {
            return StandardCharsets.UTF_16BE;
        }
        return first == 0xFFFE || (first & 0xFF) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** Without a byte-order mark. */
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
