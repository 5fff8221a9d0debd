package org.gcore.tests.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.EdgePattern;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.syntax.Syntax;

/** One block: tries every object for each position from left to right, and tests filters and conditions last. */
final class Matches {
    private record Place(ElementPattern element, NodePattern before, NodePattern after, Data graph) {}

    private final List<Place> places = new ArrayList<>();
    /** The filters that name a new variable, each the first that does. */
    private final Map<PropertyFilter, String> binders = new HashMap<>();

    private final Set<Object> variables = new HashSet<>();
    private final Expression where;

    Matches(List<? extends Pattern> patterns, Expression where, Function<Pattern, Data> graphs, Set<Object> bound) {
        this.where = where;
        for (Pattern pattern : patterns) {
            Data graph = graphs.apply(pattern);
            for (int i = 0; i < pattern.getNodes().size(); i++) {
                places.add(new Place(pattern.getNodes().get(i), null, null, graph));
                if (i > 0) {
                    places.add(new Place(
                            pattern.getLinks().get(i - 1),
                            pattern.getNodes().get(i - 1),
                            pattern.getNodes().get(i),
                            graph));
                }
            }
        }
        for (Place place : places) {
            variables.add(name(place.element));
            if (place.element instanceof PathPattern path && path.getCost() != null) {
                variables.add(path.getCost().getName());
            }
        }
        places.stream().flatMap(place -> place.element.getProperties().stream()).forEach(filter -> {
            if (filter.getValue() instanceof VariableUse use
                    && !bound.contains(use.getVariable().getName())
                    && variables.add(use.getVariable().getName())) {
                binders.put(filter, use.getVariable().getName());
            }
        });
        variables.removeAll(bound);
    }

    static Object name(ElementPattern element) {
        return element.getVariable() == null ? element : element.getVariable().getName();
    }

    static List<Context> rows(Match match, Context outer, boolean forConstruct) {
        Context start = outer.over(null);
        List<Context> rows = List.of(start);
        Set<Object> bound = new HashSet<>(outer.row().keySet());
        for (Block block : match == null ? List.<Block>of() : match.getBlocks()) {
            Matches matches = new Matches(
                    block.getPatterns(),
                    block.getWhere(),
                    pattern -> ((MatchPattern) pattern).getOn() == null
                            ? outer.graphs().get("")
                            : Evaluator.graph(((MatchPattern) pattern).getOn(), outer.closed()),
                    bound);
            if (block == match.getBlocks().get(0)) {
                bound.addAll(matches.variables);
                rows = matches.extend(start).stream()
                        .filter(row -> !match.isDifferentNodes() || matches.differ(NodePattern.class, row))
                        .filter(row -> !match.isDifferentEdges() || matches.differ(EdgePattern.class, row))
                        .map(row -> forConstruct && match.getBlocks().size() > 1
                                ? row.bind(Context.UNCOUNTED, true)
                                : counted(row))
                        .toList();
            } else {
                rows = each(rows, matches::optionally);
            }
        }
        return match == null ? List.of(counted(start)) : rows;
    }

    private static Context counted(Context row) {
        Context copy = row.bind(Context.UNCOUNTED, true);
        copy.row().remove(Context.UNCOUNTED);
        return copy;
    }

    private Stream<Context> optionally(Context row) {
        List<Context> found = extend(row);
        Context unmatched = row;
        for (Object variable : variables) {
            unmatched = unmatched.bind(variable, null);
        }
        return found.isEmpty() ? Stream.of(unmatched) : found.stream().map(Matches::counted);
    }

    static boolean exists(Pattern pattern, Context at) {
        List<Object> bound = Syntax.elements(pattern).stream()
                .map(Matches::name)
                .filter(at.row()::containsKey)
                .map(at.row()::get)
                .toList();
        if (pattern.getLinks().isEmpty()
                && !bound.isEmpty()
                && pattern.getNodes().get(0).getProperties().isEmpty()) {
            return bound.get(0) != null
                    && Expressions.hasLabels(
                            bound.get(0), pattern.getNodes().get(0).getLabels());
        }
        Data graph = bound.isEmpty() || !(bound.get(0) instanceof Data.Ref ref)
                ? at.graphs().get("")
                : ref.graph();
        return !new Matches(List.of(pattern), null, any -> graph, at.row().keySet())
                .extend(at)
                .isEmpty();
    }

    private boolean differ(Class<?> kind, Context row) {
        List<Object> objects = places.stream()
                .map(Place::element)
                .filter(kind::isInstance)
                .map(Matches::name)
                .distinct()
                .map(row.row()::get)
                .toList();
        return Scalars.distinct(objects).size() == objects.size();
    }

    private static List<Context> each(List<Context> rows, Function<Context, Stream<Context>> step) {
        return rows.stream().flatMap(step).toList();
    }

    List<Context> extend(Context start) {
        List<Context> rows = List.of(start);
        for (Place place : places) {
            if (!(place.element instanceof PathPattern path) || path.isStored()) {
                rows = each(rows, row -> take(place, row));
            }
        }
        for (Place place : places) {
            for (PropertyFilter filter : place.element.getProperties()) {
                if (binders.containsKey(filter)) {
                    rows = each(rows, row -> {
                        List<Object> values = at(place, row).values(filter.getKey());
                        return values.isEmpty()
                                ? Stream.of(row.bind(binders.get(filter), null))
                                : values.stream().map(value -> row.bind(binders.get(filter), value));
                    });
                }
            }
        }
        for (Place place : places) {
            if (place.element instanceof PathPattern path) {
                Paths paths = new Paths(path, place.graph);
                paths.checkCosts(start);
                rows = each(
                        rows,
                        row -> path.isStored()
                                ? stored(place, row)
                                : paths
                                        .between(
                                                node(place.before, place, row),
                                                node(place.after, place, row),
                                                name(place.before).equals(name(place.after)),
                                                row)
                                        .stream()
                                        .map(walk -> withCost(path, row.bind(name(path), walk), walk.cost())));
            }
        }
        return rows.stream()
                .filter(row -> Expressions.holds(where, row) & places.stream().allMatch(place -> passes(place, row)))
                .toList();
    }

    private static Context withCost(PathPattern path, Context row, Number cost) {
        return path.getCost() == null ? row : row.bind(path.getCost().getName(), cost);
    }

    private Stream<Context> stored(Place place, Context row) {
        PathPattern path = (PathPattern) place.element;
        Data.Ref own = at(place, row);
        if (path.getQuantifier() != null && !path.getQuantifier().isAll()) {
            List<Integer> rivals = place.graph.all("path").stream()
                    .filter(other -> fits(place, other, row) && passes(place, row.bind(name(path), other)))
                    .map(other -> other.thing().edges().size())
                    .toList();
            int length = own.thing().edges().size();
            if (rivals.stream().filter(other -> other < length).count() >= Paths.count(path)) {
                return Stream.empty();
            } else if (!path.getQuantifier().isAllShortest()
                    && rivals.stream().filter(other -> other <= length).count() > Paths.count(path)) {
                throw new Undefined("a tie between stored paths");
            }
        }
        return Stream.of(withCost(path, row, own.walk().cost()));
    }

    private boolean passes(Place place, Context row) {
        return place.element.getProperties().stream()
                .allMatch(filter -> binders.containsKey(filter)
                        || Scalars.isIn(
                                Expressions.value(filter.getValue(), row),
                                at(place, row).values(filter.getKey())));
    }

    /** The object of the position, read in the pattern's own graph. */
    private static Data.Ref at(Place place, Context row) {
        return node(place.element, place, row);
    }

    private static Data.Ref node(ElementPattern element, Place place, Context row) {
        return place.graph.ref(((Data.Ref) row.row().get(name(element))).key());
    }

    private static Stream<Context> take(Place place, Context row) {
        Object name = name(place.element);
        boolean bound = row.row().containsKey(name);
        return place
                .graph
                .all(
                        place.element instanceof NodePattern
                                ? "node"
                                : place.element instanceof EdgePattern ? "edge" : "path")
                .stream()
                .filter(object -> (!bound || Scalars.equal(object, row.row().get(name))) && fits(place, object, row))
                .map(object -> bound ? row : row.bind(name, object));
    }

    private static boolean fits(Place place, Data.Ref object, Context row) {
        Undefined.step();
        if (!Expressions.hasLabels(object, place.element.getLabels())) {
            return false;
        } else if (place.element instanceof Link link) {
            Data.Walk walk = object.walk();
            List<Data.Ref> ends = List.of(node(place.before, place, row), node(place.after, place, row));
            boolean rightwards = (link.isRight() || !link.isLeft()) && ends.equals(List.of(walk.first(), walk.last()));
            boolean leftwards = (link.isLeft() || !link.isRight()) && ends.equals(List.of(walk.last(), walk.first()));
            return (rightwards || leftwards)
                    && (!(link instanceof PathPattern path) || new Paths(path, place.graph).spells(walk, row));
        }
        return true;
    }
}
