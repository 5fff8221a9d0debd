package org.gcore.dsl.ide.services;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Catalog;
import org.gcore.dsl.ide.workspace.Importers;
import org.gcore.dsl.ide.workspace.Occurrence;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.engine.SourceTree;

/** From a name to where it is defined and used. */
public final class Navigation {
    private Navigation() {}

    /** For the path of an IMPORT or LOAD GRAPH, the start of that file; for a label or key, its place in a GRAPH TYPE. */
    public static Optional<Region> definition(Analysis analysis, int caret) {
        return analysis.model().at(caret).flatMap(name -> switch (name.role()) {
            case LABEL, KEY -> new Catalog(analysis.model()).declaration(name);
            case FILE ->
                SourceTree.resolve(analysis.source().folder(), name.name())
                        .filter(Files::isRegularFile)
                        .map(file -> new Region(new Source(file.toString(), file.getParent(), ""), 0, 0));
            default -> Optional.ofNullable(name.definition());
        });
    }

    /** In this source alone. */
    public static List<Occurrence> highlights(Analysis analysis, int caret) {
        return analysis.model().at(caret).map(name -> within(analysis, name)).orElse(List.of());
    }

    /** A graph's references are also in the file that defines it, and in all that import that one. */
    public static List<Occurrence> references(Analysis analysis, int caret) {
        return analysis.model().at(caret).stream()
                .flatMap(name -> reach(analysis, name).stream().flatMap(each -> within(each, name).stream()))
                .toList();
    }

    static List<Occurrence> within(Analysis analysis, Occurrence name) {
        return analysis.model().occurrences().stream().filter(name::isSame).toList();
    }

    /** The sources that can see a name, this one first. */
    static List<Analysis> reach(Analysis analysis, Occurrence name) {
        List<Analysis> sources = new ArrayList<>(List.of(analysis));
        Source home = name.definition() == null ? null : name.definition().source();
        if (name.role() != Occurrence.Role.GRAPH || home == null) {
            return sources;
        }
        Workspace workspace = analysis.workspace();
        Set<Object> seen = new HashSet<>(Set.of(SourceTree.identity(analysis.source())));
        for (Path file : SourceTree.resolve(home.folder(), home.name()).filter(Files::exists).stream()
                .toList()) {
            List<Path> files = new ArrayList<>(List.of(file));
            files.addAll(Importers.of(List.of(file), workspace.sourcesAround(file), workspace::read));
            files.stream()
                    .flatMap(each -> workspace.tryRead(each).stream())
                    .filter(source -> seen.add(SourceTree.identity(source)))
                    .map(workspace::analyse)
                    .forEach(sources::add);
        }
        return sources;
    }
}
