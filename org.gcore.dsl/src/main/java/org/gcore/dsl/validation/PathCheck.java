package org.gcore.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.model.Bounds;
import org.gcore.dsl.model.ConstructPath;
import org.gcore.dsl.model.EdgePattern;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.Quantifier;
import org.gcore.dsl.model.Regex;
import org.gcore.dsl.model.RegexIntersection;
import org.gcore.dsl.model.RegexSequence;
import org.gcore.dsl.model.RegexStar;
import org.gcore.dsl.model.RegexUnion;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/** Quantifiers, bounds and regexes, and the limits on what ALL binds and a node test reads. */
final class PathCheck extends Check {
    /** A search keeps a counter for each node and state. */
    private static final long MOST_STEPS = 10_000;

    private final Map<Regex, Long> sizes = new HashMap<>();

    PathCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (object instanceof Bounds bounds) {
            bounds(bounds);
        } else if (object instanceof RegexIntersection both) {
            intersection(both);
        } else if (object instanceof Quantifier quantifier && Objects.equals(quantifier.getCount(), 0)) {
            report.add(Code.BAD_BOUNDS, quantifier, "the number of shortest paths must be at least 1", null);
        } else if (object instanceof RegexUnion union) {
            plus(union);
        } else if (object instanceof PathPattern path) {
            path(path);
        } else if (object instanceof Var variable && !names.declares(variable)) {
            EObject declarer = names.symbol(variable).declaration().eContainer();
            // The variable of {key = x} belongs to the pattern around it.
            use(
                    variable,
                    declarer instanceof VariableUse ? declarer.eContainer().eContainer() : declarer);
        }
    }

    private void bounds(Bounds bounds) {
        Integer min = Syntax.count(bounds.getMin());
        Integer max = Syntax.count(bounds.getMax());
        if (min != null && max != null && min > max) {
            String swapped = "{" + max + ".." + min + "}";
            report.suggest(
                    Code.BAD_BOUNDS,
                    Region.of(bounds),
                    "the lower bound is above the upper bound",
                    new Hint("write " + swapped, Fix.changeTo(Region.of(bounds), swapped)));
        } else if (!bounds.isRange() && !Objects.equals(max, 0)) {
            String count = Region.of(bounds.getMax()).text();
            List<String> readings = Stream.of(count, "0")
                    .filter(low -> !"?".equals(low))
                    .map(low -> "{" + low + ".." + count + "}")
                    .toList();
            report.suggest(
                    Code.LONE_BOUND,
                    Region.of(bounds),
                    "this means at most " + count + " times, not exactly " + count,
                    new Hint(
                            "write " + String.join(" or ", readings),
                            readings.stream()
                                    .map(each -> Fix.changeTo(Region.of(bounds), each))
                                    .toList()));
        }
    }

    /** The steps of two PATH clauses would end at different places. */
    private void intersection(RegexIntersection both) {
        if (!names.steps(both.getLeft()).isEmpty()) {
            names.steps(both.getRight()).stream()
                    .filter(name ->
                            names.clause(name).getPatterns().get(0).getLinks().size() != 1
                                    || !(names.clause(name)
                                                    .getPatterns()
                                                    .get(0)
                                                    .getLinks()
                                                    .get(0)
                                            instanceof EdgePattern))
                    .findFirst()
                    .ifPresent(name -> report.add(
                            Code.BAD_INTERSECTION,
                            both.getRight(),
                            "with PATH clauses on both sides of &, those on the right must be of one edge, and '"
                                    + name.getName() + "' is not",
                            "swap the sides, or write its edges in the regex"));
        }
    }

    private void plus(RegexUnion union) {
        Region left = Region.of(union.getLeft());
        String after = left.source()
                .text()
                .substring(left.end(), Region.of(union.getRight()).offset());
        // Spaced like a suffix: with a blank on both sides or on neither, the union is meant.
        if (after.startsWith("+") && after.length() > 1) {
            Region plus = new Region(left.source(), left.end(), 1);
            Regex last = union.getLeft();
            while (last instanceof RegexUnion || last instanceof RegexSequence) {
                last = (Regex) last.eContents().get(1);
            }
            report.suggest(
                    Code.PLUS_IS_UNION,
                    plus,
                    "+ before another step is a union, not one-or-more",
                    new Hint(
                            "write (:a+) :b for one-or-more, or :a | :b for the union",
                            new Fix(
                                    "Make it one-or-more",
                                    Replacement.insertion(Region.of(last).offset(), "("),
                                    Replacement.of(plus, "+)")),
                            new Fix("Write the union with |", Replacement.of(plus, " |"))));
        }
    }

    private void path(PathPattern path) {
        if (path.getRegex() != null && size(path.getRegex()) > MOST_STEPS) {
            report.add(
                    Code.REGEX_TOO_LARGE,
                    path.getRegex(),
                    "with its bounds written out, this regex has more than " + MOST_STEPS + " steps",
                    "use * without an upper bound, and test length(p) in WHERE");
        }
        if (isProjection(path)
                && path.eContainer().eContainer() instanceof PathClause clause
                && clause.getPatterns().get(0) == path.eContainer()) {
            report.add(
                    Code.ALL_PATHS_USE,
                    path.getQuantifier(),
                    "ALL gives no single walk for a PATH clause to step along",
                    "use SHORTEST or ALL SIMPLE");
        }
    }

    private void use(Var variable, EObject declarer) {
        if (!(declarer instanceof PathPattern path)) {
            return;
        }
        boolean projected = variable.eContainer() instanceof ConstructPath link && !link.isStored();
        if (isProjection(path) && names.symbol(variable).kind() == Symbol.Kind.PATH && !projected) {
            report.add(
                    Code.ALL_PATHS_USE,
                    variable,
                    "'" + variable.getName() + "' stands for ALL walks at once, which may be infinitely many",
                    "use it only as -/" + variable.getName()
                            + "/-> in CONSTRUCT, or match ALL SIMPLE or k SHORTEST paths");
        }
        // Searches that wait for one another could never start.
        for (EObject part = variable; part != null; part = part.eContainer()) {
            if (part instanceof PathPattern user
                    && EcoreUtil.isAncestor(user.getRegex(), variable)
                    && block(user) == block(path)) {
                report.add(
                        Code.PATH_TEST_USE,
                        variable,
                        "a node test cannot read a path or cost of its own block",
                        "test it in WHERE");
            }
        }
    }

    private static EObject block(PathPattern path) {
        return path.eContainer() instanceof PatternExpression pattern
                ? pattern
                : path.eContainer().eContainer();
    }

    private static boolean isProjection(PathPattern path) {
        return !path.isStored()
                && path.getQuantifier() != null
                && path.getQuantifier().isAll()
                && !path.getQuantifier().isSimple();
    }

    private long size(Regex regex) {
        Long known = sizes.get(regex);
        if (known == null) {
            Regex named = regex instanceof PathName name ? names.clause(name).getRegex() : null;
            long size = named != null
                    ? size(named)
                    : regex.eContents().stream()
                            .filter(Regex.class::isInstance)
                            .mapToLong(part -> size((Regex) part))
                            .sum();
            size = regex instanceof RegexIntersection both ? size(both.getLeft()) * size(both.getRight()) : size;
            Bounds bounds = regex instanceof RegexStar star ? star.getBounds() : null;
            Integer copies =
                    bounds == null ? null : Syntax.count(bounds.getMax() != null ? bounds.getMax() : bounds.getMin());
            known = Math.min(MOST_STEPS + 1, Math.max(1, size) * Math.max(1, Objects.requireNonNullElse(copies, 1)));
            sizes.put(regex, known);
        }
        return known;
    }
}
