package org.gcore.dsl.ide.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.syntax.Tokens;

/** Lays a source out. It changes white space and the case of keywords, and nothing else. */
public final class Formatter {
    private Formatter() {}

    /** Empty for a source with syntax errors. Lines end as the source's first line does. */
    public static Optional<String> format(Source source) {
        Compilation parsed = Language.COMPILER.checkSyntax(source);
        if (parsed.hasErrors()) {
            return Optional.empty();
        }
        List<Piece> pieces = Pieces.of(parsed.file(), source.text());
        int lineEnd = source.text().indexOf('\n');
        String newline = lineEnd > 0 && source.text().charAt(lineEnd - 1) == '\r' ? "\r\n" : "\n";
        return Optional.of(new Layout(pieces, new Breaks(pieces, parsed.file()), newline).text());
    }

    /** For a text that gcore has written itself. One beyond the limits of a source stays as it is. */
    public static String formatted(String text) {
        return format(new Source("", Path.of(""), text)).orElse(text + "\n");
    }

    /** One replacement for each run of white space or keyword that changes, so that the caret and markers stay put. */
    public static List<Replacement> replacements(Source source) {
        String old = source.text();
        String fresh = format(source).orElse(old);
        List<Tokens.Item> before = Language.TOKENS.withComments(old);
        List<Tokens.Item> after = Language.TOKENS.withComments(fresh);
        List<Replacement> replacements = new ArrayList<>();
        int oldEnd = 0;
        int freshEnd = 0;
        for (int i = 0; i <= before.size(); i++) {
            Tokens.Item was = i < before.size() ? before.get(i) : new Tokens.Item("", "", old.length());
            Tokens.Item is = i < before.size() ? after.get(i) : new Tokens.Item("", "", fresh.length());
            boolean same = was.text().equals(is.text());
            String text = fresh.substring(freshEnd, same ? is.offset() : is.end());
            if (!text.equals(old.substring(oldEnd, same ? was.offset() : was.end()))) {
                replacements.add(Replacement.between(oldEnd, same ? was.offset() : was.end(), text));
            }
            oldEnd = was.end();
            freshEnd = is.end();
        }
        return replacements;
    }
}
