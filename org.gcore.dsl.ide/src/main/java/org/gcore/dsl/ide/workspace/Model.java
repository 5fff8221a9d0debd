package org.gcore.dsl.ide.workspace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Mended;

/** A source's model with its names resolved. Its regions are those of the text that the user sees. */
public final class Model {
    private final Analysis analysis;
    private final Mended mended;
    private final Compilation resolved;
    private final Source parsed;
    private List<Occurrence> occurrences;

    Model(Analysis analysis, Mended mended, Compilation resolved) {
        this.analysis = analysis;
        this.mended = mended;
        this.resolved = resolved;
        this.parsed = Source.of(resolved.file());
    }

    public Analysis analysis() {
        return analysis;
    }

    public SourceFile file() {
        return resolved.file();
    }

    public Names names() {
        return resolved.names();
    }

    public Set<String> keywordsAtProbe() {
        return mended.keywords();
    }

    public Region region(EObject object) {
        return shown(Region.of(object));
    }

    /** Empty of text where the region lies in a patch. */
    public Region shown(Region region) {
        if (region.source() != parsed) {
            return region;
        }
        int start = mended.original(region.offset());
        return new Region(analysis.source(), start, mended.original(region.end()) - start);
    }

    /** Every name of the source, in the order of the text. */
    public List<Occurrence> occurrences() {
        if (occurrences == null) {
            occurrences = new Occurrences(this).in(file());
        }
        return occurrences;
    }

    /** The name that a caret is in or right behind. */
    public Optional<Occurrence> at(int caret) {
        return occurrences().stream()
                .filter(each -> each.region().touches(caret))
                .reduce((first, second) -> second);
    }
}
