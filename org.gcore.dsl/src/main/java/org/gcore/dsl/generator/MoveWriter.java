package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gcore.dsl.generator.Groovy.Step;
import org.gcore.dsl.plan.Direction;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.types.EdgeFact;

/** Writes the steps of one traversal or child traversal, and keeps track of where its traverser stands. */
final class MoveWriter {
    /** What the steps' results are used for. */
    enum Use {
        ROWS,
        /** To be counted, so that equal ones may wait for each other and merge. */
        TOTAL,
        /** In a filter, for whether there is one: repeats do no harm. */
        EXISTENCE,
        /** In a filter, for how many there are. */
        COUNT
    }

    private final Usage usage;
    private final Use use;
    private final List<Step> steps = new ArrayList<>();

    /** Null if the traverser stands on no known variable. */
    private Variable current;

    /** Whether the filters that come now would be folded into a V() step. */
    private boolean atStart;

    private boolean labelled;

    MoveWriter(Usage usage, Variable current, Use use) {
        this.usage = usage;
        this.current = current;
        this.use = use;
    }

    List<Step> steps() {
        return steps;
    }

    Variable current() {
        return current;
    }

    static Groovy anonymous(List<Step> steps) {
        return Groovy.chain("__", steps.isEmpty() ? List.of(Step.of("identity")) : steps);
    }

    /** Selecting a label that an optional() did not set would drop the row. */
    static Step orNull(List<Step> value) {
        return Step.of("coalesce", anonymous(value), anonymous(List.of(Step.of("constant", Literals.value(null)))));
    }

    /** Writes the moves. A label stands after the filters of its step. */
    MoveWriter write(List<Move> moves) {
        Variable unlabelled = null;
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            if (!(move instanceof Move.Check check && TestWriter.readsOnly(check.test(), unlabelled))) {
                label(unlabelled, steps);
                unlabelled = null;
            }
            if (move instanceof Move.Check check) {
                new TestWriter(usage, inFilter(), atStart)
                        .filter(check.test(), current)
                        .forEach(step -> steps.add(
                                step.arguments().stream().anyMatch(MoveWriter::isLong) ? step.onNewLine() : step));
            } else if (move instanceof Move.Note note) {
                steps.add(Step.comment(note.text()));
            } else if (!(move instanceof Move.Hop hop && hop.arrival() == Move.Arrival.PROVEN && !needsEdge(hop))) {
                atStart = move instanceof Move.Start;
                unlabelled = bind(move);
                if (merges(move, moves.subList(i + 1, moves.size()))) {
                    steps.add(Step.of("barrier"));
                }
            }
        }
        label(unlabelled, steps);
        return this;
    }

    private boolean inFilter() {
        return use == Use.EXISTENCE || use == Use.COUNT;
    }

    /** Edges converge on their targets. With no label behind them, traversers on one node merge, and take later hops once. */
    private boolean merges(Move move, List<Move> later) {
        return use == Use.TOTAL
                && !labelled
                && move instanceof Move.Hop hop
                && hop.direction() == Direction.OUT
                && later.stream().anyMatch(Move.Hop.class::isInstance);
    }

    private static boolean isLong(Groovy argument) {
        return argument instanceof Groovy.Chain chain && chain.steps().size() > 1;
    }

    /** Gives the variable that the move leaves the traverser on, if that still needs its label. */
    private Variable bind(Move move) {
        if (move instanceof Move.Start start) {
            start(start);
        } else if (move instanceof Move.Alias alias) {
            // A step of its own: a label cannot open a child traversal.
            steps.add(Step.of("select", usage.label(alias.of())).onNewLine());
            current = alias.node();
        } else if (move instanceof Move.Hop hop) {
            hop(hop);
            return hop.closes() ? null : current;
        } else if (move instanceof Move.Unnest unnest && !unnest.mayFindNone()) {
            goTo(unnest.owner());
            steps.add(Step.of("values", Literals.string(unnest.key())));
            current = unnest.variable();
        } else if (move instanceof Move.Unnest unnest) {
            MoveWriter values = new MoveWriter(usage, current, use);
            values.goTo(unnest.owner());
            values.steps.add(Step.of("values", Literals.string(unnest.key())));
            label(unnest.variable(), values.steps);
            optional(values, false);
        } else if (move instanceof Move.Gather gather) {
            boolean moved = goTo(gather.node());
            Step hop = Step.of(gather.direction().name().toLowerCase(Locale.ROOT), Literals.strings(gather.labels()));
            Step list = Step.of("map", anonymous(List.of(hop, Step.of("fold"))));
            steps.add(moved ? list : list.onNewLine());
            current = gather.list();
        } else if (move instanceof Move.Optional block) {
            boolean moved = block.from() != null && goTo(block.from());
            optional(new MoveWriter(usage, current, use == Use.TOTAL ? Use.ROWS : use).write(block.moves()), moved);
        }
        return current;
    }

    private void optional(MoveWriter inner, boolean moved) {
        Step optional = Step.of("optional", anonymous(inner.steps));
        steps.add(moved ? optional : optional.onNewLine());
        labelled |= inner.labelled;
        current = null;
    }

    private void start(Move.Start start) {
        List<Groovy> ids = new ArrayList<>();
        for (Expr id : start.ids()) {
            ids.add(TestWriter.given(id));
            // A provider may hold an id as an Integer or as a Long, and look up only that type.
            if (id instanceof Expr.Constant constant
                    && constant.value() instanceof Long number
                    && number == number.intValue()) {
                ids.add(Literals.value(number.intValue()));
            }
        }
        Step step = Step.of("V", ids);
        steps.add(steps.isEmpty() ? step : step.onNewLine());
        if (!ids.isEmpty()) {
            steps.add(Step.of("dedup"));
        }
        current = start.node();
    }

    private void hop(Move.Hop hop) {
        boolean moved = goTo(hop.from());
        List<Step> taken = new ArrayList<>();
        if (hop.direction() != Direction.BOTH) {
            taken.addAll(oneWay(hop, hop.direction() == Direction.OUT));
        } else if ((use == Use.EXISTENCE || hop.edge().has(EdgeFact.NO_LOOPS)) && !needsEdge(hop)) {
            taken.add(Step.of("both", Literals.strings(hop.labels())));
        } else {
            // both() would give a loop twice.
            List<Step> inwards = oneWay(hop, false);
            if (!hop.edge().has(EdgeFact.NO_LOOPS)) {
                inwards.add(Step.of("where", Groovy.call("P", "neq", usage.label(hop.from()))));
            }
            taken.add(Step.of("union", anonymous(oneWay(hop, true)), anonymous(inwards)));
        }
        if (hop.closes()) {
            taken.add(Step.of("where", Groovy.call("P", "eq", usage.label(hop.to()))));
        }
        taken.set(0, moved ? taken.get(0) : taken.get(0).onNewLine());
        steps.addAll(taken);
        current = hop.to();
    }

    private List<Step> oneWay(Move.Hop hop, boolean out) {
        List<Step> taken = new ArrayList<>();
        taken.add(Step.of((out ? "out" : "in") + (needsEdge(hop) ? "E" : ""), Literals.strings(hop.labels())));
        if (needsEdge(hop)) {
            boolean labelFirst = !hop.edgeTests().stream().allMatch(test -> TestWriter.readsOnly(test, hop.edge()));
            label(labelFirst ? hop.edge() : null, taken);
            hop.edgeTests()
                    .forEach(test -> taken.addAll(new TestWriter(usage, inFilter(), false).filter(test, hop.edge())));
            label(labelFirst ? null : hop.edge(), taken);
            taken.add(Step.of(out ? "inV" : "outV"));
        }
        return taken;
    }

    private boolean needsEdge(Move.Hop hop) {
        return usage.needsLabel(hop.edge())
                || usage.needsColumn(hop.edge())
                || !hop.edgeTests().isEmpty();
    }

    private boolean goTo(Variable variable) {
        if (current == variable) {
            return false;
        }
        steps.add(Step.of("select", usage.label(variable)).onNewLine());
        current = variable;
        return true;
    }

    private void label(Variable variable, List<Step> to) {
        if (variable != null && usage.needsLabel(variable)) {
            labelled = true;
            to.add(Step.of("as", Literals.string(variable.name())));
        }
    }
}
