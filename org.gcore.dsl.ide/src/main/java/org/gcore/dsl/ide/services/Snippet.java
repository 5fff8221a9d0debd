package org.gcore.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text to insert, with fields that the user fills in: {@code ${1:name}}, as in LSP. A backslash escapes. */
public record Snippet(String template) {
    private static final Pattern SPECIAL = Pattern.compile("\\\\(.)|\\$\\{(\\d+):([^}]*)}");

    /** Fields of one number are edited together. */
    public record Field(int number, int offset, int length) {}

    /** The text with each field's default. */
    public record Expansion(String text, List<Field> fields) {}

    static Snippet literal(String text) {
        return new Snippet(text.replaceAll("[\\\\$}]", "\\\\$0"));
    }

    public Expansion expand() {
        StringBuilder text = new StringBuilder();
        List<Field> fields = new ArrayList<>();
        Matcher special = SPECIAL.matcher(template);
        while (special.find()) {
            special.appendReplacement(text, special.group(1) == null ? "$3" : "$1");
            if (special.group(1) == null) {
                int length = special.group(3).length();
                fields.add(new Field(Integer.parseInt(special.group(2)), text.length() - length, length));
            }
        }
        return new Expansion(special.appendTail(text).toString(), fields);
    }
}
