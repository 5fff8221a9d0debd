package org.gcore.dsl.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Follows every reading of the grammar at once, to find how far a text is right and what may come there. The parser
 * cannot tell: after a failed predicate it reports the error of another alternative. Runs only on a faulty text.
 */
final class Recognizer {
    static final String OPERATOR = "an operator";
    static final String NAME = "a name";
    static final String EXPRESSION = "an expression";

    /** Rules that are expected as a whole, where a list of their first tokens would not help. */
    private static final Map<String, String> WHOLES = Map.ofEntries(
            Map.entry("Expression", EXPRESSION),
            Map.entry("Conjunction", EXPRESSION),
            Map.entry("Negation", EXPRESSION),
            Map.entry("Sum", EXPRESSION),
            Map.entry("Product", EXPRESSION),
            Map.entry("Power", EXPRESSION),
            Map.entry("Signed", EXPRESSION),
            Map.entry("Comparator", OPERATOR),
            Map.entry("Name", NAME),
            Map.entry("Word", "a label or key"),
            Map.entry("WordButUnderscore", "a label or key"),
            Map.entry("GraphName", "a graph's name"),
            Map.entry("NodePattern", "a node such as (n)"),
            Map.entry("ConstructNode", "a node such as (n)"),
            Map.entry("Link", "an edge or path"),
            Map.entry("ConstructLink", "an edge or path"),
            Map.entry("RegexAtom", "a path step such as :label"),
            Map.entry("Parameter", "a parameter"));

    private static final Set<String> OPERATOR_RULES =
            Set.of("Expression", "Conjunction", "Sum", "Product", "Power", "NullTest", "Access");
    private static final Map<String, String> TERMINALS = Map.of(
            "STRING",
            "a string in single quotes",
            "DIGITS",
            "an integer",
            "SCIENTIFIC",
            "an integer",
            "VALUE_BAR",
            "'|'");

    private record Call(AbstractRule rule, int position, boolean quiet) {}

    private final List<Tokens.Item> tokens;
    private final Map<Call, Set<Integer>> memo = new HashMap<>();
    private final Set<String> expected = new LinkedHashSet<>();
    private int furthest;

    /** The position at which a whole is being tried, whose parts are then not listed; else -1. */
    private int quietAt = -1;

    Recognizer(List<Tokens.Item> tokens) {
        this.tokens = tokens;
    }

    /** The position of the first token that no reading takes. */
    int furthest() {
        return furthest;
    }

    /** What could stand there: keywords and signs in quotes, and descriptions. */
    Set<String> expected() {
        return expected;
    }

    void expect(String what, int position) {
        if (position > furthest) {
            furthest = position;
            expected.clear();
        }
        if (position == furthest && position != quietAt) {
            expected.add(what);
        }
    }

    /** The positions at which the rule can end. */
    Set<Integer> ends(AbstractRule rule, int position) {
        if (rule instanceof TerminalRule) {
            return token(rule.getName(), TERMINALS.getOrDefault(rule.getName(), NAME), position);
        }
        Call call = new Call(rule, position, quietAt == position);
        Set<Integer> ends = memo.get(call);
        if (ends == null) {
            int outer = quietAt;
            if (WHOLES.containsKey(rule.getName())) {
                expect(WHOLES.get(rule.getName()), position);
                quietAt = position;
            }
            ends = repeated(rule.getAlternatives(), Set.of(position));
            quietAt = outer;
            memo.put(call, ends);
        }
        return ends;
    }

    private Set<Integer> repeated(AbstractElement element, Set<Integer> starts) {
        Set<Integer> ends = new HashSet<>(GrammarUtil.isOptionalCardinality(element) ? starts : Set.of());
        Set<Integer> open = starts;
        do {
            Set<Integer> next = once(element, open);
            next.removeIf(end -> !ends.add(end));
            open = next;
        } while (GrammarUtil.isMultipleCardinality(element) && !open.isEmpty());
        return ends;
    }

    private Set<Integer> once(AbstractElement element, Set<Integer> starts) {
        Set<Integer> ends = new HashSet<>();
        if (element instanceof Alternatives choice) {
            choice.getElements().forEach(each -> ends.addAll(repeated(each, starts)));
        } else if (element instanceof Group group) {
            Set<Integer> reached = starts;
            for (int i = 0; i < group.getElements().size() && !reached.isEmpty(); i++) {
                reached = repeated(group.getElements().get(i), reached);
            }
            ends.addAll(reached);
        } else if (element instanceof Assignment assignment) {
            ends.addAll(repeated(assignment.getTerminal(), starts));
        } else if (element instanceof EnumLiteralDeclaration literal) {
            ends.addAll(repeated(literal.getLiteral(), starts));
        } else if (element instanceof RuleCall call) {
            starts.forEach(start -> ends.addAll(ends(call.getRule(), start)));
        } else if (element instanceof Keyword keyword) {
            String type = "'" + keyword.getValue() + "'";
            starts.forEach(start -> ends.addAll(token(type, describe(keyword, type), start)));
        } else {
            ends.addAll(starts);
        }
        return ends;
    }

    private static String describe(Keyword keyword, String type) {
        boolean continues =
                OPERATOR_RULES.contains(GrammarUtil.containingRule(keyword).getName())
                        && !Set.of("]", "NOT", "NULL").contains(keyword.getValue());
        return continues ? OPERATOR : type;
    }

    private Set<Integer> token(String type, String description, int position) {
        if (position < tokens.size() && tokens.get(position).type().equals(type)) {
            return Set.of(position + 1);
        }
        expect(description, position);
        return Set.of();
    }
}
