package org.gcore.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcore.dsl.diagnostics.Replacement;

/** Patches up a text that is being typed: closes what is open, fills what is missing and drops what cannot stand. */
public class Repair {
    /** The name that completion puts at the caret, to learn what it would be there. */
    public static final String PROBE = "caret__0";

    private static final int MOST_INSERTIONS = 16;
    private static final int MOST_FAULTS = 12;

    /** What to insert for what is expected, in the order that ends a statement soonest. */
    private static final List<Map.Entry<String, String>> FILLERS = List.of(
            Map.entry("')'", ")"),
            Map.entry("']'", "]"),
            Map.entry("'}'", "}"),
            Map.entry("'END'", "END"),
            Map.entry("'THEN'", "THEN"),
            Map.entry(Grammar.EXPRESSION, "NULL"),
            Map.entry(Grammar.NODE, "()"),
            Map.entry("'>'", ">"),
            Map.entry("'/'", "/"),
            Map.entry("'-'", "-"),
            Map.entry("'NULL'", "NULL"),
            Map.entry("':='", ":="),
            Map.entry("'='", "="),
            Map.entry("'SELECT'", "SELECT"),
            Map.entry("'BY'", "BY"),
            Map.entry("'AS'", "AS"),
            Map.entry("'FROM'", "FROM"),
            Map.entry("'OF'", "OF"),
            Map.entry("'WHEN'", "WHEN"),
            Map.entry("'SHORTEST'", "SHORTEST"),
            Map.entry("'NODES'", "NODES"),
            Map.entry(Grammar.STEP, "_"),
            Map.entry(Grammar.WORD, "_"),
            Map.entry(Grammar.NAME, "_"),
            Map.entry(Grammar.STRING, "''"),
            Map.entry(Grammar.INTEGER, "1"),
            Map.entry("'('", "("),
            Map.entry("'.'", "."),
            Map.entry("'->'", "->"),
            Map.entry("'@'", "@"),
            Map.entry("'IN'", "IN"),
            Map.entry("'LOOPS'", "LOOPS"),
            Map.entry("'SOURCE'", "SOURCE"));

    @Inject
    private Grammar grammar;

    @Inject
    private Tokens lexer;

    /** The label tests but for one that is being completed, which may become anything. */
    public static List<List<String>> withoutProbe(List<List<String>> choices) {
        return choices.stream().filter(choice -> !choice.contains(PROBE)).toList();
    }

    public Mended mend(String text) {
        return new Run(text).mend();
    }

    private final class Run {
        private final char[] text;
        private final List<Tokens.Item> tokens;
        private final List<Replacement> insertions = new ArrayList<>();
        private Set<String> keywords;

        Run(String text) {
            this.text = text.toCharArray();
            this.tokens = lexer.of(text);
        }

        Mended mend() {
            tokens.stream().filter(token -> !TokenText.isWellFormed(token)).forEach(this::blank);
            tokens.removeIf(token -> !TokenText.isWellFormed(token));
            int start = 0;
            while (start < tokens.size()) {
                start = statement(start) + 1;
            }

            return new Mended(
                    Replacement.apply(new String(text), insertions),
                    insertions,
                    keywords == null ? Set.of() : keywords);
        }

        /** Gives the position of the statement's end. */
        private int statement(int start) {
            int earlierInsertions = insertions.size();
            Recognizer reach = reach(tokens, start);
            for (int faults = 0; ; faults++) {
                noteKeywords(start, reach.furthest());
                if (reach.isComplete() && isEnd(reach.furthest())) {
                    return reach.furthest();
                } else if (reach.furthest() == start && isEnd(start)) {
                    // An empty statement.
                    drop(start, start + 1);
                    return start - 1;
                }
                boolean worthFilling = isEnd(reach.furthest()) || faults < MOST_FAULTS && !isProbe(reach.furthest());
                Recognizer filled = worthFilling ? fill(start, reach) : null;
                if (filled == null && isEnd(reach.furthest())) {
                    insertions.subList(earlierInsertions, insertions.size()).clear();
                    drop(start, reach.furthest() + 1);
                    return start - 1;
                } else if (filled == null) {
                    drop(reach.furthest(), faults < MOST_FAULTS ? reach.furthest() + 1 : endFrom(reach.furthest()));
                }
                reach = filled == null ? reach(tokens, start) : filled;
            }
        }

        /** Inserts until the faulty token fits or the statement can end before it. Null, with nothing inserted, if neither. */
        private Recognizer fill(int start, Recognizer from) {
            int offset =
                    from.furthest() == 0 ? 0 : tokens.get(from.furthest() - 1).end();
            int next = from.furthest();
            StringBuilder inserted = new StringBuilder();
            Recognizer reach = from;
            for (int i = 0; i < MOST_INSERTIONS; i++) {
                String filler = filler(reach, next);
                if (filler == null) {
                    break;
                }
                inserted.append(' ').append(filler).append(' ');
                for (Tokens.Item token : lexer.of(filler)) {
                    tokens.add(next++, new Tokens.Item(token.type(), "", offset));
                }
                reach = reach(tokens, start);
                if (reach.furthest() > next || reach.isComplete() && isEnd(reach.furthest())) {
                    insertions.add(Replacement.insertion(offset, inserted.toString()));
                    return reach;
                }
            }
            tokens.subList(from.furthest(), next).clear();
            return null;
        }

        private String filler(Recognizer reach, int next) {
            if (reach.isComplete()) {
                return TokenText.STARTERS.stream().anyMatch(tokens.get(next)::is) ? ";" : null;
            }
            return FILLERS.stream()
                    .filter(filler -> reach.expected().contains(filler.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
        }

        private void noteKeywords(int start, int fault) {
            for (int i = start; keywords == null && i <= fault; i++) {
                if (isProbe(i)) {
                    keywords = reach(tokens.subList(0, i), start).keywords();
                }
            }
        }

        private Recognizer reach(List<Tokens.Item> items, int start) {
            return new Recognizer(grammar, items, start);
        }

        private boolean isProbe(int position) {
            return position < tokens.size() && PROBE.equals(tokens.get(position).text());
        }

        private boolean isEnd(int position) {
            return position == tokens.size()
                    || "';'".equals(tokens.get(position).type());
        }

        private int endFrom(int position) {
            int end = position;
            while (!isEnd(end)) {
                end++;
            }
            return end;
        }

        private void drop(int from, int to) {
            List<Tokens.Item> dropped = tokens.subList(from, Math.min(to, tokens.size()));
            dropped.forEach(this::blank);
            dropped.clear();
        }

        private void blank(Tokens.Item token) {
            Arrays.fill(text, token.offset(), token.end(), ' ');
        }
    }
}
