package org.gcore.dsl.planner;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Variable;

/** Chooses the steps of a block without counts, greedily: it starts where conditions look most selective, and takes the cheapest step. */
final class OrderByForm {
    // Guessed costs of a step. Only their order matters.
    private static final double CHECK = 0.000_000_1;
    private static final double FAN_OUT = 10;
    private static final double NEW_TRAVERSAL = 4;
    private static final double STEP_BACK = 1.1;
    // Leaving a branch half done keeps its node in every row, and rows that differ cannot merge.
    private static final double OTHER_BRANCH = 3.2;
    // A short branch is then walked once for its node, not once for each row of a long one.
    private static final double DEAD_END = 0.9;
    private static final double EITHER_WAY = 1.2;
    // More edges lead to a city or an author than away from a person or a post.
    private static final double AGAINST_EDGE = 1.5;
    private static final double UNREAD_VALUE = 1_000;
    private static final double KNOWN_PATH = 10_000;
    private static final double SEARCH = 100_000;

    private record Step(double cost, Runnable take) {}

    private final PipelineBuilder builder;
    private final UnplannedParts rest;
    private final MatchSteps steps;

    /** A bound node among these closes a cycle with the one at which the traversal stands, so rows keep it anyway. */
    private Set<Variable> ahead;

    OrderByForm(PipelineBuilder builder, UnplannedParts rest, MatchSteps steps) {
        this.builder = builder;
        this.rest = rest;
        this.steps = steps;
    }

    /** False if no edge or path leads on from what is bound. */
    boolean goOn() {
        ahead = builder.current() == null ? Set.of() : rest.ahead(builder.current());
        Optional<Step> cheapest =
                rest.atoms().stream().flatMap(this::stepsOver).min(Comparator.comparingDouble(Step::cost));
        cheapest.ifPresent(step -> step.take().run());
        return cheapest.isPresent();
    }

    private Stream<Step> stepsOver(Atom atom) {
        if (atom instanceof Atom.Value value) {
            return builder.isBound(value.owner())
                    ? Stream.of(new Step(rest.isRead(value) ? CHECK : UNREAD_VALUE, () -> steps.unnest(value)))
                    : Stream.empty();
        }
        return Stream.of(false, true)
                .filter(backwards -> builder.isBound(atom.touches().get(backwards ? 1 : 0)))
                .flatMap(backwards -> atom instanceof Atom.Edge edge
                        ? Stream.of(new Step(hopCost(edge, backwards), () -> steps.hop(edge, backwards)))
                        : pathStep((Atom.Path) atom, backwards));
    }

    private double hopCost(Atom.Edge edge, boolean backwards) {
        Variable from = backwards ? edge.target() : edge.source();
        Variable to = backwards ? edge.source() : edge.target();
        double rows = builder.isBound(to) ? CHECK : FAN_OUT * rest.selectivity(to) * rest.selectivity(edge.edge());
        double direction = !edge.directed() ? EITHER_WAY : backwards ? AGAINST_EDGE : 1;
        double back = builder.isBound(to) || ahead.contains(from) ? STEP_BACK : OTHER_BRANCH;
        return rows
                * direction
                * (rest.isDeadEnd(to) ? DEAD_END : 1)
                * (builder.standsAt(from) ? 1 : builder.sees(from) ? back : NEW_TRAVERSAL * back);
    }

    private Stream<Step> pathStep(Atom.Path path, boolean backwards) {
        Variable far = backwards ? path.source() : path.target();
        if (!builder.binds(path.needs())) {
            return Stream.empty();
        } else if (builder.isBound(far) || path.walks() instanceof Atom.Stored) {
            // A search runs once for each start, so it starts at the end that has fewer nodes.
            double starts = rest.wasSelective(backwards ? path.target() : path.source()) ? 1 : STEP_BACK;
            return Stream.of(new Step(KNOWN_PATH * starts, () -> steps.path(path, backwards)));
        }
        // A search that knows its ends can stop early.
        return Stream.of(
                rest.selectivity(far) <= Selectivity.LOOK_UP
                                && !rest.lookUp(far).isEmpty()
                        ? new Step(KNOWN_PATH, () -> steps.pathToFew(path, backwards))
                        : new Step(SEARCH * rest.selectivity(far), () -> steps.path(path, backwards)));
    }

    /** No atom touches what is bound: takes the most selective node, and one that a hash join can reach first. */
    void startAnew() {
        Comparator<Variable> selective = Comparator.comparingDouble(rest::startSelectivity);
        if (builder.isEmpty()) {
            Map<Variable, Integer> detours = new HashMap<>();
            Variable node = Collections.min(
                    rest.nodes(), selective.thenComparingInt(each -> detours.computeIfAbsent(each, rest::detours)));
            Optional<Atom.Path> stored = rest.atoms().stream()
                    .flatMap(atom -> atom instanceof Atom.Path path
                                    && path.walks() instanceof Atom.Stored
                                    && path.needs().isEmpty()
                            ? Stream.of(path)
                            : Stream.empty())
                    .findFirst();
            if (stored.isPresent() && rest.selectivity(node) > Selectivity.LOOK_UP) {
                steps.path(stored.get(), false);
            } else {
                steps.start(node);
            }
            return;
        }
        List<Matching.Block> components = rest.components(selective);
        steps.combine(components.stream()
                .filter(component -> !rest.joinKeys(component).isEmpty())
                .findFirst()
                .orElse(components.get(0)));
    }
}
