package org.gcore.dsl.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcore.dsl.model.Call;

/** The functions and aggregates. A function's spelling is also the name of its method in the runtime. */
public enum Builtin {
    COUNT("COUNT", Set.of(Type.NUMBER), List.of(Type.ANY)),
    SUM("SUM", Set.of(Type.NUMBER), List.of(Set.of(Type.NUMBER))),
    AVG("AVG", Set.of(Type.NUMBER), List.of(Set.of(Type.NUMBER))),
    MIN("MIN", Type.ANY, List.of(Type.ANY)),
    MAX("MAX", Type.ANY, List.of(Type.ANY)),
    COLLECT("COLLECT", Set.of(Type.LIST), List.of(Type.ANY)),
    GROUP_CONCAT("GROUP_CONCAT", Set.of(Type.STRING), List.of(Type.SCALAR)),
    ID("id", Set.of(Type.NUMBER, Type.STRING), List.of(Type.OBJECT)),
    LABELS("labels", Set.of(Type.LIST), List.of(Type.OBJECT)),
    KEYS("keys", Set.of(Type.LIST), List.of(Type.OBJECT)),
    SOURCE("source", Type.NODE, Type.EDGE),
    TARGET("target", Type.NODE, Type.EDGE),
    NODES("nodes", Type.LIST, Type.PATH),
    EDGES("edges", Type.LIST, Type.PATH),
    COST("cost", Type.NUMBER, Type.PATH),
    LENGTH("length", Set.of(Type.NUMBER), List.of(Set.of(Type.PATH, Type.STRING, Type.LIST))),
    SIZE("size", Set.of(Type.NUMBER), List.of(Type.ANY)),
    ABS("abs", Type.NUMBER, Type.NUMBER),
    FLOOR("floor", Type.NUMBER, Type.NUMBER),
    CEIL("ceil", Type.NUMBER, Type.NUMBER),
    ROUND("round", Type.NUMBER, Type.NUMBER),
    SQRT("sqrt", Type.NUMBER, Type.NUMBER),
    LOG("log", Type.NUMBER, Type.NUMBER),
    EXP("exp", Type.NUMBER, Type.NUMBER),
    LOWER("lower", Type.STRING, Type.STRING),
    UPPER("upper", Type.STRING, Type.STRING),
    TRIM("trim", Type.STRING, Type.STRING),
    SUBSTRING("substring", Type.STRING, Type.STRING, Type.NUMBER, Type.NUMBER),
    SPLIT("split", Type.LIST, Type.STRING, Type.STRING),
    REPLACE("replace", Type.STRING, Type.STRING, Type.STRING, Type.STRING),
    MATCHES("matches", Type.BOOLEAN, Type.STRING, Type.STRING),
    CONTAINS("contains", Type.BOOLEAN, Type.STRING, Type.STRING),
    STARTS_WITH("startsWith", Type.BOOLEAN, Type.STRING, Type.STRING),
    ENDS_WITH("endsWith", Type.BOOLEAN, Type.STRING, Type.STRING),
    YEAR("year", Set.of(Type.NUMBER), List.of(Set.of(Type.DATE, Type.TIMESTAMP))),
    MONTH("month", Set.of(Type.NUMBER), List.of(Set.of(Type.DATE, Type.TIMESTAMP))),
    DAY("day", Set.of(Type.NUMBER), List.of(Set.of(Type.DATE, Type.TIMESTAMP))),
    DAY_OF_WEEK("dayOfWeek", Set.of(Type.NUMBER), List.of(Set.of(Type.DATE, Type.TIMESTAMP))),
    HOUR("hour", Set.of(Type.NUMBER), List.of(Set.of(Type.TIME, Type.TIMESTAMP))),
    MINUTE("minute", Set.of(Type.NUMBER), List.of(Set.of(Type.TIME, Type.TIMESTAMP))),
    SECOND("second", Set.of(Type.NUMBER), List.of(Set.of(Type.TIME, Type.TIMESTAMP))),
    GREATEST("greatest", Type.ANY, List.of(Type.ANY)),
    LEAST("least", Type.ANY, List.of(Type.ANY)),
    BETWEEN("between", Set.of(Type.BOOLEAN), List.of(Type.ANY, Type.ANY, Type.ANY)),
    COALESCE("coalesce", Type.ANY, List.of(Type.ANY));

    /** The types that CAST takes. */
    public static final Map<String, Type> CASTS = Map.of(
            "STRING",
            Type.STRING,
            "INTEGER",
            Type.NUMBER,
            "FLOAT",
            Type.NUMBER,
            "BOOLEAN",
            Type.BOOLEAN,
            "DATE",
            Type.DATE,
            "TIMESTAMP",
            Type.TIMESTAMP);

    private static final Map<String, Builtin> BY_NAME = Arrays.stream(values())
            .collect(Collectors.toMap(each -> each.spelling.toLowerCase(Locale.ROOT), each -> each));

    private final String spelling;
    private final Set<Type> result;
    private final List<Set<Type>> parameters;

    Builtin(String spelling, Type result, Type... parameters) {
        this(spelling, Set.of(result), Arrays.stream(parameters).map(Set::of).toList());
    }

    Builtin(String spelling, Set<Type> result, List<Set<Type>> parameters) {
        this.spelling = spelling;
        this.result = result;
        this.parameters = parameters;
    }

    /** Null for an unknown function. */
    public static Builtin of(Call call) {
        return BY_NAME.get(call.getName());
    }

    public static boolean isAggregate(Call call) {
        return of(call) != null && of(call).isAggregate();
    }

    public boolean isAggregate() {
        return compareTo(GROUP_CONCAT) <= 0;
    }

    public String spelling() {
        return spelling;
    }

    public Set<Type> result() {
        return result;
    }

    public Set<Type> parameter(int index) {
        return parameters.get(Math.min(index, parameters.size() - 1));
    }

    public int fewestArguments() {
        return this == SUBSTRING ? 2 : parameters.size();
    }

    public int mostArguments() {
        return choosesArgument() ? Integer.MAX_VALUE : parameters.size();
    }

    /** Whether it takes any number of arguments, and gives one of them. */
    public boolean choosesArgument() {
        return this == COALESCE || this == GREATEST || this == LEAST;
    }
}
