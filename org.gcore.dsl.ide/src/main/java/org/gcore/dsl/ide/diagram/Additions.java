package org.gcore.dsl.ide.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.Or;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Tokens;
import org.gcore.dsl.types.DataType;

/** The gestures that add nodes, edges and conditions. */
final class Additions {
    private static final Set<String> OPERATORS = Set.of("=", "<>", "<", "<=", ">", ">=");

    private final QueryText text;

    Additions(QueryText text) {
        this.text = text;
    }

    /** A query of one node, at the end of the source, where every USE and type holds. */
    static Replacement query(Analysis analysis, String name, String label) {
        String source = analysis.source().text();
        String lineEnd = QueryText.lineEnd(source);
        Tokens.Item last = analysis.tokens().stream()
                .filter(token -> !token.isComment())
                .reduce((one, other) -> other)
                .orElse(null);
        int start = last == null || last.is(";") ? source.length() : last.end();
        String before = start == source.length() && (last == null || last.is(";")) ? "" : ";" + source.substring(start);
        String gap = source.isBlank()
                ? ""
                : source.matches("(?s).*\\R\\h*\\R") ? "" : source.endsWith("\n") ? lineEnd : lineEnd + lineEnd;
        return Replacement.between(
                start, source.length(), before + gap + "SELECT " + name + lineEnd + "MATCH " + node(name, label));
    }

    static String freeName(String label, String fallback, Set<String> taken) {
        String base = label.matches("(?s)[a-zA-Z].*") ? label.substring(0, 1).toLowerCase(Locale.ROOT) : fallback;
        String name = base;
        for (int number = 2; taken.contains(name); number++) {
            name = base + number;
        }
        return name;
    }

    private static String node(String name, String label) {
        return "(" + name + (label.isEmpty() ? "" : ":" + TokenText.asWord(label)) + ")";
    }

    void node(String label) {
        pattern(text.match.getBlocks().get(0), node(text.freeName(label, "n"), label));
    }

    /** It reads the graph of the pattern before it. */
    void pattern(Block block, String pattern) {
        MatchPattern last = block.getPatterns().get(block.getPatterns().size() - 1);
        String whole = pattern + on(last);
        text.insert(QueryText.end(last), "," + text.spaceBefore(QueryText.end(last), whole) + whole);
    }

    static String on(MatchPattern pattern) {
        return pattern.getOn() == null ? "" : " ON " + QueryText.copy(pattern.getOn());
    }

    /** As a person would: it joins two chains, or lengthens one, before it starts another. Its label is the only one that fits. */
    void edge(Figure source, Figure target) {
        List<String> fitting = Offers.of(text.analysis.model()).edgeLabels(source, target);
        String label = fitting.size() == 1 ? ":" + TokenText.asWord(fitting.get(0)) : "";
        List<Block> blocks = text.match.getBlocks();
        Block block = blocks.get(Math.max(blocks.indexOf(source.block()), blocks.indexOf(target.block())));
        List<Figure> ends = List.of(source, target);
        IntFunction<String> from = near -> QueryText.link(label, near == 1, near == 0);
        for (int near = 0; near < 2; near++) {
            MatchPattern left = ending(block, ends.get(near), true);
            MatchPattern right = ending(block, ends.get(1 - near), false);
            if (left != null
                    && right != null
                    && left != right
                    && on(left).equals(on(right))
                    && join(left, from.apply(near), right)) {
                return;
            }
        }
        for (int near = 0; near < 2; near++) {
            MatchPattern left = ending(block, ends.get(near), true);
            if (left != null) {
                text.insert(endOfChain(left), from.apply(near) + "(" + text.nameOf(ends.get(1 - near)) + ")");
                return;
            }
        }
        pattern(block, "(" + text.nameOf(source) + ")" + from.apply(0) + "(" + text.nameOf(target) + ")");
    }

    /** A pattern whose last node, or whose first one, is this; null for none. */
    private static MatchPattern ending(Block block, Figure node, boolean last) {
        return block.getPatterns().stream()
                .filter(pattern -> node.places()
                        .contains(
                                pattern.getNodes().get(last ? pattern.getNodes().size() - 1 : 0)))
                .min(Comparator.comparing(pattern -> !pattern.getLinks().isEmpty()))
                .orElse(null);
    }

    private static int endOfChain(MatchPattern pattern) {
        return QueryText.end(pattern.getNodes().get(pattern.getNodes().size() - 1));
    }

    /** Makes one chain of two that follow each other, or moves a lone node up to an earlier chain. */
    private boolean join(MatchPattern left, String link, MatchPattern right) {
        List<MatchPattern> patterns = ((Block) left.eContainer()).getPatterns();
        int distance = patterns.indexOf(right) - patterns.indexOf(left);
        if (distance == 1) {
            String space = text.analysis.source().text().substring(QueryText.end(left), QueryText.start(right));
            text.replace(
                    endOfChain(left),
                    QueryText.start(right),
                    link + (space.matches(",\\h*\\R\\s*") ? space.substring(1) : ""));
        } else if (distance > 1 && right.getLinks().isEmpty()) {
            text.insert(endOfChain(left), link + QueryText.copy(right.getNodes().get(0)));
            text.remove(patterns, right::equals, 0);
        } else {
            return false;
        }
        return true;
    }

    /** {@code key} is empty to compare the node or edge itself. */
    void condition(Figure subject, String key, String operator, String typed) {
        if (!OPERATORS.contains(operator)) {
            throw new Gestures.Refusal("'" + operator + "' is no comparison.");
        }
        String value = value(subject, key, typed.strip());
        List<Block> blocks = text.match.getBlocks();
        int last = text.figures.stream()
                .filter(figure -> figure == subject || figure.variable() != null && isNamedIn(figure, value))
                .mapToInt(figure -> blocks.indexOf(figure.block()))
                .max()
                .orElseThrow();
        and(
                blocks.get(last),
                text.nameOf(subject) + (key.isEmpty() ? "" : "." + TokenText.asWord(key)) + " " + operator + " "
                        + value);
    }

    private static boolean isNamedIn(Figure figure, String value) {
        return (value + ".").startsWith(QueryText.copy(figure.variable()) + ".");
    }

    /** What is no literal, parameter, or variable with or without a key, is a string. So is a number where the key holds text. */
    private String value(Figure subject, String key, String typed) {
        boolean isText = Offers.of(text.analysis.model())
                .objects(subject)
                .key(key)
                .types()
                .equals(Set.of(DataType.STRING));
        boolean written = typed.matches("'([^'\\\\]|\\\\.)*'|\\$\\w+|(?i:DATE|TIME|TIMESTAMP) '[^']*'")
                || !isText && typed.matches("(?i)-?\\d+(\\.\\d+)?|true|false")
                || typed.matches(key.isEmpty() ? "\\S+" : "[^\\s.]+\\.\\S+")
                        && text.figures.stream()
                                .anyMatch(figure -> figure.variable() != null && isNamedIn(figure, typed));
        return written ? typed : "'" + typed.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    void and(Block block, String condition) {
        int end = QueryText.end(block);
        if (block.getWhere() == null) {
            text.insert(text.afterLine(end), text.beforeClause() + "WHERE " + condition);
            return;
        } else if (block.getWhere() instanceof Or) {
            text.insert(QueryText.start(block.getWhere()), "(");
            text.insert(end, ")");
        }
        text.insert(end, text.spaceBefore(end, "AND " + condition) + "AND " + condition);
    }
}
