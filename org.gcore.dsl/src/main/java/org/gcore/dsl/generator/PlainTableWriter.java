package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcore.dsl.generator.Groovy.Step;
import org.gcore.dsl.plan.Cell;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GremlinFilter;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;

/** Writes a SELECT that is one traversal. Its results are maps from column to cell. */
final class PlainTableWriter {
    private static final Groovy KEYS = Groovy.text("Column.keys");
    private static final Groovy VALUES = Groovy.text("Column.values");

    private final Usage usage;
    private final Result.Plain plan;
    private final List<Step> steps = new ArrayList<>();
    private Variable current;

    PlainTableWriter(Usage usage, Result.Plain plan) {
        this.usage = usage;
        this.plan = plan;
    }

    Groovy write(String graph) {
        MoveWriter match = new MoveWriter(
                        usage, null, plan.counting() == null ? MoveWriter.Use.ROWS : MoveWriter.Use.TOTAL)
                .write(plan.route().moves());
        current = match.current();
        steps.addAll(match.steps());
        steps.add(Step.comment(plan.table().quote()));
        if (plan.counting() != null) {
            count(plan.counting());
        }
        if (!plan.order().isEmpty()) {
            steps.add(Step.of("order").onNewLine());
            plan.order().forEach(this::sortKey);
        }
        if (plan.table().distinct()) {
            project(true);
            steps.add(Step.of("dedup").onNewLine());
            slice();
        } else {
            slice();
            project(false);
        }
        return new Groovy.Commented(plan.table().match().blocks().get(0).quote(), Groovy.chain(graph, steps));
    }

    private void count(Result.Counting counting) {
        List<Step> count = counting.counted() == null
                ? new MoveWriter(usage, current, MoveWriter.Use.ROWS)
                        .write(counting.each())
                        .steps()
                : members(counting.counted());
        if (counting.distinct()) {
            count.add(Step.of("dedup"));
        }
        count.add(Step.of("count"));
        List<Cell> keys = counting.keys();
        if (keys.isEmpty()) {
            steps.addAll(count);
            // Before a bare is(), TinkerPop stops counting as soon as the test is decided.
            counting.having()
                    .forEach(bound -> steps.add(TestWriter.local(TestWriter.is(bound.relation(), bound.operand()))));
            return;
        }
        List<Step> key = new ArrayList<>();
        if (keys.size() == 1) {
            key.addAll(value(keys.get(0), true));
        } else {
            key.add(Step.of(
                    "project",
                    IntStream.range(0, keys.size())
                            .mapToObj(PlainTableWriter::keyName)
                            .toList()));
            keys.forEach(each -> key.add(by(value(each, true)).onNewLine()));
        }
        steps.addAll(
                counting.counted() == null && counting.each().isEmpty()
                        ? List.of(Step.of("groupCount"), by(key))
                        : List.of(Step.of("group"), by(key), by(count)));
        steps.add(Step.of("unfold"));
        List<Result.Bound> bounds = new ArrayList<>(counting.having());
        if (!counting.each().isEmpty()) {
            bounds.add(0, new Result.Bound(GremlinFilter.Relation.GT, new Expr.Constant(0L)));
        }
        for (Result.Bound bound : bounds) {
            List<Step> test = value(new Cell.Count(), false);
            test.add(TestWriter.is(bound.relation(), bound.operand()));
            steps.add(Step.of("where", MoveWriter.anonymous(test)).onNewLine());
        }
    }

    private void sortKey(Result.Sort sort) {
        List<List<Step>> keys = new ArrayList<>();
        if (sort.cell().isList()) {
            // A set sorts after every single value; the list then puts no value first.
            List<Step> further = members(sort.cell());
            further.addAll(List.of(Step.of("skip", Literals.value(1L)), Step.of("count")));
            keys.add(further);
        }
        keys.add(value(sort.cell(), false));
        for (List<Step> key : keys) {
            steps.add((sort.descending() ? Step.of("by", modulator(key), Groovy.text("Order.desc")) : by(key))
                    .onNewLine());
        }
    }

    private void slice() {
        if (plan.offset() > 0) {
            steps.add(Step.of("skip", Literals.value(plan.offset())).onNewLine());
        }
        if (plan.limit() != null) {
            Step limit = Step.of("limit", Literals.value(plan.limit()));
            steps.add(plan.offset() > 0 ? limit : limit.onNewLine());
        }
    }

    private void project(boolean compared) {
        List<String> columns =
                plan.table().columns().stream().map(Table.Column::name).toList();
        List<List<Step>> cells =
                plan.cells().stream().map(cell -> value(cell, compared)).toList();
        boolean justVariables = columns.size() > 1
                && IntStream.range(0, columns.size())
                        .allMatch(i -> plan.cells().get(i) instanceof Cell.Of of
                                && !of.nullable()
                                && of.variable().name().equals(columns.get(i)));
        if (justVariables) {
            steps.add(Step.of(
                            "select",
                            plan.cells().stream()
                                    .map(cell -> usage.label(((Cell.Of) cell).variable()))
                                    .toList())
                    .onNewLine());
            return;
        }
        boolean identity = cells.stream().allMatch(List::isEmpty);
        Step project = Step.of("project", Literals.strings(columns));
        steps.add(identity ? project : project.onNewLine());
        if (!identity) {
            cells.forEach(cell -> steps.add(cells.size() == 1 ? by(cell) : by(cell).onNewLine()));
        }
    }

    private static Step by(List<Step> value) {
        return value.isEmpty() ? Step.of("by") : Step.of("by", modulator(value));
    }

    /** by() takes a Column or a key itself, which spares a child traversal. */
    private static Groovy modulator(List<Step> value) {
        boolean bare = value.size() == 1
                && ("values".equals(value.get(0).name())
                        || "select".equals(value.get(0).name())
                                && Set.of(KEYS, VALUES)
                                        .contains(value.get(0).arguments().get(0)));
        return bare ? value.get(0).arguments().get(0) : MoveWriter.anonymous(value);
    }

    /** Steps that give exactly one result. A list that is {@code compared} is sorted, since it stands for a set. */
    private List<Step> value(Cell cell, boolean compared) {
        List<Step> value = new ArrayList<>();
        if (cell instanceof Cell.Values) {
            value.addAll(members(cell));
            value.addAll(compared ? List.of(Step.of("order"), Step.of("fold")) : List.of(Step.of("fold")));
        } else if (cell instanceof Cell.Value one) {
            value.addAll(one.nullable() ? List.of(MoveWriter.orNull(members(one))) : members(one));
        } else if (cell instanceof Cell.Of of) {
            value.addAll(of.nullable() ? List.of(MoveWriter.orNull(members(of))) : members(of));
        } else if (cell instanceof Cell.Id id) {
            value.addAll(members(id.owner()));
            value.add(Step.of("id"));
        } else if (cell instanceof Cell.Literal literal) {
            value.add(Step.of("constant", TestWriter.given(literal.constant())));
        } else if (cell instanceof Cell.Holds holds) {
            value.add(Step.of(
                    "choose",
                    MoveWriter.anonymous(new TestWriter(usage, true, false).body(holds.test(), current)),
                    constant(true),
                    constant(false)));
        } else if (cell instanceof Cell.Matches matches) {
            value.addAll(new MoveWriter(usage, current, MoveWriter.Use.ROWS)
                    .write(matches.moves())
                    .steps());
            value.add(Step.of("count"));
        } else if (!plan.counting().keys().isEmpty()) {
            value.add(Step.of("select", cell instanceof Cell.Key ? KEYS : VALUES));
            if (cell instanceof Cell.Key key && plan.counting().keys().size() > 1) {
                value.add(Step.of("select", keyName(key.index())));
            }
        }
        return value;
    }

    /** Steps that give the cell's members: none for null, several for a set. */
    private List<Step> members(Cell cell) {
        if (cell instanceof Cell.Of of) {
            return new ArrayList<>(
                    of.variable() == current ? List.of() : List.of(Step.of("select", usage.label(of.variable()))));
        }
        if (cell instanceof Cell.Value one) {
            List<Step> steps = members(one.owner());
            steps.add(Step.of("values", Literals.string(one.key())));
            return steps;
        }
        List<Step> members = cell instanceof Cell.Values values ? members(values.owner()) : value(cell, false);
        if (cell instanceof Cell.Values values) {
            members.add(Step.of("values", Literals.string(values.key())));
        } else if (cell.isList()) {
            members.add(Step.of("unfold"));
        }
        return members;
    }

    private static Groovy constant(Object value) {
        return MoveWriter.anonymous(List.of(Step.of("constant", Literals.value(value))));
    }

    private static Groovy keyName(int index) {
        return Literals.string("key" + (index + 1));
    }
}
