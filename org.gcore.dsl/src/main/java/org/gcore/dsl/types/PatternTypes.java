package org.gcore.dsl.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.Regex;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Repair;
import org.gcore.dsl.syntax.Syntax;

/**
 * What the parts of a block's patterns can be. Each starts as any object of its kind, and is narrowed by its labels and by its
 * neighbours until nothing changes. A link that would leave nothing is noted and left out, so that the rest still gets help.
 */
public final class PatternTypes {
    /** A variable in one graph, or a part with no name. */
    private static final class Slot {
        final List<Connection> links = new ArrayList<>();
        ObjectTypes types;

        Slot(ObjectTypes types) {
            this.types = types;
        }
    }

    private record Connection(Link link, Slot left, Slot own, Slot right, GraphType graph) {}

    /** What a link leaves of its left node, itself and its right node. */
    private record Fit(ObjectTypes left, ObjectTypes own, ObjectTypes right) {
        boolean isEmpty() {
            return left.isEmpty() || right.isEmpty();
        }

        Fit or(Fit other) {
            return new Fit(left.or(other.left), own.or(other.own), right.or(other.right));
        }
    }

    /** A link that cannot join what its two nodes can be; {@code fitsTurned} if it could the other way round. */
    public record Misfit(ObjectTypes left, ObjectTypes right, boolean fitsTurned) {}

    private final GraphTypes types;
    private final EObject block;
    private final Map<ElementPattern, Slot> slots = new HashMap<>();
    private final Map<List<Object>, Slot> named = new HashMap<>();
    private final Map<GraphType, RegexTypes> regexes = new HashMap<>();
    private final Map<Link, Misfit> misfits = new HashMap<>();
    private final Set<ElementPattern> mislabelled = new HashSet<>();

    /** {@code block} is a block of MATCH, a PATH clause, or a pattern that is a condition. */
    PatternTypes(GraphTypes types, EObject block) {
        this.types = types;
        this.block = block;
    }

    public Optional<Misfit> misfit(Link link) {
        return Optional.ofNullable(misfits.get(link));
    }

    /** Whether its labels rule out all that it could be without them. */
    public boolean isMislabelled(ElementPattern element) {
        return mislabelled.contains(element);
    }

    ObjectTypes of(ElementPattern element) {
        Slot slot = slots.get(element);
        return slot == null ? types.readBy(element).of(Origins.kind(element)) : slot.types;
    }

    void solve() {
        List<Pattern> patterns = (block instanceof Pattern own ? List.<EObject>of(own) : block.eContents())
                .stream()
                        .filter(part -> part == block || part instanceof MatchPattern)
                        .map(Pattern.class::cast)
                        .filter(pattern ->
                                types.readBy(pattern.getNodes().get(0)).isComplete())
                        .toList();
        patterns.forEach(pattern -> Syntax.elements(pattern).forEach(this::label));
        Expression where = block instanceof Block matched
                ? matched.getWhere()
                : block instanceof PathClause clause ? clause.getWhere() : null;
        Syntax.conjuncts(where).forEach(condition -> labelTest(Syntax.bare(condition)));
        for (Pattern pattern : patterns) {
            for (int i = 0; i < pattern.getLinks().size(); i++) {
                Link link = pattern.getLinks().get(i);
                connect(new Connection(
                        link,
                        slots.get(pattern.getNodes().get(i)),
                        slots.get(link),
                        slots.get(pattern.getNodes().get(i + 1)),
                        types.readBy(link)));
            }
        }
    }

    private void label(ElementPattern element) {
        Symbol symbol = types.names.symbol(element.getVariable());
        GraphType graph = types.readBy(element);
        ObjectTypes any = graph.of(Origins.kind(element));
        Slot slot = new Slot(any);
        if (symbol != null) {
            if (!symbol.isDeclaredIn(block) && types.readBy(symbol.declaration()) == graph) {
                slot.types = types.candidates(symbol.declaration());
            }
            slot = Objects.requireNonNullElse(named.putIfAbsent(List.of(symbol, graph), slot), slot);
        }
        slots.put(element, slot);
        ObjectTypes fitting = slot.types.fitting(Repair.withoutProbe(Syntax.choices(element.getLabels())));
        if (fitting.isEmpty() && !slot.types.isEmpty()) {
            mislabelled.add(element);
        }
        slot.types = fitting;
    }

    private void labelTest(Expression condition) {
        if (condition instanceof LabelTest test && types.names.symbol(Syntax.variable(test.getOperand())) != null) {
            Slot slot = named.get(List.of(types.names.symbol(Syntax.variable(test.getOperand())), types.readBy(test)));
            ObjectTypes fitting = slot == null
                    ? ObjectTypes.NONE
                    : slot.types.fitting(Repair.withoutProbe(Syntax.choices(test.getLabels())));
            if (!fitting.isEmpty()) {
                slot.types = fitting;
            }
        }
    }

    private void connect(Connection added) {
        if (added.left.types.isEmpty()
                || added.right.types.isEmpty()
                || isObject(added.link) && added.own.types.isEmpty()) {
            return;
        }
        Stream.of(added.left, added.own, added.right).forEach(slot -> slot.links.add(added));
        for (Set<Connection> open = new LinkedHashSet<>(List.of(added)); !open.isEmpty(); ) {
            Connection next = open.iterator().next();
            open.remove(next);
            Fit fit = fit(next, next.link.isRight(), next.link.isLeft());
            if (fit.isEmpty()) {
                boolean turns = next == added
                        && !fit(next, next.link.isLeft(), next.link.isRight()).isEmpty();
                misfits.put(added.link, new Misfit(added.left.types, added.right.types, turns));
                Stream.of(added.left, added.own, added.right).forEach(slot -> slot.links.remove(added));
                return;
            }
            narrow(next.left, fit.left, open);
            narrow(next.own, fit.own, open);
            narrow(next.right, fit.right, open);
        }
    }

    private static void narrow(Slot slot, ObjectTypes allowed, Set<Connection> open) {
        if (!allowed.all().containsAll(slot.types.all())) {
            slot.types = slot.types.and(allowed);
            open.addAll(slot.links);
        }
    }

    private static boolean isObject(Link link) {
        return !(link instanceof PathPattern path) || path.isStored();
    }

    /** With both arrowheads or with none, a link goes either way. */
    private Fit fit(Connection link, boolean rightwards, boolean leftwards) {
        if (!isObject(link.link)) {
            RegexTypes walks = regexes.computeIfAbsent(link.graph, graph -> new RegexTypes(types, graph));
            Regex regex = ((PathPattern) link.link).getRegex();
            RegexTypes.Way way = rightwards == leftwards
                    ? RegexTypes.Way.EITHER
                    : rightwards ? RegexTypes.Way.FORWARDS : RegexTypes.Way.BACKWARDS;
            ObjectTypes right = link.right.types.and(walks.reach(regex, link.left.types, way));
            return new Fit(link.left.types.and(walks.reach(regex, right, way.back())), link.own.types, right);
        }
        return rightwards == leftwards ? oneWay(link, true).or(oneWay(link, false)) : oneWay(link, rightwards);
    }

    private static Fit oneWay(Connection link, boolean rightwards) {
        ObjectTypes from = (rightwards ? link.left : link.right).types;
        ObjectTypes to = (rightwards ? link.right : link.left).types;
        ObjectTypes own = link.own.types.where(type -> type.sources().meets(from)
                && type.targets().meets(to)
                && !(link.left == link.right && type.has(EdgeFact.NO_LOOPS)));
        ObjectTypes sources = from.and(own.endsFrom(to, false));
        ObjectTypes targets = to.and(own.endsFrom(from, true));
        return rightwards ? new Fit(sources, own, targets) : new Fit(targets, own, sources);
    }
}
