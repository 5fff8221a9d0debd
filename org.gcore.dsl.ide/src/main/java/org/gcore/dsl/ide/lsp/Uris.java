package org.gcore.dsl.ide.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Between a client's URIs and files. Clients differ in what they escape. */
final class Uris {
    private static final Pattern UNESCAPED = Pattern.compile("(?:[^\\w/:@.~!$&'()*+,;=%-]|%(?!\\p{XDigit}{2}))+");

    private Uris() {}

    /** Empty for another scheme, such as that of an untitled text. */
    static Optional<Path> file(String uri) {
        if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
            return Optional.empty();
        }
        String escaped = UNESCAPED
                .matcher(uri.replaceFirst("^file://localhost/", "file:///"))
                .replaceAll(found ->
                        HexFormat.of().withPrefix("%").formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
        try {
            return Optional.of(Path.of(URI.create(escaped)).normalize());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
