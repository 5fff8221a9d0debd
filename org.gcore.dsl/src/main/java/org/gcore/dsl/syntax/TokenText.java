package org.gcore.dsl.syntax;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.gcore.dsl.model.BooleanLiteral;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.FloatLiteral;
import org.gcore.dsl.model.IntegerLiteral;
import org.gcore.dsl.model.ListLiteral;
import org.gcore.dsl.model.Literal;
import org.gcore.dsl.model.Minus;
import org.gcore.dsl.model.StringLiteral;
import org.gcore.dsl.model.TemporalLiteral;

/** The text of names, strings and literals, and what it stands for. Bad text is an IllegalArgumentException. */
public final class TokenText {
    /** The keywords that need backticks to be a name. */
    public static final Set<String> RESERVED =
            Set.of(("ALL AND AS ASC BRANCH CASE CONSTRUCT COST DESC DISTINCT ELSE END EXISTS FALSE GROUP HAVING IN "
                            + "INTERSECT IS LIMIT MATCH MINUS NOT NULL OFFSET ON OPTIONAL OR ORDER REMOVE SELECT SET SHORTEST "
                            + "SUBSET THEN TRUE UNION WHEN WHERE")
                    .split(" "));

    /** The keywords that start a statement. */
    static final List<String> STARTERS =
            List.of("SELECT", "CONSTRUCT", "MATCH", "LOAD", "USE", "IMPORT", "GRAPH", "PATH");

    /** The letters of the grammar's LETTER that are letters in Unicode too. */
    private static final String LETTER =
            "[\\p{L}_&&[^\\u2000-\\u2BFF\\u3000-\\u3004\\uFEFF-\\uFF0F\\x{FFDD}-\\x{10FFFF}]]";

    private static final java.util.regex.Pattern PLAIN =
            java.util.regex.Pattern.compile(LETTER + "[0-9" + LETTER + "]*");
    private static final int HEX_DIGITS = 4;
    private static final int HEX = 16;

    private TokenText() {}

    /** Whether a token is a name, a keyword or a quoted name. */
    public static boolean isWord(String token) {
        return token != null
                && !token.isEmpty()
                && (Character.isLetter(token.charAt(0)) || "_`\"".indexOf(token.charAt(0)) >= 0);
    }

    /** The name of a variable, graph or PATH clause, as it must be written. */
    public static String asName(String name) {
        return RESERVED.contains(name.toUpperCase(Locale.ROOT)) ? "`" + name + "`" : asWord(name);
    }

    /** A label or key, as it must be written. */
    public static String asWord(String word) {
        if (word.contains("\n") || word.contains("\r")) {
            return '"'
                    + word.replace("\\", "\\\\")
                            .replace("\"", "\\\"")
                            .replace("\n", "\\n")
                            .replace("\r", "\\r")
                    + '"';
        }
        return PLAIN.matcher(word).matches() ? word : "`" + word.replace("`", "``") + "`";
    }

    /** Whether the grammar takes a keyword as a name or label in this place. */
    public static boolean standsForName(Keyword keyword) {
        return Set.of("NameButUnderscore", "ReservedWord", "FunctionName")
                .contains(GrammarUtil.containingRule(keyword).getName());
    }

    /** Whether a token has a value: a string needs its closing quote, and a name its letters. */
    public static boolean isWellFormed(Tokens.Item token) {
        try {
            switch (token.type()) {
                case "STRING" -> string(token.text());
                case "ID", "BACK_QUOTED", "DOUBLE_QUOTED" -> name(token.text());
                case "DOLLAR_NAME" -> name(token.text().substring(1));
                default -> {
                    return true;
                }
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    public static String name(String token) {
        String name = token;
        if (token.startsWith("\"")) {
            name = string(token);
        } else if (token.startsWith("`")) {
            if (token.chars().filter(c -> c == '`').count() % 2 != 0) {
                throw new IllegalArgumentException("this name has no closing backtick");
            }
            name = token.substring(1, token.length() - 1).replace("``", "`");
        } else {
            token.codePoints()
                    .filter(c -> !Character.isUnicodeIdentifierPart(c))
                    .findFirst()
                    .ifPresent(c -> {
                        throw new IllegalArgumentException(
                                "'" + Character.toString(c) + "' is no letter; put this name in backticks");
                    });
        }
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a name cannot be empty");
        }
        return name;
    }

    /** The text between the quotes. A backslash before another character than n, t, r, b, f or u keeps that one. */
    public static String string(String token) {
        StringBuilder text = new StringBuilder();
        int at = 1;
        while (at < token.length()) {
            char c = token.charAt(at++);
            if (c == token.charAt(0)) {
                return text.toString();
            } else if (c != '\\' || at == token.length()) {
                text.append(c);
            } else if (token.charAt(at) == 'u') {
                text.append(unicode(token, at + 1));
                at += 1 + HEX_DIGITS;
            } else {
                char escaped = token.charAt(at++);
                int control = "ntrbf".indexOf(escaped);
                text.append(control < 0 ? escaped : "\n\t\r\b\f".charAt(control));
            }
        }
        throw new IllegalArgumentException("this string has no closing quote");
    }

    private static char unicode(String token, int start) {
        String digits = token.substring(start, Math.min(token.length(), start + HEX_DIGITS));
        if (!digits.matches("\\p{XDigit}{4}")) {
            throw new IllegalArgumentException("\\u needs four hexadecimal digits; write \\\\ for a backslash");
        }
        return (char) Integer.parseInt(digits, HEX);
    }

    /** The value of a literal, of a minus before a number, or of a list of those; empty for anything else. */
    public static Optional<Constant> constant(Expression expression) {
        if (expression instanceof ListLiteral list && !list.isRange()) {
            List<Object> members = new ArrayList<>();
            list.getMembers().forEach(member -> constant(member).ifPresent(found -> members.add(found.value())));
            return members.size() == list.getMembers().size() ? Optional.of(new Constant(members)) : Optional.empty();
        }
        boolean signed = expression instanceof Minus minus
                && (minus.getOperand() instanceof IntegerLiteral || minus.getOperand() instanceof FloatLiteral);
        boolean literal = expression instanceof Literal || expression instanceof TemporalLiteral;
        return signed || literal ? Optional.of(new Constant(value(expression))) : Optional.empty();
    }

    /** A value that may be null. */
    public record Constant(Object value) {}

    private static Object value(Expression literal) {
        if (literal instanceof Minus minus) {
            return minus.getOperand() instanceof IntegerLiteral integer
                    ? (Object) integer("-" + integer.getDigits())
                    : (Object) (-((FloatLiteral) minus.getOperand()).getValue());
        } else if (literal instanceof IntegerLiteral integer) {
            return integer(integer.getDigits());
        } else if (literal instanceof FloatLiteral number) {
            return number.getValue();
        } else if (literal instanceof StringLiteral string) {
            return string.getValue();
        } else if (literal instanceof BooleanLiteral truth) {
            return truth.isValue();
        }
        return literal instanceof TemporalLiteral temporal ? temporal(temporal) : null;
    }

    private static long integer(String digits) {
        try {
            return Long.parseLong(digits);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("this integer does not fit in 64 bits; add .0 to make it a float", e);
        }
    }

    private static Object temporal(TemporalLiteral literal) {
        String text = literal.getText();
        try {
            return switch (literal.getType()) {
                case DATE -> LocalDate.parse(text);
                case TIME -> LocalTime.parse(text);
                case TIMESTAMP ->
                    LocalDateTime.parse(
                            text.length() == "2020-01-31".length() ? text + "T00:00" : text.replace(' ', 'T'));
            };
        } catch (DateTimeParseException e) {
            String example =
                    switch (literal.getType()) {
                        case DATE -> "2020-01-31";
                        case TIME -> "10:00:00";
                        case TIMESTAMP -> "2020-01-31 10:00:00";
                    };
            String type = literal.getType().getName().toLowerCase(Locale.ROOT);
            throw new IllegalArgumentException(
                    "'" + text + "' is not a valid " + type + ", such as '" + example + "'", e);
        }
    }
}
