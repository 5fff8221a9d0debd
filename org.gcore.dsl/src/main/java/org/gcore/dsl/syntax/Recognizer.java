package org.gcore.dsl.syntax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Follows every reading of the grammar at once, to find how far a statement is right and what may come there. The parser
 * cannot tell: after a failed predicate it reports the error of another alternative. Runs only on a faulty text.
 */
final class Recognizer {
    private static final int[] NOWHERE = {};

    private record Call(Grammar.Part rule, int position, boolean quiet) {}

    private final Grammar grammar;
    private final List<Tokens.Item> tokens;
    private final int start;
    private final boolean complete;
    private final Map<Call, int[]> memo = new HashMap<>();
    private final Set<String> expected = new LinkedHashSet<>();
    private final Set<String> keywords = new LinkedHashSet<>();
    private int furthest;

    /** In the second pass, which is made only if somebody asks, the position at which all that fails is listed. */
    private int listedAt = -1;

    /** Whether a whole is being tried there, whose parts are then not listed. */
    private boolean quiet;

    Recognizer(Grammar grammar, List<Tokens.Item> tokens, int start) {
        this.grammar = grammar;
        this.tokens = tokens;
        this.start = start;
        furthest = start;
        complete = Arrays.binarySearch(ends(grammar.statement, start), furthest) >= 0;
    }

    /** The position of the first token that no reading takes. */
    int furthest() {
        return furthest;
    }

    /** Whether the statement could end there. */
    boolean isComplete() {
        return complete;
    }

    /** What could stand there: keywords and signs in quotes, and descriptions. */
    Set<String> expected() {
        if (listedAt < 0) {
            listedAt = furthest;
            memo.clear();
            ends(grammar.statement, start);
            if (complete) {
                expected.add("';'");
            }
        }
        return expected;
    }

    /** The keywords and signs that could stand there, also as the start of a whole. */
    Set<String> keywords() {
        expected();
        return keywords;
    }

    /** The positions at which the part can end, ascending. */
    private int[] ends(Grammar.Part part, int position) {
        boolean fits = position < tokens.size()
                && part.first.contains(tokens.get(position).type());
        if (!fits && position != listedAt) {
            return part.mayBeEmpty ? new int[] {position} : NOWHERE;
        }
        return switch (part.kind) {
            case TOKEN -> token(part, position, fits);
            case RULE -> rule(part, position);
            case OPTION -> union(new int[] {position}, ends(part.parts.get(0), position));
            case REPETITION -> repetition(part.parts.get(0), position);
            case SEQUENCE, CHOICE -> {
                int[] ends = part.kind == Grammar.Kind.SEQUENCE ? new int[] {position} : NOWHERE;
                for (Grammar.Part inner : part.parts) {
                    ends = part.kind == Grammar.Kind.SEQUENCE ? ends(inner, ends) : union(ends, ends(inner, position));
                }
                yield ends;
            }
        };
    }

    private int[] ends(Grammar.Part part, int[] starts) {
        int[] ends = NOWHERE;
        for (int position : starts) {
            ends = union(ends, ends(part, position));
        }
        return ends;
    }

    private int[] token(Grammar.Part token, int position, boolean fits) {
        if (fits) {
            furthest = Math.max(furthest, position + 1);
            return new int[] {position + 1};
        }
        if (!quiet) {
            expected.add(token.description);
        }
        if (token.keyword != null) {
            keywords.add(token.keyword);
        }
        return NOWHERE;
    }

    private int[] rule(Grammar.Part rule, int position) {
        Call call = new Call(rule, position, quiet);
        int[] ends = memo.get(call);
        if (ends == null) {
            if (position == listedAt && rule.description != null && !quiet) {
                expected.add(rule.description);
                quiet = true;
            }
            ends = ends(rule.parts.get(0), position);
            quiet = call.quiet;
            memo.put(call, ends);
        }
        return ends;
    }

    private int[] repetition(Grammar.Part part, int position) {
        int[] open = ends(part, position);
        if (open.length == 0) {
            return open;
        }
        BitSet reached = new BitSet();
        for (int end : open) {
            reached.set(end - position);
        }
        for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
            for (int end : ends(part, position + at)) {
                reached.set(end - position);
            }
        }
        return reached.stream().map(distance -> position + distance).toArray();
    }

    private static int[] union(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0) {
            return a.length == 0 ? b : a;
        }
        int[] both = new int[a.length + b.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < a.length || j < b.length) {
            int next = j == b.length || i < a.length && a[i] <= b[j] ? a[i++] : b[j++];
            if (size == 0 || both[size - 1] != next) {
                both[size++] = next;
            }
        }
        return Arrays.copyOf(both, size);
    }
}
