package org.gcore.tests.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.model.Bounds;
import org.gcore.dsl.model.EdgePattern;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.NodeTest;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Quantifier;
import org.gcore.dsl.model.Regex;
import org.gcore.dsl.model.RegexEdge;
import org.gcore.dsl.model.RegexGroup;
import org.gcore.dsl.model.RegexIntersection;
import org.gcore.dsl.model.RegexInverse;
import org.gcore.dsl.model.RegexPlus;
import org.gcore.dsl.model.RegexSequence;
import org.gcore.dsl.model.RegexStar;
import org.gcore.dsl.model.RegexUnion;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.Syntax;

/** The walks of a regex, by structural recursion over sets of walks. After each operation only those stay that can matter. */
final class Paths {
    private static final int LONGEST = 6;

    private final PathPattern pattern;
    private final Data graph;
    private final Map<Object, List<Data.Walk>> known = new HashMap<>();
    private UnaryOperator<List<Data.Walk>> prune;

    Paths(PathPattern pattern, Data graph) {
        this.pattern = pattern;
        this.graph = graph;
    }

    /** A search may meet a cost that is an error, although other patterns leave no row. */
    void checkCosts(Context at) {
        prune = walks -> walks;
        Syntax.all(pattern, PathName.class).forEach(name -> checkCosts(name, at));
    }

    private void checkCosts(PathName name, Context at) {
        Context.Clause clause = at.clauses().get(name.getName());
        Syntax.all(clause.syntax(), PathName.class).forEach(inner -> checkCosts(inner, clause.context()));
        if (clause.syntax().getCost() != null) {
            of(name, at, false);
        }
    }

    static int count(PathPattern path) {
        return path.getQuantifier() == null || path.getQuantifier().getCount() == null
                ? 1
                : path.getQuantifier().getCount();
    }

    boolean spells(Data.Walk walk, Context row) {
        if (pattern.getRegex() == null) {
            return true;
        } else if (pattern.isLeft() == pattern.isRight()) {
            throw new Undefined("which way a stored path is spelt");
        }
        prune = walks -> best(
                walks.stream()
                        .filter(part -> Collections.indexOfSubList(walk.edges(), part.edges()) >= 0
                                || Collections.indexOfSubList(walk.reversed().edges(), part.edges()) >= 0)
                        .toList(),
                Integer.MAX_VALUE,
                Scalars::key);
        return of(pattern.getRegex(), row, false).stream().anyMatch(each -> Scalars.equal(each, walk));
    }

    List<Data.Walk> between(Data.Ref left, Data.Ref right, boolean cycle, Context row) {
        boolean leftwards = pattern.isLeft() && !pattern.isRight();
        Predicate<Data.Walk> fits = walk -> walk.first().equals(leftwards ? right : left)
                && walk.last().equals(leftwards ? left : right)
                && !(cycle && walk.edges().isEmpty());
        Quantifier quantifier = pattern.getQuantifier();
        if (quantifier != null && quantifier.isAllShortest()) {
            return cheapest(
                    all("all shortest", row, walks -> cheapest(best(walks, Integer.MAX_VALUE, Scalars::key), true))
                            .filter(fits)
                            .toList(),
                    false);
        } else if (quantifier != null && quantifier.isSimple()) {
            return all(
                            "simple",
                            row,
                            walks -> best(
                                    walks.stream().filter(Paths::isSimple).toList(), Integer.MAX_VALUE, Scalars::key))
                    .filter(fits)
                    .toList();
        } else if (quantifier != null && quantifier.isAll()) {
            List<Data.Walk> found = all(
                            "all", row, walks -> best(walks, Integer.MAX_VALUE, walk -> Set.copyOf(walk.edges())))
                    .filter(fits)
                    .toList();
            return found.stream()
                    .limit(1)
                    .map(cheapest -> new Data.Walk(
                            found.stream()
                                    .flatMap(walk -> walk.nodes().stream())
                                    .toList(),
                            found.stream()
                                    .flatMap(walk -> walk.edges().stream())
                                    .toList(),
                            cheapest.cost()))
                    .toList();
        } else if (quantifier == null || !quantifier.isDisjunct()) {
            // Two more: the walk with no edge may not count, and the next one may tie with the last.
            int count = count(pattern);
            List<Data.Walk> walks = all("shortest", row, found -> best(found, count + 2, Scalars::key))
                    .filter(fits)
                    .toList();
            if (Undefined.tiesAreOpen()
                    && pattern.getVariable() != null
                    && walks.size() > count
                    && Scalars.equal(
                            walks.get(count - 1).cost(), walks.get(count).cost())) {
                throw new Undefined("which of two equally cheap walks");
            }
            return walks.stream().limit(count).toList();
        }
        return disjunct(fits, row);
    }

    private List<Data.Walk> disjunct(Predicate<Data.Walk> fits, Context row) {
        List<Data.Walk> found = new ArrayList<>();
        for (int i = 0; i < count(pattern); i++) {
            Set<Data.Ref> used =
                    found.stream().flatMap(walk -> walk.edges().stream()).collect(Collectors.toSet());
            all(
                            used,
                            row,
                            walks -> best(
                                    walks.stream()
                                            .filter(walk -> Collections.disjoint(walk.edges(), used))
                                            .toList(),
                                    2,
                                    Scalars::key))
                    .filter(fits)
                    .filter(walk -> !found.contains(walk))
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
    }

    /** For each pair of ends, all that cost least. {@code apart} keeps the walk with no edge beside those with one. */
    private static List<Data.Walk> cheapest(List<Data.Walk> walks, boolean apart) {
        Function<Data.Walk, Object> ends = walk -> List.of(
                walk.first().key(), walk.last().key(), apart && walk.edges().isEmpty());
        Map<Object, Double> least = walks.stream()
                .collect(Collectors.toMap(ends, walk -> walk.cost().doubleValue(), Math::min));
        if (walks.stream()
                .anyMatch(walk -> !walk.edges().isEmpty() && walk.cost().doubleValue() == 0)) {
            throw new Undefined("a step of no cost");
        }
        return walks.stream()
                .filter(walk -> walk.cost().doubleValue() == least.get(ends.apply(walk)))
                .toList();
    }

    /** Neither side may drop a walk that the other could want, so both must have few. */
    private List<Data.Walk> both(RegexIntersection both, Context row, boolean eitherWay) {
        UnaryOperator<List<Data.Walk>> outer = prune;
        prune = walks -> {
            walks.forEach(walk -> Undefined.step());
            if (walks.stream().anyMatch(walk -> walk.edges().size() > LONGEST)) {
                throw new Undefined("too much for brute force");
            }
            return best(walks, Integer.MAX_VALUE, Scalars::key);
        };
        boolean rightLeads = !hasClause(both.getLeft(), row) && hasClause(both.getRight(), row);
        List<Data.Walk> leaders = of(rightLeads ? both.getRight() : both.getLeft(), row, eitherWay);
        Set<Object> others = of(rightLeads ? both.getLeft() : both.getRight(), row, eitherWay).stream()
                .map(Scalars::key)
                .collect(Collectors.toSet());
        prune = outer;
        return prune.apply(leaders.stream()
                .filter(walk -> others.contains(Scalars.key(walk)))
                .toList());
    }

    private static boolean hasClause(Regex regex, Context row) {
        return Syntax.all(regex, PathName.class).stream()
                .map(name -> row.clauses().get(name.getName()))
                .anyMatch(clause -> clause.syntax().getRegex() == null
                        || hasClause(clause.syntax().getRegex(), clause.context()));
    }

    private Stream<Data.Walk> all(Object question, Context row, UnaryOperator<List<Data.Walk>> kept) {
        prune = kept;
        List<Object> read = Syntax.all(pattern, Var.class).stream()
                .map(use -> row.row().get(use.getName()))
                .toList();
        return known
                .computeIfAbsent(
                        List.of(question, read),
                        absent -> of(pattern.getRegex(), row, pattern.isLeft() == pattern.isRight()))
                .stream();
    }

    private static boolean isSimple(Data.Walk walk) {
        List<Data.Ref> inner = walk.nodes()
                .subList(walk.first().equals(walk.last()) ? 1 : 0, walk.nodes().size());
        return Set.copyOf(inner).size() == inner.size();
    }

    /** For each pair of ends, the best few that differ in the given way, best first. */
    private List<Data.Walk> best(List<Data.Walk> walks, int few, Function<Data.Walk, Object> identity) {
        Map<Object, List<Data.Walk>> byEnds = walks.stream()
                .collect(Collectors.groupingBy(
                        walk -> List.of(walk.first().key(), walk.last().key()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byEnds.values().stream()
                .flatMap(some -> {
                    Set<Object> seen = new HashSet<>();
                    return some.stream()
                            .sorted(this::compare)
                            .filter(walk -> seen.add(identity.apply(walk)))
                            .limit(few);
                })
                .toList();
    }

    private int compare(Data.Walk a, Data.Walk b) {
        int order = Scalars.order(a.cost(), b.cost());
        order = order != 0 ? order : a.edges().size() - b.edges().size();
        for (int i = 0; order == 0 && i < a.edges().size(); i++) {
            Data.Ref x = a.edges().get(i);
            Data.Ref y = b.edges().get(i);
            Quantifier quantifier = pattern.getQuantifier();
            boolean chooses =
                    !pattern.isStored() && (quantifier == null ? pattern.getVariable() != null : !quantifier.isAll());
            order = chooses
                    ? Scalars.order(x, y)
                    : x.key().toString().compareTo(y.key().toString());
        }
        return order;
    }

    private List<Data.Walk> of(Regex regex, Context row, boolean eitherWay) {
        if (regex == null) {
            return repeat(steps(edges(edge -> true), eitherWay), 0, null);
        } else if (regex instanceof RegexEdge it) {
            return steps(
                    edges(edge -> it.getLabel() == null
                            || Expressions.hasLabels(edge, List.of(it.getLabel())) != it.isNegated()),
                    eitherWay);
        } else if (regex instanceof RegexIntersection it) {
            return both(it, row, eitherWay);
        } else if (regex instanceof NodeTest it) {
            return stays().stream()
                    .filter(stay -> Expressions.hasLabels(stay.first(), it.getLabels())
                            && Expressions.holds(
                                    it.getWhere(),
                                    it.getVariable() == null
                                            ? row
                                            : row.bind(it.getVariable().getName(), stay.first())))
                    .toList();
        } else if (regex instanceof PathName it) {
            Context.Clause clause = row.clauses().get(it.getName());
            Context inside = clause.context().withGraph("", graph);
            return clause.syntax().getRegex() == null
                    ? steps(segments(clause.syntax(), inside), eitherWay)
                    : of(clause.syntax().getRegex(), inside, eitherWay);
        }
        List<List<Data.Walk>> parts = regex.eContents().stream()
                .filter(Regex.class::isInstance)
                .map(part -> of((Regex) part, row, eitherWay))
                .toList();
        if (regex instanceof RegexUnion) {
            return prune.apply(Scalars.concat(parts.get(0), parts.get(1)));
        } else if (regex instanceof RegexSequence) {
            return sequence(parts.get(0), parts.get(1));
        } else if (regex instanceof RegexInverse it) {
            // Ties are broken from the first edge on, so the walks must not be chosen before they are turned.
            UnaryOperator<List<Data.Walk>> forwards = prune;
            prune = walks -> turned(forwards.apply(turned(walks)));
            List<Data.Walk> walks = turned(of(it.getOperand(), row, eitherWay));
            prune = forwards;
            return walks;
        } else if (regex instanceof RegexStar it) {
            Bounds bounds = it.getBounds();
            return repeat(
                    parts.get(0),
                    bounds == null || bounds.getMin() == null
                            ? 0
                            : bounds.getMin().getCount(),
                    bounds == null ? null : Syntax.count(bounds.getMax()));
        }
        return regex instanceof RegexGroup
                ? parts.get(0)
                : regex instanceof RegexPlus ? repeat(parts.get(0), 1, null) : repeat(parts.get(0), 0, 1);
    }

    private static List<Data.Walk> turned(List<Data.Walk> walks) {
        return walks.stream().map(Data.Walk::reversed).toList();
    }

    private List<Data.Walk> steps(List<Data.Walk> steps, boolean eitherWay) {
        return prune.apply(eitherWay ? Scalars.concat(steps, turned(steps)) : steps);
    }

    private List<Data.Walk> edges(Predicate<Data.Ref> wanted) {
        return graph.all("edge").stream()
                .filter(wanted)
                .map(edge -> new Data.Walk(edge.walk().nodes(), List.of(edge), 1L))
                .toList();
    }

    private List<Data.Walk> stays() {
        return graph.all("node").stream()
                .map(node -> new Data.Walk(List.of(node), List.of(), 0L))
                .toList();
    }

    private List<Data.Walk> segments(PathClause clause, Context inside) {
        MatchPattern first = clause.getPatterns().get(0);
        return new Matches(clause.getPatterns(), clause.getWhere(), any -> graph, Set.of())
                .extend(inside).stream()
                        .map(row -> {
                            Data.Walk walk = new Data.Walk(
                                    List.of((Data.Ref) row.row()
                                            .get(Matches.name(first.getNodes().get(0)))),
                                    List.of(),
                                    0L);
                            for (Link link : first.getLinks()) {
                                Object value = row.row().get(Matches.name(link));
                                Data.Walk part = !(value instanceof Data.Ref ref)
                                        ? (Data.Walk) value
                                        : link instanceof EdgePattern
                                                ? new Data.Walk(ref.walk().nodes(), List.of(ref), 1L)
                                                : ref.walk();
                                boolean against = link.isLeft() && !link.isRight()
                                        || !part.first().equals(walk.last());
                                walk = walk.then(against ? part.reversed() : part);
                            }
                            Number cost = clause.getCost() == null
                                    ? 1L
                                    : Undefined.unless(Number.class, Expressions.value(clause.getCost(), row));
                            if (cost.doubleValue() < 0) {
                                throw new Undefined("a negative cost");
                            }
                            return new Data.Walk(walk.nodes(), walk.edges(), cost);
                        })
                        .toList();
    }

    private List<Data.Walk> sequence(List<Data.Walk> firsts, List<Data.Walk> seconds) {
        Map<Data.Ref, List<Data.Walk>> byStart = seconds.stream().collect(Collectors.groupingBy(Data.Walk::first));
        return prune.apply(firsts.stream()
                .flatMap(first ->
                        byStart.getOrDefault(first.last(), List.of()).stream().map(first::then))
                .toList());
    }

    private List<Data.Walk> repeat(List<Data.Walk> part, int min, Integer max) {
        List<Data.Walk> walks = stays();
        for (int taken = 0; max == null || taken < max; taken++) {
            List<Data.Walk> longer = sequence(walks, part);
            longer = taken < min ? longer : prune.apply(Scalars.concat(walks, longer));
            if (taken >= min && longer.equals(walks)) {
                break;
            }
            walks = longer;
        }
        return walks;
    }
}
