package org.gcore.engine.henshin;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.gcore.dsl.types.DataType;
import org.gcore.engine.emf.AttributeTypes;

/**
 * A value in the JavaScript of Henshin's conditions. Henshin finds the parameters of a condition by splitting its text at blanks
 * and quotes, so operators have blanks around them, and no string is empty or holds a quote.
 *
 * @param type null for NULL, and for a parameter of the query whose type nothing has shown yet
 * @param nullable the parameters that make it null if one of them is
 * @param parameter null unless it is nothing but that parameter
 */
record Term(String text, DataType type, Set<String> nullable, Rule.Parameter parameter) {
    static final Term NULL = new Term("null", null, Set.of("null"), null);

    static Term of(String text, DataType type, Term... operands) {
        Set<String> nullable = new LinkedHashSet<>();
        Stream.of(operands).forEach(operand -> nullable.addAll(operand.nullable));
        return new Term(text, type, nullable, null);
    }

    /** Empty for a value that an attribute cannot have. A timestamp is its milliseconds. */
    static Optional<Term> ofConstant(Object value) {
        if (value instanceof String text) {
            return Optional.of(of(quoted(text), DataType.STRING));
        } else if (value instanceof LocalDateTime time) {
            return Optional.of(of(String.valueOf(time.toInstant(ZoneOffset.UTC).toEpochMilli()), DataType.TIMESTAMP));
        } else if (value instanceof Number || value instanceof Boolean) {
            return Optional.of(of(
                    value.toString(),
                    value instanceof Long
                            ? DataType.INTEGER
                            : value instanceof Double ? DataType.FLOAT : DataType.BOOLEAN));
        }
        return value == null ? Optional.of(NULL) : Optional.empty();
    }

    /** Henshin hands over Java's objects, of which JavaScript compares only some by value. */
    static Term of(Rule.Parameter parameter, boolean mayBeNull) {
        String name = parameter.name;
        Set<String> nullable = mayBeNull ? Set.of(name) : Set.of();
        if (!(parameter.type instanceof EDataType type)) {
            return new Term(name, null, nullable, parameter);
        }
        String text =
                switch (type instanceof EEnum ? "enum" : String.valueOf(type.getInstanceClassName())) {
                    case "enum" -> name + ".getLiteral()";
                    case "java.util.Date" -> "Number(" + name + ".getTime())";
                    case "float", "java.lang.Float" -> "Number(java.lang.Float.toString(" + name + "))";
                    case "char", "java.lang.Character" -> "String(" + name + ")";
                    case "long", "java.lang.Long", "java.math.BigInteger", "java.math.BigDecimal" ->
                        "Number(" + name + ")";
                    default -> name;
                };
        return new Term(text, AttributeTypes.of(type), nullable, parameter);
    }

    /** Henshin takes a value that is all in quotes as it stands, with no escapes. */
    private static String quoted(String text) {
        String escaped = text.chars()
                .mapToObj(c -> c < ' ' || c > '~' && !Character.isLetter(c) || "\"'\\".indexOf(c) >= 0
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining());
        return text.isEmpty() ? "String()" : escaped.equals(text) ? '"' + text + '"' : "String(\"" + escaped + "\")";
    }

    boolean isNumber() {
        return type != null && type.isNumber();
    }

    /** Whether an attribute of that type can be compared with it, or can take it. */
    boolean fits(DataType other) {
        return type == other || isNumber() && other != null && other.isNumber();
    }

    /** A test of the operands, which is false if one of them is null. */
    static Term test(String text, Term... operands) {
        return of(
                Stream.concat(
                                of(text, null, operands).nullable.stream().map(name -> name + " !== null"),
                                Stream.of(text))
                        .collect(Collectors.joining(" && ", "(", ")")),
                DataType.BOOLEAN);
    }

    Term isNull() {
        return of(
                nullable.isEmpty()
                        ? "(false)"
                        : nullable.stream()
                                .map(name -> name + " === null")
                                .collect(Collectors.joining(" || ", "(", ")")),
                DataType.BOOLEAN);
    }

    /** As the value of an attribute. */
    String orNull() {
        return nullable.isEmpty() ? text : isNull().text + " ? null : " + text;
    }
}
