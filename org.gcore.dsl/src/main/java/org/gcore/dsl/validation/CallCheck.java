package org.gcore.dsl.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.UnknownName;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Cast;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.StringLiteral;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.TokenText;

/** Functions and casts: that they exist, and get the right number of arguments. */
final class CallCheck extends Check {
    private static final List<String> SPELLINGS =
            Arrays.stream(Builtin.values()).map(Builtin::spelling).toList();
    private static final Map<String, String> FROM_CYPHER = Map.of(
            "tolower",
            "lower(s)",
            "toupper",
            "upper(s)",
            "tostring",
            "CAST(x AS STRING)",
            "tointeger",
            "CAST(x AS INTEGER)",
            "tofloat",
            "CAST(x AS FLOAT)",
            "type",
            "labels(e)",
            "relationships",
            "edges(p)",
            "startnode",
            "source(e)",
            "endnode",
            "target(e)",
            "date",
            "DATE '2020-01-31'");

    CallCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (object instanceof Call call) {
            call(call, Builtin.of(call), Region.of(call, ModelPackage.Literals.CALL__NAME));
        } else if (object instanceof Cast cast
                && !Builtin.CASTS.containsKey(cast.getType().toUpperCase(Locale.ROOT))) {
            Region type = Region.of(cast, ModelPackage.Literals.CAST__TYPE);
            report.suggest(
                    Code.UNKNOWN_TYPE,
                    type,
                    "unknown type '" + cast.getType() + "'",
                    new UnknownName(cast.getType(), type, TokenText::asName)
                            .hint(Builtin.CASTS.keySet(), "the types are", null));
        }
    }

    /** {@code form} has one argument: a letter after a parenthesis, or a string. */
    private static Hint fromCypher(Call call, String form) {
        boolean fits = call.getArguments().size() == 1
                && (!form.contains("'") || call.getArguments().get(0) instanceof StringLiteral);
        if (!fits) {
            return new Hint("write " + form);
        }
        String argument =
                Matcher.quoteReplacement(Region.of(call.getArguments().get(0)).text());
        return new Hint(
                "write " + form, Fix.changeTo(Region.of(call), form.replaceFirst("(?<=\\()[a-z]|'.*'", argument)));
    }

    private void call(Call call, Builtin function, Region name) {
        int given = call.getArguments().size();
        if (function == null) {
            Hint hint = FROM_CYPHER.containsKey(call.getName())
                    ? fromCypher(call, FROM_CYPHER.get(call.getName()))
                    : new UnknownName(name.text(), name, UnaryOperator.identity())
                            .hint(SPELLINGS, "functions", "docs/language.md lists the functions");
            report.suggest(Code.UNKNOWN_FUNCTION, name, "unknown function '" + name.text() + "'", hint);
        } else if (call.isStar() && function != Builtin.COUNT) {
            report.add(
                    Code.WRONG_ARGUMENTS,
                    call,
                    "only COUNT takes * as its argument",
                    "name the value: " + function.spelling() + "(n.key)");
        } else if (!call.getOrderBy().isEmpty() && function != Builtin.COLLECT && function != Builtin.GROUP_CONCAT) {
            report.add(
                    Code.WRONG_ARGUMENTS,
                    call,
                    "only COLLECT and GROUP_CONCAT take an ORDER BY",
                    "for the value of the first row, write COLLECT(x ORDER BY k)[0]");
        } else if (call.isDistinct() && !function.isAggregate()) {
            Replacement plain = Replacement.between(
                    Region.of(call, ModelPackage.Literals.CALL__DISTINCT).offset(),
                    Region.of(call.getArguments().get(0)).offset(),
                    "");
            report.suggest(
                    Code.WRONG_ARGUMENTS,
                    Region.of(call),
                    "only an aggregate takes DISTINCT before its argument",
                    new Hint("remove DISTINCT", new Fix("Remove DISTINCT", plain)));
        } else if (!call.isStar() && (given < function.fewestArguments() || given > function.mostArguments())) {
            int fewest = function.fewestArguments();
            int most = function.mostArguments();
            String wanted = fewest == most
                    ? "" + most
                    : most == Integer.MAX_VALUE ? "at least " + fewest : fewest + " or " + most;
            report.add(
                    Code.WRONG_ARGUMENTS,
                    call,
                    function.spelling() + " takes " + wanted + (wanted.endsWith("1") ? " argument" : " arguments")
                            + ", not " + given,
                    null);
        }
    }
}
