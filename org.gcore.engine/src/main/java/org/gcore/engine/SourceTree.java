package org.gcore.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.Source;

/** Finds the sources under a folder. */
public final class SourceTree {
    private SourceTree() {}

    public static boolean isSource(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gcore");
    }

    /** Leaves out hidden files and folders, and does not follow links to folders. */
    public static List<Path> under(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path entry : entries(folder)) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                found.addAll(under(entry));
            } else if (isSource(entry)) {
                found.add(entry);
            }
        }
        return found;
    }

    /** For an editor's root folder, which holds much else: also leaves out what cannot be read, and npm's packages. */
    public static List<Path> readableUnder(Path folder, int depth) {
        List<Path> found = new ArrayList<>();
        try {
            for (Path entry : entries(folder)) {
                if (isSource(entry) && Files.isRegularFile(entry)) {
                    found.add(entry);
                } else if (depth > 0
                        && !entry.endsWith("node_modules")
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.addAll(readableUnder(entry, depth - 1));
                }
            }
        } catch (IOException e) {
            return List.of();
        }
        return found;
    }

    public static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** The one name of a file, however it is reached, and also after it is deleted. */
    public static Path real(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            return absolute.getParent() == null
                    ? absolute
                    : real(absolute.getParent()).resolve(absolute.getFileName());
        }
    }

    /** Equal for two sources of the same file. */
    public static Object identity(Source source) {
        return resolve(source.folder(), source.name())
                .<Object>map(SourceTree::real)
                .orElse(source.name());
    }

    /** Where a graph that a user has named is; empty if that is no path or address. */
    public static Optional<Location> locate(Path folder, String written) {
        return Location.isAddress(written)
                ? Optional.of(Location.of(folder, written))
                : resolve(folder, written).map(file -> new Location(file, null));
    }

    /** Where a path that a user has written leads; empty if it is no path. */
    public static Optional<Path> resolve(Path folder, String location) {
        try {
            return Optional.of(folder.resolve(location).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
