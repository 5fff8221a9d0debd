package org.gcore.dsl.scoping;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.PathClause;

/** The names that one place sees. Defining a name changes this scope, and the scopes nested in it. */
final class Scope {
    private final Scope outer;
    private final boolean seesVariables;
    private final Map<String, Symbol> variables = new LinkedHashMap<>();
    private final Map<String, GraphDefinition> graphs = new LinkedHashMap<>();
    private final Map<String, PathClause> paths = new LinkedHashMap<>();

    Scope() {
        this(null, false);
    }

    private Scope(Scope outer, boolean seesVariables) {
        this.outer = outer;
        this.seesVariables = seesVariables;
    }

    Scope nested() {
        return new Scope(this, true);
    }

    /** For a part that sees the graphs and PATH clauses around it, but no variable. */
    Scope closed() {
        return new Scope(this, false);
    }

    void define(Symbol symbol) {
        variables.put(symbol.name(), symbol);
    }

    /** Gives the definition of that name that this very scope had, or null. */
    Definition define(Definition definition) {
        return definition instanceof PathClause clause
                ? paths.put(clause.getName(), clause)
                : graphs.put(definition.getName(), (GraphDefinition) definition);
    }

    /** Null unless this very scope defines it. */
    Symbol ownVariable(String name) {
        return variables.get(name);
    }

    /** The variables of that name, innermost first: an alias may hide one. */
    List<Symbol> variables(String name) {
        return withVariables()
                .map(scope -> scope.variables.get(name))
                .filter(Objects::nonNull)
                .toList();
    }

    Set<String> variableNames() {
        return withVariables()
                .flatMap(scope -> scope.variables.keySet().stream())
                .collect(Collectors.toSet());
    }

    GraphDefinition graph(String name) {
        return all().map(scope -> scope.graphs.get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    Set<String> graphNames() {
        return all().flatMap(scope -> scope.graphs.keySet().stream()).collect(Collectors.toSet());
    }

    Collection<GraphDefinition> ownGraphs() {
        return graphs.values();
    }

    PathClause path(String name) {
        return all().map(scope -> scope.paths.get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    Set<String> pathNames() {
        return all().flatMap(scope -> scope.paths.keySet().stream()).collect(Collectors.toSet());
    }

    private Stream<Scope> all() {
        return Stream.iterate(this, Objects::nonNull, scope -> scope.outer);
    }

    private Stream<Scope> withVariables() {
        return Stream.iterate(this, Objects::nonNull, scope -> scope.seesVariables ? scope.outer : null);
    }
}
