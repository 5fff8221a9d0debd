package org.gcore.dsl.groovy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.xtend2.lib.StringConcatenationClient;
import org.gcore.dsl.groovy.Groovy.Step;

/** Some steps of a Gremlin traversal. */
public record Steps(List<Step> all) {
    public static final Steps NONE = new Steps(List.of());

    /** Their child traversal starts anew for each traverser, so a map() around all of it adds nothing. */
    private static final Set<String> LOCAL_PARENTS =
            Set.of("by", "map", "flatMap", "filter", "where", "not", "coalesce");

    /** Reads an Xtend template that is written as Gremlin: see {@link GremlinTemplate}. */
    public static Steps gremlin(StringConcatenationClient template) {
        return new GremlinTemplate(template).steps();
    }

    /** The same for one argument of a step, such as a predicate. */
    public static Groovy argument(StringConcatenationClient template) {
        return new GremlinTemplate(template).arguments("").get(0);
    }

    public static Steps of(Step step) {
        return new Steps(List.of(step));
    }

    public static Steps joined(Iterable<Steps> parts) {
        List<Step> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.all));
        return new Steps(all);
    }

    public Steps then(Steps more) {
        return joined(List.of(this, more));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public Steps onNewLine() {
        return isEmpty() ? this : of(all.get(0).onNewLine()).then(new Steps(all.subList(1, all.size())));
    }

    /** The name of the first step that is no comment, like the next of the last; empty if there is none. */
    public String opening() {
        return all.stream()
                .map(Step::name)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    public String ending() {
        return isEmpty() ? "" : all.get(all.size() - 1).name();
    }

    public Steps withoutLast() {
        return new Steps(all.subList(0, all.size() - 1));
    }

    /** What these steps add to a coalesce(): the children of a lone coalesce(), or else themselves. */
    public List<Steps> alternatives() {
        if (all.size() != 1 || !"coalesce".equals(ending())) {
            return List.of(this);
        }
        return all.get(0).arguments().stream()
                .map(child -> new Steps(((Groovy.Chain) child).steps()))
                .toList();
    }

    /** Whether one of the steps, or of their child traversals, has one of these names. */
    public boolean uses(Set<String> names) {
        return all.stream()
                .anyMatch(step -> names.contains(step.name())
                        || step.arguments().stream()
                                .anyMatch(argument -> argument instanceof Groovy.Chain chain
                                        && new Steps(chain.steps()).uses(names)));
    }

    /** As an argument of the named step. */
    Groovy childOf(String parent) {
        Step only = all.size() == 1 ? all.get(0) : null;
        if (only != null
                && LOCAL_PARENTS.contains(parent)
                && Set.of("map", "flatMap").contains(only.name())
                && only.arguments().get(0) instanceof Groovy.Chain inner) {
            return new Steps(inner.steps()).childOf(parent);
        } else if (only != null && "by".equals(parent) && isModulator(only)) {
            return only.arguments().get(0);
        }
        // A label cannot open a child traversal.
        return Groovy.chain(
                "__",
                (Set.of("", "as").contains(opening()) ? of(Step.of("identity")).then(this) : this).all);
    }

    /** by() takes a key or a Column itself, which spares a child traversal. */
    private static boolean isModulator(Step step) {
        return "values".equals(step.name())
                || "select".equals(step.name())
                        && step.arguments().get(0) instanceof Groovy.Text text
                        && text.text().startsWith("Column.");
    }
}
