package org.gcore.engine;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gcore.dsl.types.DeclaredType;
import org.gcore.engine.input.ReadOptions;

/** Where a graph is: a file or folder, with the options for reading it, or else the address of a Gremlin Server. */
public record Location(Path file, String address, ReadOptions options) {
    private static final Pattern URL = Pattern.compile("(?s)[a-zA-Z][a-zA-Z0-9+.-]+://.*");

    public Location(Path file, String address) {
        this(file, address, ReadOptions.DEFAULT);
    }

    public Location with(ReadOptions chosen) {
        return new Location(file, address, chosen);
    }

    /** The graph's declared type, if it has one, tells how its text is read. */
    public Location with(Optional<DeclaredType> type) {
        return with(options.with(type));
    }

    /** A relative path starts at the folder. Throws an InvalidPathException. */
    public static Location of(Path folder, String written) {
        return isAddress(written)
                ? new Location(null, written)
                : new Location(folder.resolve(written).normalize(), null);
    }

    public static boolean isAddress(String written) {
        return URL.matcher(written).matches();
    }

    /** A database is opened only to be queried, or when a user asks for its schema. */
    public boolean isDatabase() {
        return address != null || file.toString().toLowerCase(Locale.ROOT).endsWith(".properties");
    }

    /** What {@link #of} reads back, from any folder. */
    public String written() {
        return address == null ? file.toAbsolutePath().normalize().toString() : address;
    }

    /** For a message: without a password or token that somebody has put into the address. */
    @Override
    public String toString() {
        return address == null
                ? file.toString()
                : address.replaceFirst("(?s)://.*@", "://").replaceFirst("\\?[^#]*", "");
    }
}
