package org.gcore.dsl.ide.format;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints pieces from left to right, and decides for each group, as it starts, whether it fits. */
final class Layout {
    private static final int WIDTH = 100;
    private static final int DEEPEST_ALIGNMENT = 50;
    private static final int CONTINUATION = 4;

    private final List<Piece> pieces;
    private final Breaks breaks;
    private final String newline;
    private final boolean[] spaced;

    /** The column before each piece and its blank, were all on one line; a forced break counts as a whole line. */
    private final long[] columns;

    private final boolean[] broken;
    private final int[] bases;
    private final StringBuilder out = new StringBuilder();
    private int lineStart;
    private int lineIndent;

    /** That of the last line that started at a break, and not after a stray comment. */
    private int breakIndent;

    Layout(List<Piece> pieces, Breaks breaks, String newline) {
        this.pieces = pieces;
        this.breaks = breaks;
        this.newline = newline;
        spaced = new boolean[pieces.size()];
        columns = new long[pieces.size() + 1];
        broken = new boolean[breaks.groups().size()];
        bases = new int[broken.length];
        for (int i = 0; i < pieces.size(); i++) {
            String shown = pieces.get(i).shown();
            spaced[i] = i > 0 && Spacing.isSpaced(pieces.get(i - 1), pieces.get(i));
            columns[i + 1] = columns[i] + gap(i) + shown.length() + (shown.contains("\n") ? WIDTH : 0);
        }
    }

    String text() {
        Map<Integer, List<Integer>> starting = IntStream.range(0, broken.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        group -> breaks.groups().get(group).first()));
        for (int i = 0; i < pieces.size(); i++) {
            separate(i);
            starting.getOrDefault(i, List.of()).forEach(this::open);
            append(pieces.get(i).shown());
        }
        return out.toString();
    }

    private void open(int position) {
        Breaks.Group group = breaks.groups().get(position);
        broken[position] =
                group.style() == Breaks.Style.ALWAYS || !fits(column(), group.first(), endOfRun(group.last()));
        bases[position] =
                !group.aligned() ? lineIndent : column() <= DEEPEST_ALIGNMENT ? column() : lineIndent + CONTINUATION;
    }

    private void separate(int i) {
        Piece piece = pieces.get(i);
        Breaks.Break before = breaks.before(i);
        boolean last = i == pieces.size() - 1;
        int indent = last || i == 0
                ? 0
                : before == null ? breakIndent + CONTINUATION : bases[before.group()] + before.indent();
        for (Piece.Comment comment : piece.comments().subList(0, piece.commentsAbove())) {
            if (comment.breaksBefore() > 0) {
                startLine(indent, comment.breaksBefore() > 1);
            } else if (!out.isEmpty()) {
                out.append(' ');
            }
            append(comment.text());
        }
        if (last || piece.commentsAbove() > 0 || before != null && isTaken(before, i)) {
            boolean keepsEmptyLine = piece.commentsAbove() > 0
                    || before != null && breaks.groups().get(before.group()).style() == Breaks.Style.ALWAYS;
            startLine(indent, keepsEmptyLine && piece.followsEmptyLine());
            breakIndent = before == null ? breakIndent : indent;
        } else if (spaced[i]) {
            out.append(' ');
        }
    }

    private boolean isTaken(Breaks.Break before, int i) {
        Breaks.Group group = breaks.groups().get(before.group());
        if (!broken[before.group()] || group.style() != Breaks.Style.FILL) {
            return broken[before.group()];
        }
        int end = i;
        while (end < group.last()
                && (breaks.before(end + 1) == null || breaks.before(end + 1).group() != before.group())) {
            end++;
        }
        boolean gainsRoom = column() > bases[before.group()] + before.indent() + CONTINUATION;
        return gainsRoom && !fits(column() + gap(i), i, endOfRun(end));
    }

    /** The last piece before the next place at which a line can break. */
    private int endOfRun(int from) {
        int end = from;
        while (end + 2 < pieces.size()
                && breaks.before(end + 1) == null
                && pieces.get(end + 1).commentsAbove() == 0) {
            end++;
        }
        return end;
    }

    private boolean fits(int column, int first, int last) {
        return column + columns[last + 1] - columns[first] - gap(first) <= WIDTH;
    }

    private int gap(int i) {
        return pieces.get(i).commentsAbove() > 0 ? WIDTH : spaced[i] ? 1 : 0;
    }

    private void startLine(int indent, boolean afterEmptyLine) {
        if (!out.isEmpty()) {
            append(afterEmptyLine ? newline + newline : newline);
            out.append(" ".repeat(indent));
            lineIndent = indent;
        }
    }

    private void append(String text) {
        int lineBreak = text.lastIndexOf('\n');
        lineStart = lineBreak < 0 ? lineStart : out.length() + lineBreak + 1;
        out.append(text);
    }

    private int column() {
        return out.length() - lineStart;
    }
}
