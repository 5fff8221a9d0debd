package org.gcore.dsl.diagnostics;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The text of a source file. */
public final class Source {
    private final class Holder extends AdapterImpl {
        @Override
        public boolean isAdapterForType(Object type) {
            return type == Source.class;
        }

        Source source() {
            return Source.this;
        }
    }

    private final String name;
    private final Path folder;
    private final String text;
    private final int[] lineStarts;

    /** {@code name} is what messages call it; relative paths in it start at {@code folder}. */
    public Source(String name, Path folder, String text) {
        this.name = name;
        this.folder = folder;
        this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        IntStream breaks = java.util.regex.Pattern.compile("\r\n|\r|\n")
                .matcher(this.text)
                .results()
                .mapToInt(MatchResult::end);
        lineStarts = IntStream.concat(IntStream.of(0), breaks).toArray();
    }

    public static Source read(Path file) throws IOException {
        return new Source(file.toString(), file.resolveSibling(""), TextFiles.read(file));
    }

    public static Source of(EObject object) {
        return of(object.eResource());
    }

    public static Source of(Resource resource) {
        return ((Holder) EcoreUtil.getExistingAdapter(resource, Source.class)).source();
    }

    /** Added to the resource that is parsed from this source, it leads back here from any object of the model. */
    public Adapter adapter() {
        return new Holder();
    }

    public String name() {
        return name;
    }

    public Path folder() {
        return folder;
    }

    /** The path of this file from the folder of another source, with slashes. */
    public String pathFrom(Source other) {
        return other.folder
                .toAbsolutePath()
                .normalize()
                .relativize(Path.of(name).toAbsolutePath().normalize())
                .toString()
                .replace('\\', '/');
    }

    public String text() {
        return text;
    }

    /** From 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** From 1, in characters. */
    public int column(int offset) {
        return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
    }

    public int offset(int line, int column) {
        return text.offsetByCodePoints(lineStarts[line - 1], column - 1);
    }

    /** For an editor's position: both count from 0, the character in UTF-16 units. Past an end means at it. */
    public int offsetOfPosition(int line, int character) {
        if (line >= lineStarts.length) {
            return text.length();
        }
        int start = lineStarts[Math.max(0, line)];
        int end = start;
        while (end - start < character && end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    /** The offset at which the line of an offset starts. */
    public int lineStart(int offset) {
        return lineStarts[line(offset) - 1];
    }

    public String lineText(int line) {
        return text.substring(lineStarts[line - 1], line < lineStarts.length ? lineStarts[line] : text.length())
                .stripTrailing();
    }
}
