package org.gcore.dsl.ide.services;

/** One way to go on at the caret. {@code detail} and {@code documentation} are plain text, and may be empty. */
public record Proposal(Kind kind, String label, String detail, String documentation, Snippet insertion) {
    /** In the order in which they are listed. */
    public enum Kind {
        VARIABLE,
        LABEL,
        KEY,
        PATH_CLAUSE,
        PARAMETER,
        TYPE,
        FILE,
        KEYWORD,
        SNIPPET,
        GRAPH,
        FUNCTION
    }

    static Proposal of(Kind kind, String text, String detail) {
        return new Proposal(kind, text, detail, "", Snippet.literal(text));
    }
}
