package org.gcore.dsl.ide.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.syntax.Mended;
import org.gcore.dsl.syntax.SourceLimits;
import org.gcore.dsl.syntax.Tokens;

/** All that is known of one version of a source. Each part is worked out when a service first needs it. */
public final class Analysis {
    private final Source source;
    private final Workspace workspace;
    private final SourceReader reader;

    /** The text of each imported file as it was read; null if it could not be. */
    private final Map<Path, String> imports = new HashMap<>();

    private Compilation compilation;
    private Model model;
    private List<Tokens.Item> tokens;

    Analysis(Source source, Workspace workspace, SourceReader reader) {
        this.reader = reader;
        this.source = source;
        this.workspace = workspace;
    }

    public Source source() {
        return source;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Compilation compilation() {
        if (compilation == null) {
            compilation = Language.COMPILER.check(source, this::readImport, workspace.settings()::targetOf);
        }
        return compilation;
    }

    public boolean hasSyntaxErrors() {
        return compilation().hasSyntaxErrors();
    }

    /** There always is one: of the text as it is, or else as it is patched up. */
    public Model model() {
        if (model == null) {
            model = hasSyntaxErrors()
                    ? mended(source.text())
                    : new Model(this, Mended.sound(source.text()), compilation());
        }
        return model;
    }

    /** Of the statements that have no syntax error. It spares patching up the others, and parsing the text again. */
    public Model soundPart() {
        return hasSyntaxErrors() && compilation().names() != null
                ? new Model(this, Mended.sound(source.text()), compilation())
                : model();
    }

    /** The model of another text in the place of this one. */
    public Model mended(String text) {
        boolean beyondLimits = SourceLimits.check(new Source(source.name(), source.folder(), text))
                .isPresent();
        Mended mended = Language.REPAIR.mend(beyondLimits ? "" : text);
        Compilation resolved = resolve(mended.text());
        return new Model(this, mended, resolved.names() == null ? resolve("") : resolved);
    }

    private Compilation resolve(String text) {
        return Language.COMPILER.resolve(new Source(source.name(), source.folder(), text), this::readImport);
    }

    /** With the comments. */
    public List<Tokens.Item> tokens() {
        if (tokens == null) {
            tokens = Language.TOKENS.withComments(source.text());
        }
        return tokens;
    }

    public Map<Path, String> imports() {
        return Collections.unmodifiableMap(imports);
    }

    private Source readImport(Path file) throws IOException {
        imports.put(file, null);
        Source imported = reader.read(file);
        imports.put(file, imported.text());
        return imported;
    }

    boolean isCurrent() {
        return imports.entrySet().stream()
                .allMatch(each -> Objects.equals(
                        each.getValue(),
                        workspace.tryRead(each.getKey()).map(Source::text).orElse(null)));
    }
}
