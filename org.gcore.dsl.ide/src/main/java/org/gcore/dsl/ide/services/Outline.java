package org.gcore.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.GraphView;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.engine.output.Views;

/** The statements of a source, with the clauses that they define. */
public final class Outline {
    public enum Kind {
        IMPORT,
        GRAPH,
        PATH_CLAUSE,
        QUERY
    }

    /** {@code selection} lies within {@code region}. */
    public record Entry(Kind kind, String name, String detail, Region region, Region selection, List<Entry> children) {}

    private final Model model;

    private Outline(Model model) {
        this.model = model;
    }

    public static List<Entry> of(Analysis analysis) {
        return new Outline(analysis.model()).entries(analysis.model().file());
    }

    private List<Entry> entries(EObject parent) {
        List<Entry> entries = new ArrayList<>();
        for (EObject child : parent.eContents()) {
            if (child instanceof Definition || child instanceof Statement && parent instanceof SourceFile) {
                Stream.of(entry(child)).filter(entry -> !entry.name.isBlank()).forEach(entries::add);
            } else {
                entries.addAll(entries(child));
            }
        }
        return entries;
    }

    private Entry entry(EObject part) {
        Region region = model.region(part);
        if (part instanceof Definition definition) {
            Region name = model.shown(Region.of(definition, ModelPackage.Literals.DEFINITION__NAME));
            String detail = part instanceof LoadGraph load
                    ? load.getSource()
                    : part instanceof GraphView ? "GRAPH VIEW" : part instanceof PathClause ? "PATH" : "GRAPH";
            return new Entry(
                    part instanceof PathClause ? Kind.PATH_CLAUSE : Kind.GRAPH,
                    name.text(),
                    detail,
                    region,
                    name,
                    entries(part));
        }
        Region start = new Region(region.source(), region.offset(), 0);
        if (part instanceof TypeDeclaration type) {
            String graph = type.getGraph() == null
                    ? ""
                    : " OF " + model.region(type.getGraph()).text();
            return new Entry(Kind.GRAPH, "GRAPH TYPE" + graph, "", region, start, List.of());
        }
        return new Entry(
                part instanceof Query ? Kind.QUERY : Kind.IMPORT, title(model, part), "", region, start, entries(part));
    }

    /** The start of a statement, after its head clauses, on one line. */
    public static String title(Model model, EObject statement) {
        return Views.title(model.region(statement instanceof Query query ? query.getBody() : statement)
                .text());
    }
}
