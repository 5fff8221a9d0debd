package org.gcore.dsl.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.diagnostics.Spelling;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Cast;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Builtin;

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
            report.add(
                    Code.UNKNOWN_TYPE,
                    Region.of(cast, ModelPackage.Literals.CAST__TYPE),
                    "unknown type '" + cast.getType() + "'",
                    Spelling.hint(cast.getType(), Builtin.CASTS.keySet(), "the types are", null));
        }
    }

    private void call(Call call, Builtin function, Region name) {
        int given = call.getArguments().size();
        if (function == null) {
            String hint = FROM_CYPHER.containsKey(call.getName())
                    ? "write " + FROM_CYPHER.get(call.getName())
                    : Spelling.hint(name.text(), SPELLINGS, "functions", "docs/language.md lists the functions");
            report.add(Code.UNKNOWN_FUNCTION, name, "unknown function '" + name.text() + "'", hint);
        } else if (call.isStar() && function != Builtin.COUNT) {
            report.add(
                    Code.WRONG_ARGUMENTS,
                    call,
                    "only COUNT takes * as its argument",
                    "name the value: " + function.spelling() + "(n.key)");
        } else if (call.isDistinct() && !function.isAggregate()) {
            report.add(
                    Code.WRONG_ARGUMENTS,
                    call,
                    "only an aggregate takes DISTINCT before its argument",
                    "remove DISTINCT");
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
