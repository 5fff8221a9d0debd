package org.gcore.engine.input;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A property as GraphML and GEXF declare it. */
record XmlKey(String name, ValueType type, boolean isList) {
    /** Gephi writes the type of a list as {@code liststring}, and graph-tool as {@code vector_string}. */
    static XmlKey of(String name, String typeName) {
        String whole = typeName.toLowerCase(Locale.ROOT);
        String member = whole.replaceFirst("^(list|vector_)", "");
        ValueType type =
                switch (member) {
                    case "string", "char", "character", "anyuri" -> ValueType.STRING;
                    case "int", "integer", "long", "short", "byte", "biginteger" -> ValueType.INTEGER;
                    case "float", "double", "bigdecimal" -> ValueType.FLOAT;
                    case "boolean", "bool" -> ValueType.BOOLEAN;
                    case "date" -> ValueType.DATE_OR_TIMESTAMP;
                    case "datetime", "localdatetime" -> ValueType.TIMESTAMP;
                    case "time", "localtime" -> ValueType.TIME;
                    default -> ValueType.FOREIGN;
                };
        return new XmlKey(name, type, type != ValueType.FOREIGN && !member.equals(whole));
    }

    List<Object> values(Assembly assembly, Place at, String text) {
        try {
            return assembly.values()
                    .of(
                            at,
                            name,
                            isList ? members(text.strip()).map(this::value).toList() : value(text));
        } catch (IllegalArgumentException e) {
            throw at.bad(e.getMessage() + ", under the key '" + name + "'");
        }
    }

    private Object value(String text) {
        return type != ValueType.STRING && text.isBlank() ? null : PropertyValues.parse(type, text);
    }

    /** A list is JSON, or else has commas in brackets, or bars, commas or semicolons without. */
    private static Stream<String> members(String text) {
        if (JsonText.parse(JsonText.JSON, text).orElse(null) instanceof List<?> members) {
            return members.stream().filter(Objects::nonNull).map(JsonText::asText);
        }
        String[] parts = text.matches("(?s)\\[.*]")
                ? text.substring(1, text.length() - 1).split(",")
                : text.split(text.contains("|") ? "\\|" : "[,;]");
        return Stream.of(parts)
                .map(part -> part.strip().replaceFirst("(?s)^([\"'])(.*)\\1$", "$2"))
                .filter(part -> !part.isEmpty());
    }
}
