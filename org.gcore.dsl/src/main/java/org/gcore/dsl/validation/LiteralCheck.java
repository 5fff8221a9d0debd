package org.gcore.dsl.validation;

import java.util.regex.PatternSyntaxException;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.IntegerLiteral;
import org.gcore.dsl.model.Minus;
import org.gcore.dsl.model.StringLiteral;
import org.gcore.dsl.model.TemporalLiteral;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.TokenText;

/** Literals that have no value: an integer beyond 64 bits, a day that does not exist. */
final class LiteralCheck extends Check {
    LiteralCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (object instanceof IntegerLiteral || object instanceof TemporalLiteral) {
            try {
                TokenText.constant(
                        object instanceof IntegerLiteral && object.eContainer() instanceof Minus minus
                                ? minus
                                : (Expression) object);
            } catch (IllegalArgumentException e) {
                report.add(Code.BAD_LITERAL, object, e.getMessage(), null);
            }
        } else if (object instanceof StringLiteral regex
                && regex.eContainer() instanceof Call call
                && Builtin.of(call) == Builtin.MATCHES
                && call.getArguments().indexOf(regex) == 1) {
            try {
                java.util.regex.Pattern.compile(regex.getValue());
            } catch (PatternSyntaxException e) {
                report.add(
                        Code.BAD_LITERAL,
                        regex,
                        "this is no regular expression: " + e.getDescription(),
                        "in a string, write each backslash twice");
            }
        }
    }
}
