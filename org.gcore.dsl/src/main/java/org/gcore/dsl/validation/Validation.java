package org.gcore.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;

/** Runs the checks of every topic. Whatever the planner cannot handle is an error here. */
public final class Validation {
    private Validation() {}

    /** Adds to what the resolver reported. */
    public static void check(SourceFile file, Names names, Report report) {
        List<EObject> objects = Syntax.all(file, EObject.class);
        boolean resolved = !report.hasErrors();
        run(
                objects,
                List.of(new LiteralCheck(names, report), new CallCheck(names, report), new QueryCheck(names, report)));
        // These would only repeat an unknown name's error in other words.
        if (resolved) {
            run(
                    objects,
                    List.of(
                            new TypeCheck(names, report),
                            new AggregateCheck(names, report),
                            new PathCheck(names, report),
                            new ConstructCheck(names, report),
                            new PatternCheck(names, report)));
        }
    }

    /** The warnings that need the data. {@code schemas} maps an input graph's name, null for the default, to its schema. */
    public static List<Diagnostic> checkAgainstData(
            SourceFile file, Names names, Function<String, Optional<Schema>> schemas) {
        Report report = new Report();
        run(Syntax.all(file, EObject.class), List.of(new DataCheck(names, report, schemas)));
        return report.diagnostics();
    }

    private static void run(List<EObject> objects, List<Check> checks) {
        objects.forEach(object -> checks.forEach(check -> check.check(object)));
    }
}
