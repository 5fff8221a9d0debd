package org.gcore.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Comprehension;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.Definition;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.GraphDefinition;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.HeadClause;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.ListSource;
import org.gcore.dsl.model.LocalGraph;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.Modifier;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.NodeTest;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.RowSource;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.TableSource;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.model.When;
import org.gcore.dsl.syntax.Repair;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;

/** Walks a query and its clauses, opening the scope that each part sees. */
final class QueryResolver {
    private final Names names;
    private final Report report;
    private final Variables variables;

    QueryResolver(Names names, Report report) {
        this.names = names;
        this.report = report;
        this.variables = new Variables(names, report);
    }

    void query(Query query, Scope outer) {
        Scope scope = outer.nested();
        for (HeadClause clause : query.getClauses()) {
            Scope own = scope.closed();
            if (clause instanceof PathClause path) {
                patterns(path.getPatterns(), own);
                Stream.of(path.getRegex(), path.getWhere(), path.getCost()).forEach(part -> part(part, own));
            } else {
                query(((LocalGraph) clause).getQuery(), own);
            }
            define(clause, scope);
        }
        body(query.getBody(), scope);
    }

    void define(Definition definition, Scope scope) {
        Definition earlier = scope.define(definition);
        if (earlier != null) {
            Region first = Region.of(earlier);
            report.add(
                    Code.DUPLICATE_NAME,
                    Region.of(definition, ModelPackage.Literals.DEFINITION__NAME),
                    "'" + definition.getName() + "' is defined twice",
                    "rename it; the first definition is at " + first.source().name() + ":" + first.line());
        }
    }

    void body(QueryBody body, Scope scope) {
        if (body instanceof GraphName name) {
            GraphDefinition definition = scope.graph(name.getName());
            names.graphs.put(name, definition);
            names.used.add(definition);
            if (definition == null) {
                names.alternatives.put(name, scope.graphNames());
            }
            if (Repair.PROBE.equals(name.getName())) {
                scope.graphNames().forEach(each -> names.probedDefinitions.add(scope.graph(each)));
            }
        } else if (body instanceof NestedQuery nested) {
            query(nested.getQuery(), scope);
        } else if (body instanceof SetOperation operation) {
            body(operation.getLeft(), scope);
            body(operation.getRight(), scope);
        } else if (body instanceof BasicQuery basic) {
            Scope matched = scope.nested();
            if (basic.getFrom() != null) {
                basic.getFrom().getSources().forEach(source -> source(source, matched));
            }
            for (Block block : basic.getMatch() == null
                    ? List.<Block>of()
                    : basic.getMatch().getBlocks()) {
                patterns(block.getPatterns(), matched);
                part(block.getWhere(), matched);
            }
            if (basic.getSelect() != null) {
                select(basic, matched);
            } else {
                construct(basic.getConstruct(), matched, scope);
            }
        }
    }

    private void source(RowSource source, Scope scope) {
        if (source instanceof ListSource members) {
            part(members.getList(), scope);
            variables.declareInFrom(
                    new Symbol(members.getVariable(), Symbol.Kind.COMPUTED), members.getVariable(), scope);
            return;
        }
        TableSource table = (TableSource) source;
        body(table.getTable(), scope);
        List<Select> selects = Syntax.selects(table.getTable());
        List<Symbol> columns = new ArrayList<>();
        for (Item item : selects.isEmpty() ? List.<Item>of() : selects.get(0).getItems()) {
            Var name = Syntax.columnVariable(item);
            Symbol symbol =
                    name != null && selects.size() > 1 ? new Symbol(name, Symbol.Kind.COLUMN) : names.symbol(name);
            columns.add(symbol);
            if (symbol != null) {
                variables.declareInFrom(symbol, name, scope);
            }
        }
        names.columns.put(table, columns);
    }

    /** All of the patterns' variables are declared before any of their expressions is read. */
    private void patterns(List<? extends Pattern> patterns, Scope scope) {
        List<ElementPattern> elements = patterns.stream()
                .flatMap(pattern -> Syntax.elements(pattern).stream())
                .toList();
        elements.forEach(element -> variables.match(element, scope));
        List<PropertyFilter> filters = elements.stream()
                .flatMap(element -> element.getProperties().stream())
                .toList();
        for (PropertyFilter filter : filters) {
            if (filter.getValue() instanceof VariableUse use
                    && scope.variables(use.getVariable().getName()).isEmpty()) {
                variables.declare(use.getVariable(), Symbol.Kind.VALUE, scope);
            }
        }
        elements.forEach(element -> part(element, scope));
        for (Pattern pattern : patterns) {
            if (pattern instanceof MatchPattern matched) {
                body(matched.getOn(), scope.closed());
            }
        }
    }

    private void select(BasicQuery query, Scope matched) {
        Scope scope = matched.nested();
        List<Item> items = query.getSelect().getItems();
        for (Item key : query.getGroupBy()) {
            Var name = Syntax.variable(key.getValue());
            Optional<Var> alias = items.stream()
                    .map(Item::getAlias)
                    .filter(each ->
                            name != null && each != null && each.getName().equals(name.getName()))
                    .findFirst();
            if (alias.isPresent() && scope.variables(name.getName()).isEmpty()) {
                names.variables.put(name, new Symbol(alias.get(), Symbol.Kind.COMPUTED));
            }
            item(key, scope);
        }
        items.forEach(item -> item(item, scope));
        query.getHaving().forEach(condition -> part(condition, scope));
        query.getOrderBy().forEach(key -> part(key, scope));
    }

    private void item(Item item, Scope scope) {
        part(item.getValue(), scope);
        if (item.getAlias() != null) {
            variables.declare(item.getAlias(), Symbol.Kind.COMPUTED, scope);
        }
    }

    private void construct(Construct construct, Scope matched, Scope enclosing) {
        Scope built = matched.nested();
        Syntax.elements(construct).forEach(element -> variables.construct(element, matched, built));
        for (ConstructItem item : construct.getItems()) {
            body(item.getGraph(), enclosing);
            Syntax.elements(item).forEach(element -> part(element, matched));
            for (Modifier modifier : item.getModifiers()) {
                if (modifier instanceof Edit edit) {
                    variables.use(edit.getVariable(), built);
                }
                part(modifier, modifier instanceof When ? built : matched);
            }
        }
    }

    /** An expression, a regex, or anything that holds them. Variables that are resolved already stay as they are. */
    private void part(EObject part, Scope scope) {
        if (part instanceof VariableUse use) {
            variables.use(use.getVariable(), scope);

        } else if (part instanceof Query subquery) {
            query(subquery, scope);
        } else if (part instanceof PatternExpression pattern) {
            patterns(List.of(pattern), scope.nested());
        } else if (part instanceof Comprehension comprehension) {
            part(comprehension.getList(), scope);
            Scope inner = scope.nested();
            variables.declare(comprehension.getVariable(), Symbol.Kind.COMPUTED, inner);
            part(comprehension.getWhere(), inner);
            part(comprehension.getValue(), inner);
        } else if (part instanceof NodeTest test) {
            Scope inner = scope.nested();
            if (test.getVariable() != null) {
                variables.declare(test.getVariable(), Symbol.Kind.NODE, inner);
            }
            part(test.getWhere(), inner);
        } else if (part instanceof PathName name) {
            pathName(name, scope);
        } else if (part != null) {
            part.eContents().forEach(child -> part(child, scope));
        }
    }

    private void pathName(PathName name, Scope scope) {
        PathClause clause = scope.path(name.getName());
        if (Repair.PROBE.equals(name.getName())) {
            scope.pathNames().forEach(each -> names.probedDefinitions.add(scope.path(each)));
        }
        if (clause == null) {
            report.suggest(
                    Code.UNKNOWN_PATH,
                    Region.of(name),
                    "unknown PATH clause '" + name.getName() + "'",
                    new UnknownName(
                                    name.getName(),
                                    Region.of(name, ModelPackage.Literals.PATH_NAME__NAME),
                                    TokenText::asName)
                            .hint(
                                    scope.pathNames(),
                                    "PATH clauses here",
                                    "define it before its use: PATH " + name.getName() + " = (x)-[e]->(y)"));
        } else {
            names.paths.put(name, clause);
            names.used.add(clause);
        }
    }
}
