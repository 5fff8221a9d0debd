package org.gcore.dsl.ide.services;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Occurrence;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.engine.SourceTree;

/** Renames a variable, a parameter, a PATH clause or a graph, and refuses where that would change what a name means. */
public final class Rename {
    /** Its message is for the user. */
    public static final class Refusal extends RuntimeException {
        Refusal(String reason) {
            super(reason);
        }
    }

    private Rename() {}

    /** The name at the caret, if it can be renamed. Throws {@link Refusal}. */
    public static Occurrence prepare(Analysis analysis, int caret) {
        Occurrence name = analysis.model().at(caret).orElseThrow(() -> new Refusal("There is no name here."));
        requireSound(analysis);
        String reason =
                switch (name.role()) {
                    case LABEL, KEY -> "Labels and keys belong to the data, and are not renamed with it.";
                    case FUNCTION -> "A function cannot be renamed.";
                    case FILE -> "Rename the file itself.";
                    case PARAMETER -> name.region().text().startsWith("$") ? null : "A numbered parameter has no name.";
                    default ->
                        name.definition() == null ? "'" + name.name() + "' is not defined in these sources." : null;
                };
        if (reason != null) {
            throw new Refusal(reason);
        }
        return name;
    }

    /** {@code typed} may have its backticks or its dollar sign, or not. Throws {@link Refusal}. */
    public static Map<Source, List<Replacement>> to(Analysis analysis, int caret, String typed) {
        Occurrence name = prepare(analysis, caret);
        String written = written(typed.strip(), name.role());
        Map<Source, List<Replacement>> changes = new LinkedHashMap<>();
        List<Analysis> sources = Navigation.reach(analysis, name);
        for (Analysis each : sources) {
            List<Replacement> replacements = Navigation.within(each, name).stream()
                    .map(use -> Replacement.of(use.region(), written))
                    .toList();
            if (!replacements.isEmpty()) {
                changes.put(each.source(), replacements);
            }
        }
        for (Analysis each : sources) {
            requireSound(each);
            Compilation after = Language.COMPILER.check(
                    changed(each.source(), changes),
                    file -> changed(each.workspace().read(file), changes));
            if (after.hasSyntaxErrors()
                    || errors(after) > errors(each.compilation())
                    || !bindings(after).equals(bindings(each.compilation()))) {
                throw new Refusal(
                        written + " is taken in " + each.source().name() + ", so the query would change its meaning.");
            }
        }
        if (name.role() == Occurrence.Role.GRAPH) {
            sources.forEach(each -> requireNoTypeLeftBehind(name.name(), each, changes));
        }
        return changes;
    }

    /** A type in a file that does not see the LOAD GRAPH names the graph by its name alone. */
    private static void requireNoTypeLeftBehind(String graph, Analysis source, Map<Source, List<Replacement>> changes) {
        Names names = source.model().names();
        TypeDeclaration type = names.types().get(graph);
        if (type != null && changes.containsKey(source.source()) && names.graph(names.typedGraph(type)) == null) {
            throw new Refusal("The type in " + Source.of(type).name()
                    + " would be left with the old name. Move the LOAD GRAPH there first.");
        }
    }

    private static String written(String typed, Occurrence.Role role) {
        boolean parameter = role == Occurrence.Role.PARAMETER;
        String name = parameter
                ? typed.replaceFirst("^\\$", "")
                : typed.matches("`([^`]|``)+`") ? TokenText.name(typed) : typed;
        if (name.isEmpty()
                || name.lines().count() > 1
                || parameter && !TokenText.asWord("_" + name).equals("_" + name)) {
            throw new Refusal("'" + typed + "' is no valid name.");
        }
        return parameter ? "$" + name : TokenText.asName(name);
    }

    private static void requireSound(Analysis analysis) {
        if (analysis.hasSyntaxErrors()) {
            throw new Refusal("Mend the syntax errors of " + analysis.source().name() + " first.");
        }
    }

    private static Source changed(Source source, Map<Source, List<Replacement>> changes) {
        List<Replacement> replacements = changes.entrySet().stream()
                .filter(change -> SourceTree.identity(change.getKey()).equals(SourceTree.identity(source)))
                .flatMap(change -> change.getValue().stream())
                .toList();
        return new Source(source.name(), source.folder(), Replacement.apply(source.text(), replacements));
    }

    private static long errors(Compilation compilation) {
        return compilation.diagnostics().stream().filter(Diagnostic::isError).count();
    }

    /** For each name, the number of the thing that it means, counted in the order of the text. */
    private static List<Integer> bindings(Compilation compilation) {
        Names names = compilation.names();
        Map<Object, Integer> numbers = new HashMap<>();
        return Syntax.all(compilation.file(), EObject.class).stream()
                .map(object -> meaning(object, names))
                .filter(Objects::nonNull)
                .map(meaning -> numbers.computeIfAbsent(meaning, absent -> numbers.size()))
                .toList();
    }

    private static Object meaning(EObject object, Names names) {
        if (object instanceof Var variable) {
            return names.symbol(variable);
        } else if (object instanceof GraphName graph) {
            return names.graph(graph) == null ? List.of(graph.getName()) : names.graph(graph);
        } else if (object instanceof PathName path) {
            return names.clause(path);
        }
        return object instanceof Parameter parameter
                ? names.parameter(parameter)
                : object instanceof Definition ? object : null;
    }
}
