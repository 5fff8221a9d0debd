package org.gcore.engine.input;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.gcore.dsl.diagnostics.TextFiles;

/** The text of a file, unpacked and decoded. */
record InputFile(Path path, String text, Loading loading) {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final int DECLARATION_BYTES = 200;

    static InputFile read(Path path, Loading loading) {
        try {
            byte[] bytes = unpacked(Files.readAllBytes(path));
            Charset declared = declared(bytes, path);
            if (declared != null) {
                return new InputFile(path, TextFiles.decode(bytes, declared), loading);
            }
            TextFiles.Text text = TextFiles.decodeAny(bytes, loading.codePage());
            InputFile file = new InputFile(path, text.text(), loading);
            if (text.guessedAt() > 0) {
                file.warn(text.guessedAt(), text.guess());
            }
            return file;
        } catch (EOFException | ZipException e) {
            throw new BadFile(path, 0, 0, "this gzip file is damaged, or cut short");
        } catch (IOException e) {
            throw BadFile.of(path, e);
        }
    }

    private static byte[] unpacked(byte[] bytes) throws IOException {
        if (bytes.length < 2 || (bytes[0] & 0xFF | (bytes[1] & 0xFF) << Byte.SIZE) != GZIPInputStream.GZIP_MAGIC) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return in.readAllBytes();
        }
    }

    /** The code page that an XML file declares. Whether a file is Unicode shows in its bytes, whatever it says. */
    private static Charset declared(byte[] bytes, Path path) {
        String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\u0003\u0004")) {
            throw new BadFile(path, 0, 0, "this is a zip archive or a workbook; unpack it, or save its sheets as CSV");
        }
        Matcher declaration = DECLARED.matcher(start);
        try {
            return declaration.lookingAt() && !declaration.group(1).matches("(?i)utf-?(8|16).*")
                    ? Charset.forName(declaration.group(1))
                    : null;
        } catch (IllegalArgumentException e) {
            throw new BadFile(path, 1, 1, "unknown encoding '" + declaration.group(1) + "'");
        }
    }

    /** The file's name without its endings. */
    String stem() {
        return path.getFileName().toString().replaceFirst("(?i)\\.gz$", "").replaceFirst("\\.[^.]*$", "");
    }

    BadFile bad(long line, String reason) {
        return new BadFile(path, line, 1, reason);
    }

    void warn(long line, String message) {
        loading.warn(path + ":" + line + ":1", message);
    }
}
