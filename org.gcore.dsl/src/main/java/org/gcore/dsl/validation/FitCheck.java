package org.gcore.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.model.EdgePattern;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.GraphType;
import org.gcore.dsl.types.GraphTypes;
import org.gcore.dsl.types.ObjectTypes;
import org.gcore.dsl.types.PatternTypes;
import org.gcore.dsl.types.TypeText;

/** Patterns whose labels all exist, and which still cannot match in a graph of that type. */
final class FitCheck extends Check {
    private static final int LISTED = 4;

    private final GraphTypes types;

    FitCheck(Names names, Report report, GraphTypes types) {
        super(names, report);
        this.types = types;
    }

    @Override
    void check(EObject object) {
        if (object instanceof ElementPattern element
                && !names.isTestOfVariable((Pattern) element.eContainer())
                && types.readBy(element).isComplete()) {
            PatternTypes block = types.block((Pattern) element.eContainer());
            ObjectTypes all = types.readBy(element).of(Origins.kind(element));
            List<List<String>> choices = Syntax.choices(element.getLabels());
            if (block.isMislabelled(element)
                    && choices.stream().noneMatch(choice -> all.labelled(choice).isEmpty())) {
                String noun = Origins.kind(element).noun();
                report.add(
                        Code.CANNOT_MATCH,
                        element,
                        "this cannot match: no " + noun
                                + (all.fitting(choices).isEmpty()
                                        ? " of the graph has all of "
                                        : " that '" + element.getVariable().getName() + "' can be has ")
                                + TypeText.labels(choices),
                        choices.size() > 1 ? "for either label, write :A|B" : null);
            } else if (element instanceof Link link) {
                block.misfit(link).ifPresent(misfit -> misfit(link, misfit));
            }
        }
    }

    private void misfit(Link link, PatternTypes.Misfit misfit) {
        boolean directed = link.isLeft() != link.isRight();
        boolean leftwards = directed && link.isLeft();
        String from = ends(leftwards ? misfit.right() : misfit.left(), link);
        String to = ends(leftwards ? misfit.left() : misfit.right(), link);
        String labels = TypeText.labels(Syntax.choices(link.getLabels()));
        String what = link instanceof PathPattern path && !path.isStored()
                ? "such path"
                : (labels.isEmpty() ? "" : labels + " ") + Origins.kind(link).noun();
        Pattern pattern = (Pattern) link.eContainer();
        int index = pattern.getLinks().indexOf(link);
        Symbol left = names.symbol(pattern.getNodes().get(index).getVariable());
        boolean loop = left != null
                && left.equals(names.symbol(pattern.getNodes().get(index + 1).getVariable()));
        report.suggest(
                Code.CANNOT_MATCH,
                Region.of(link),
                "this cannot match: no " + what + (directed ? " leads from " : " joins ") + from
                        + (loop
                                ? (directed ? " back to" : " and") + " the same node"
                                : (directed ? " to " : " and ") + to),
                misfit.fitsTurned() ? turn(link) : new Hint(whereItLeads(link)));
    }

    private String ends(ObjectTypes nodes, Link link) {
        return nodes.equals(types.readBy(link).of(Type.NODE)) || nodes.labels().isEmpty() ? "a node" : labels(nodes);
    }

    private String whereItLeads(Link link) {
        if (link.getLabels().isEmpty()) {
            return null;
        }
        GraphType graph = types.readBy(link);
        ObjectTypes links = graph.of(Origins.kind(link)).fitting(Syntax.choices(link.getLabels()));
        return "it leads from " + ends(links.endsFrom(graph.of(Type.NODE), false), link) + " to "
                + ends(links.endsFrom(graph.of(Type.NODE), true), link);
    }

    private static Hint turn(Link link) {
        Region arrow = Region.of(link);
        Region head =
                Region.of(link, link.isLeft() ? ModelPackage.Literals.LINK__LEFT : ModelPackage.Literals.LINK__RIGHT);
        return new Hint(
                "it leads the other way",
                new Fix(
                        "Turn the " + (link instanceof EdgePattern ? "edge" : "path") + " round",
                        link.isLeft()
                                ? List.of(Replacement.of(head, ""), Replacement.insertion(arrow.end(), ">"))
                                : List.of(
                                        Replacement.insertion(arrow.offset(), "<"),
                                        Replacement.between(head.end() - 1, head.end(), ""))));
    }

    static String labels(ObjectTypes objects) {
        List<String> labels = objects.labels().stream().limit(LISTED).toList();
        return TypeText.labels(List.of(labels)) + (objects.labels().size() > LISTED ? "|..." : "");
    }
}
