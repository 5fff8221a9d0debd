package org.gcore.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.DerivedGraph;
import org.gcore.dsl.model.KeyDeclaration;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.model.TargetDeclaration;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.model.TypeElement;
import org.gcore.dsl.model.TypeNode;
import org.gcore.dsl.model.TypePattern;
import org.gcore.dsl.model.UseGraph;
import org.gcore.dsl.plan.Target;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DataType;
import org.gcore.dsl.types.DeclaredType;
import org.gcore.dsl.types.Interval;
import org.gcore.dsl.types.ObjectTypes;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.dsl.types.TypeText;

/** GRAPH TYPE and TARGET statements that say a thing twice, or that describe nothing. */
final class DeclarationCheck extends Check {
    DeclarationCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (object instanceof TypeDeclaration declaration) {
            entries(new DeclaredType(declaration));
        } else if (object instanceof TargetDeclaration target) {
            target(target);
        } else if (object instanceof KeyDeclaration key) {
            key(key);
        } else if (object instanceof SourceFile file && names.types().containsKey(null) && !names.readsDefaultGraph()) {
            unusedType(file);
        }
    }

    private void entries(DeclaredType declared) {
        Set<List<Object>> seen = new HashSet<>();
        for (TypeEntry entry : declared.entries()) {
            TypePattern pattern = declared.pattern(entry);
            if (!seen.add(List.of(entry.kind(), entry.labels(), asSets(entry.source()), asSets(entry.target())))) {
                report.add(
                        Code.BAD_GRAPH_TYPE,
                        pattern,
                        TypeText.pattern(entry) + " is declared twice",
                        "join the two entries");
            }
            DeclaredType.element(pattern).getLabels().stream()
                    .filter(choice -> choice.getNames().size() > 1)
                    .forEach(choice -> report.add(
                            Code.BAD_GRAPH_TYPE,
                            choice,
                            "an entry names the exact labels of its objects",
                            "write an entry for each label"));
            if (pattern.getLink() != null) {
                pattern.getNodes().forEach(end -> end(end, declared.type().of(Type.NODE)));
            }
            if (entry.kind() == Type.PATH && !pattern.getFacts().isEmpty()) {
                report.add(Code.BAD_GRAPH_TYPE, pattern.getFacts().get(0), "only edges have this fact", "remove it");
            }
        }
    }

    private static Set<Set<String>> asSets(List<List<String>> choices) {
        return choices.stream().map(Set::copyOf).collect(Collectors.toSet());
    }

    private void end(TypeNode end, ObjectTypes nodes) {
        if (!end.getKeys().isEmpty()) {
            report.add(
                    Code.BAD_GRAPH_TYPE,
                    end.getKeys().get(0),
                    "the end of an edge has only labels",
                    "declare its keys in an entry for the node alone");
        }
        boolean known = true;
        for (LabelChoice choice : end.getLabels()) {
            for (int i = 0; i < choice.getNames().size(); i++) {
                String label = choice.getNames().get(i);
                if (nodes.labelled(List.of(label)).isEmpty()) {
                    known = false;
                    Region region = Region.of(choice, ModelPackage.Literals.LABEL_CHOICE__NAMES, i);
                    report.suggest(
                            Code.BAD_GRAPH_TYPE,
                            region,
                            "this type declares no node with the label '" + label + "'",
                            new UnknownName(label, region, TokenText::asWord)
                                    .meant(nodes.labels())
                                    .orElse(new Hint("add the entry (:" + TokenText.asWord(label) + ")")));
                }
            }
        }
        if (known && nodes.fitting(Syntax.choices(end.getLabels())).isEmpty()) {
            report.add(Code.BAD_GRAPH_TYPE, end, "this type declares no such node", "add an entry for it");
        }
    }

    private void key(KeyDeclaration key) {
        if (DeclaredType.key((TypeElement) key.eContainer(), key.getKey()).orElseThrow() != key) {
            report.add(
                    Code.BAD_GRAPH_TYPE,
                    Region.of(key, ModelPackage.Literals.KEY_DECLARATION__KEY),
                    "the key '" + key.getKey() + "' is declared twice",
                    "for values of either type, write as in INTEGER|STRING");
        }
        Interval range = DeclaredType.range(key.getRange());
        if (range.low() > range.high()) {
            report.add(
                    Code.BAD_GRAPH_TYPE, key.getRange(), "this range holds no number", "write the smaller end first");
        } else if (key.getRange() != null
                && key.getTypes().stream()
                        .flatMap(name -> DataType.named(name).stream())
                        .anyMatch(type -> !type.isNumber())) {
            report.add(Code.BAD_GRAPH_TYPE, key.getRange(), "only a key of numbers has a range", "remove it");
        }
        for (int i = 0; i < key.getTypes().size(); i++) {
            String name = key.getTypes().get(i);
            if (DataType.named(name).isEmpty()) {
                Region region = Region.of(key, ModelPackage.Literals.KEY_DECLARATION__TYPES, i);
                report.suggest(
                        Code.UNKNOWN_TYPE,
                        region,
                        "unknown type '" + name + "'",
                        new UnknownName(name, region, TokenText::asName).hint(DataType.names(), "the types are", null));
            }
        }
    }

    /** The default graph's type does nothing for a source that reads only the graph of its USE. */
    private void unusedType(SourceFile file) {

        Syntax.all(file, UseGraph.class).stream()
                .map(UseGraph::getGraph)
                .filter(graph -> !(names.graph(graph) instanceof DerivedGraph)
                        && !names.types().containsKey(graph.getName()))
                .findFirst()
                .ifPresent(graph -> report.add(
                        Code.UNUSED_TYPE,
                        graph,
                        "'" + graph.getName() + "' has no type: the one at "
                                + Source.of(names.types().get(null)).name() + ":"
                                + Region.of(names.types().get(null)).line()
                                + " is for the graph that is read without USE",
                        "if it is meant for this graph, write GRAPH TYPE OF " + TokenText.asName(graph.getName())));
    }

    private void target(TargetDeclaration target) {
        Region name = Region.of(target, ModelPackage.Literals.TARGET_DECLARATION__NAME);
        if (!Target.NAMES.contains(target.getName().toLowerCase(Locale.ROOT))) {
            report.suggest(
                    Code.BAD_TARGET,
                    name,
                    "unknown target '" + target.getName() + "'",
                    new UnknownName(target.getName(), name, TokenText::asName)
                            .hint(Target.NAMES, "the targets are", null));
        } else if (Syntax.all(target.eContainer(), TargetDeclaration.class).get(0) != target) {
            report.add(Code.BAD_TARGET, target, "this file has a TARGET already", "remove one of the two");
        } else if (target.getPartitionKey() != null && !"portable".equalsIgnoreCase(target.getName())) {
            report.add(
                    Code.BAD_TARGET,
                    Region.of(target, ModelPackage.Literals.TARGET_DECLARATION__PARTITION_KEY),
                    "only a portable script finds its graphs by a key",
                    "remove PARTITION BY, and run it with --partition-key");
        }
    }
}
