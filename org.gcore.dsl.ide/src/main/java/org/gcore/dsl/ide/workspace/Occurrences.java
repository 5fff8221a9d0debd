package org.gcore.dsl.ide.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.Import;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;

/** Lists the names of a file: the one index behind highlighting, hover, navigation and rename. */
final class Occurrences {
    private final Model model;
    private final Names names;
    private final List<Occurrence> found = new ArrayList<>();

    Occurrences(Model model) {
        this.model = model;
        this.names = model.names();
    }

    List<Occurrence> in(SourceFile file) {
        file.eAllContents().forEachRemaining(object -> {
            defined(object);
            undefined(object);
        });
        found.sort(Comparator.comparingInt(each -> each.region().offset()));
        return found;
    }

    /** What a source can define. */
    private void defined(EObject object) {
        if (object instanceof Var variable) {
            Symbol symbol = names.symbol(variable);
            add(
                    Occurrence.Role.of(symbol),
                    variable.getName(),
                    Region.of(variable),
                    variable,
                    symbol == null ? null : Region.of(symbol.declaration()));
        } else if (object instanceof Definition definition) {
            add(
                    definition instanceof PathClause ? Occurrence.Role.PATH_CLAUSE : Occurrence.Role.GRAPH,
                    definition.getName(),
                    nameOf(definition),
                    object,
                    nameOf(definition));
        } else if (object instanceof GraphName name) {
            add(Occurrence.Role.GRAPH, name.getName(), Region.of(name), name, nameOf(names.graph(name)));
        } else if (object instanceof PathName name) {
            add(
                    Occurrence.Role.PATH_CLAUSE,
                    name.getName(),
                    Region.of(name, ModelPackage.Literals.PATH_NAME__NAME),
                    name,
                    nameOf(names.clause(name)));
        }
    }

    private void undefined(EObject object) {
        if (object instanceof Parameter parameter) {
            add(Occurrence.Role.PARAMETER, names.parameter(parameter), Region.of(parameter), parameter, null);
        } else if (object instanceof Call) {
            feature(Occurrence.Role.FUNCTION, object, "name");
        } else if (object instanceof LabelChoice) {
            feature(Occurrence.Role.LABEL, object, "names");
        } else if (object instanceof Import || object instanceof LoadGraph) {
            feature(Occurrence.Role.FILE, object, "source");
        }
        if (object instanceof ConstructElement || object instanceof Edit) {
            feature(Occurrence.Role.LABEL, object, "labels");
        }
        if (object.eClass().getEStructuralFeature("key") != null) {
            feature(Occurrence.Role.KEY, object, "key");
        }
    }

    private void feature(Occurrence.Role role, EObject object, String featureName) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(featureName);
        Object value = object.eGet(feature);
        List<?> values = value instanceof List<?> several
                ? several
                : Stream.ofNullable(value).toList();
        for (int i = 0; i < values.size(); i++) {
            add(role, (String) values.get(i), Region.of(object, feature, i), object, null);
        }
    }

    private static Region nameOf(Definition definition) {
        return definition == null ? null : Region.of(definition, ModelPackage.Literals.DEFINITION__NAME);
    }

    private void add(Occurrence.Role role, String name, Region region, EObject object, Region definition) {
        Region shown = model.shown(region);
        if (shown.length() > 0) {
            found.add(new Occurrence(role, name, shown, object, definition == null ? null : model.shown(definition)));
        }
    }
}
