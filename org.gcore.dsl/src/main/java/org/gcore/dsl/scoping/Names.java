package org.gcore.dsl.scoping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.Import;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.Regex;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.TableSource;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.Repair;
import org.gcore.dsl.syntax.Syntax;

/**
 * What each name of a file and its imports refers to. Validation, the planner and the editors all ask here; only
 * {@link Resolver} and its helpers write. A name that did not resolve has no entry.
 */
public final class Names {
    final Map<Var, Symbol> variables = new HashMap<>();
    final Map<GraphName, GraphDefinition> graphs = new HashMap<>();
    final Map<GraphName, Set<String>> alternatives = new HashMap<>();
    final Map<PathName, PathClause> paths = new HashMap<>();
    final Map<Statement, GraphName> defaultGraphs = new HashMap<>();
    final Map<Parameter, String> parameters = new HashMap<>();
    final Map<Import, SourceFile> imports = new HashMap<>();
    final Map<String, TypeDeclaration> types = new LinkedHashMap<>();
    final Map<TableSource, List<Symbol>> columns = new HashMap<>();
    final Set<Definition> used = new HashSet<>();
    final List<SourceFile> files = new ArrayList<>();
    final List<LoadGraph> loads = new ArrayList<>();

    final List<Symbol> probedVariables = new ArrayList<>();
    final List<Definition> probedDefinitions = new ArrayList<>();

    /** The variables in scope where a variable is named {@link Repair#PROBE}. */
    public List<Symbol> variablesAtProbe() {
        return probedVariables;
    }

    /** The graphs, or the PATH clauses, in scope where one is named {@link Repair#PROBE}. */
    public List<Definition> definitionsAtProbe() {
        return probedDefinitions;
    }

    public Symbol symbol(Var variable) {
        return variables.get(variable);
    }

    public boolean declares(Var variable) {
        return symbol(variable) != null && symbol(variable).declaration() == variable;
    }

    /** The variables that a part of the model names. */
    public Set<Symbol> symbolsIn(EObject part) {
        return Syntax.all(part, Var.class).stream()
                .map(variables::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The variable of each column; null for one that has none. */
    public List<Symbol> columns(TableSource source) {
        return columns.get(source);
    }

    /** Null for a graph that is supplied from outside. */
    public GraphDefinition graph(GraphName name) {
        return graphs.get(name);
    }

    /** Null if the file cannot be used. */
    public SourceFile imported(Import statement) {
        return imports.get(statement);
    }

    public PathClause clause(PathName name) {
        return paths.get(name);
    }

    /** The PATH clauses with a pattern that a regex steps along, also through those that name a regex. */
    public List<PathName> steps(Regex regex) {
        if (regex instanceof PathName name) {
            return clause(name).getRegex() == null
                    ? List.of(name)
                    : steps(clause(name).getRegex());
        }
        return regex.eContents().stream()
                .flatMap(part -> part instanceof Regex inner ? steps(inner).stream() : Stream.empty())
                .distinct()
                .toList();
    }

    /** The name in the USE that is in force, or null. */
    public GraphName defaultGraph(EObject part) {
        return defaultGraphs.get(Syntax.statement(part));
    }

    /** Whether some pattern of the files has no ON and no USE, and so reads the default graph of a run. */
    public boolean readsDefaultGraph() {
        return files.stream()
                .flatMap(file -> Syntax.all(file, MatchPattern.class).stream())
                .anyMatch(pattern -> pattern.getOn() == null && defaultGraph(pattern) == null);
    }

    /** The parameter's name, or its number as text. */
    public String parameter(Parameter parameter) {
        return parameters.get(parameter);
    }

    public boolean isUsed(Definition definition) {
        return used.contains(definition);
    }

    /** The file and all that it imports, each after its own imports. */
    public List<SourceFile> files() {
        return files;
    }

    /** For a graph that is supplied from outside: the defined graphs that could have been named in its place. */
    public Set<String> graphsSeenBy(GraphName name) {
        return alternatives.get(name);
    }

    public List<LoadGraph> loads() {
        return loads;
    }

    /** The GRAPH TYPE of each input graph that has one, by the graph's name; null names the default graph of a run. */
    public Map<String, TypeDeclaration> types() {
        return types;
    }

    /** The graph that a GRAPH TYPE describes; null for the default graph of a run. */
    public GraphName typedGraph(TypeDeclaration type) {
        return type.getGraph() == null ? defaultGraph(type) : type.getGraph();
    }

    /** Whether the pattern is {@code (x:L)} or {@code (x {k = v})} on a bound x, which may be of any kind. */
    public boolean isTestOfVariable(Pattern pattern) {
        Var variable = pattern.getNodes().get(0).getVariable();
        return pattern instanceof PatternExpression
                && pattern.getLinks().isEmpty()
                && variable != null
                && !declares(variable);
    }

    /** The first variable of a pattern that is bound outside it, whose graph it reads as a condition; or null. */
    public Symbol firstBound(Pattern pattern) {
        return Syntax.elements(pattern).stream()
                .map(element -> variables.get(element.getVariable()))
                .filter(symbol -> symbol != null && !symbol.isDeclaredIn(pattern))
                .findFirst()
                .orElse(null);
    }
}
