package org.gcore.dsl.ui.views;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyleRange;
import org.gcore.dsl.ui.editor.Palette;

/** Colours a generated script, which has only a few of Groovy's forms. */
final class GremlinColours {
    private static final List<Palette> COLOURS =
            List.of(Palette.COMMENT, Palette.STRING, Palette.KEYWORD, Palette.NUMBER, Palette.FUNCTION);

    /** A group for each colour. */
    private static final Pattern TOKEN = Pattern.compile("(//.*)|('(?:[^'\\\\]++|\\\\.)*+')"
            + "|\\b(def|import|static|new|throw|return|true|false|null)\\b|\\b(\\d[\\w.]*)|\\b(\\w+)(?=\\(| \\{)");

    private GremlinColours() {}

    static StyleRange[] of(String script, boolean dark) {
        return TOKEN.matcher(script)
                .results()
                .flatMap(token -> IntStream.range(0, COLOURS.size())
                        .filter(i -> token.group(i + 1) != null)
                        .mapToObj(i -> COLOURS.get(i).style(token.start(), token.end() - token.start(), dark)))
                .toArray(StyleRange[]::new);
    }
}
