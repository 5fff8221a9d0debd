package org.gcore.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.gcore.dsl.services.GCoreGrammarAccess;

/** The Xtext grammar in the form that the {@link Recognizer} walks, with the words for what each part expects. */
@Singleton
final class Grammar {
    static final String OPERATOR = "an operator";
    static final String NAME = "a name";
    static final String EXPRESSION = "an expression";
    static final String WORD = "a label or key";
    static final String NODE = "a node such as (n)";
    static final String STEP = "a path step such as :label";
    static final String STRING = "a string in single quotes";
    static final String INTEGER = "an integer";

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
            Map.entry("Word", WORD),
            Map.entry("WordButUnderscore", WORD),
            Map.entry("GraphName", "a graph's name"),
            Map.entry("NodePattern", NODE),
            Map.entry("ConstructNode", NODE),
            Map.entry("TypeNode", NODE),
            Map.entry("TypeLink", "an edge or path"),
            Map.entry("Link", "an edge or path"),
            Map.entry("ConstructLink", "an edge or path"),
            Map.entry("RegexAtom", STEP),
            Map.entry("Parameter", "a parameter"));

    private static final Set<String> OPERATOR_RULES =
            Set.of("Expression", "Conjunction", "Sum", "Product", "Power", "NullTest", "LabelTest", "Access");
    private static final Map<String, String> TERMINALS =
            Map.of("STRING", STRING, "DIGITS", INTEGER, "SCIENTIFIC", INTEGER, "VALUE_BAR", "'|'");

    enum Kind {
        TOKEN,
        RULE,
        SEQUENCE,
        CHOICE,
        OPTION,
        REPETITION
    }

    /** A rule, an option and a repetition (once or more) have one part. */
    static final class Part {
        final Kind kind;
        final List<Part> parts = new ArrayList<>();

        /** The types of the tokens that it can start with. */
        final Set<String> first = new HashSet<>();

        boolean mayBeEmpty;

        /** What a message calls a token, or a rule that is expected as a whole; else null. */
        String description;

        /** The text of a token that is a keyword or sign, and does not stand for a name; else null. */
        String keyword;

        Part(Kind kind) {
            this.kind = kind;
        }
    }

    final Part statement;
    private final Map<AbstractRule, Part> rules = new HashMap<>();
    private final List<Part> all = new ArrayList<>();

    @Inject
    Grammar(GCoreGrammarAccess access) {
        statement = rule(access.getStatementRule());
        boolean changed;
        do {
            changed = false;
            for (Part part : all) {
                changed |= widen(part);
            }
        } while (changed);
    }

    /** Gives whether it learnt more of how the part can start. */
    private static boolean widen(Part part) {
        boolean changed = false;
        boolean empty = part.kind == Kind.SEQUENCE;
        for (Part inner : part.parts) {
            if (part.kind != Kind.SEQUENCE || empty) {
                changed |= part.first.addAll(inner.first);
            }
            empty = part.kind == Kind.SEQUENCE
                    ? empty && inner.mayBeEmpty
                    : empty || inner.mayBeEmpty || part.kind == Kind.OPTION;
        }
        changed |= empty != part.mayBeEmpty;
        part.mayBeEmpty = empty;
        return changed;
    }

    private Part rule(AbstractRule rule) {
        if (rule instanceof TerminalRule) {
            return token(rule.getName(), TERMINALS.getOrDefault(rule.getName(), NAME));
        }
        if (!rules.containsKey(rule)) {
            Part part = part(Kind.RULE, List.of());
            part.description = WHOLES.get(rule.getName());
            rules.put(rule, part);
            part.parts.add(counted(rule.getAlternatives()));
        }
        return rules.get(rule);
    }

    private Part counted(AbstractElement element) {
        Part part = GrammarUtil.isMultipleCardinality(element)
                ? part(Kind.REPETITION, List.of(once(element)))
                : once(element);
        return GrammarUtil.isOptionalCardinality(element) ? part(Kind.OPTION, List.of(part)) : part;
    }

    private Part once(AbstractElement element) {
        if (element instanceof CompoundElement compound) {
            return part(
                    compound instanceof Alternatives ? Kind.CHOICE : Kind.SEQUENCE,
                    compound.getElements().stream().map(this::counted).toList());
        } else if (element instanceof Assignment assignment) {
            return counted(assignment.getTerminal());
        } else if (element instanceof EnumLiteralDeclaration literal) {
            return counted(literal.getLiteral());
        } else if (element instanceof RuleCall call) {
            return rule(call.getRule());
        } else if (element instanceof Keyword keyword) {
            String type = "'" + keyword.getValue() + "'";
            boolean continues =
                    OPERATOR_RULES.contains(GrammarUtil.containingRule(keyword).getName())
                            && !Set.of("]", "NOT", "NULL").contains(keyword.getValue());
            Part token = token(type, continues ? OPERATOR : type);
            token.keyword = TokenText.standsForName(keyword) ? null : keyword.getValue();
            return token;
        }
        return part(Kind.SEQUENCE, List.of());
    }

    private static Part token(String type, String description) {
        Part token = new Part(Kind.TOKEN);
        token.first.add(type);
        token.description = description;
        return token;
    }

    private Part part(Kind kind, List<Part> parts) {
        Part part = new Part(kind);
        part.parts.addAll(parts);
        all.add(part);
        return part;
    }
}
