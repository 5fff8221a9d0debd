package org.gcore.dsl.ide.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Tokens;
import org.gcore.engine.SourceTree;

/** Finds the sources that import a file. It reads tokens, so a source with errors counts too. */
public final class Importers {
    private Importers() {}

    /** Those of the candidates that import one of the files, or a file in one of the folders, directly or not. */
    public static List<Path> of(Collection<Path> changed, Collection<Path> candidates, SourceReader reader) {
        Map<Path, List<Path>> imports = new LinkedHashMap<>();
        candidates.forEach(file -> imports.put(file, imports(file, reader)));
        List<Path> found = new ArrayList<>();
        Deque<Path> open = new ArrayDeque<>(changed);
        while (!open.isEmpty()) {
            Path imported = SourceTree.real(open.pop());
            List<Path> users = imports.keySet().stream()
                    .filter(file -> imports.get(file).stream().anyMatch(each -> each.startsWith(imported)))
                    .toList();
            users.forEach(imports::remove);
            found.addAll(users);
            open.addAll(users);
        }
        found.removeAll(changed);
        return found;
    }

    private static List<Path> imports(Path file, SourceReader reader) {
        Source source;
        try {
            source = reader.read(file);
        } catch (IOException e) {
            return List.of();
        }
        List<Tokens.Item> tokens = source.text().toUpperCase(Locale.ROOT).contains("IMPORT")
                ? Language.TOKENS.of(source.text())
                : List.of();
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i - 1).is("IMPORT")
                        && "STRING".equals(tokens.get(i).type()))
                .mapToObj(tokens::get)
                .filter(TokenText::isWellFormed)
                .flatMap(path -> SourceTree.resolve(source.folder(), TokenText.string(path.text())).stream())
                .map(SourceTree::real)
                .toList();
    }
}
