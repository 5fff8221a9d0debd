package org.gcore.dsl.ide.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/**
 * Text that is never broken, with the comments before it. A source ends in a piece with no text.
 *
 * @param sign its text if it is a keyword or sign of the grammar, and not a name; else empty
 * @param owner the part of the model that it belongs to
 * @param breaksBefore the line breaks between it and the token or comment before it
 */
record Piece(String text, String sign, EObject owner, int offset, int end, List<Comment> comments, int breaksBefore) {
    record Comment(String text, int breaksBefore) {}

    boolean is(String... signs) {
        return Arrays.asList(signs).contains(sign);
    }

    /** How many of the comments stand on earlier lines. The others go wherever the piece goes. */
    int commentsAbove() {
        int count = comments.size();
        int breaksAfter = text.isEmpty() ? 1 : breaksBefore;
        while (count > 0 && breaksAfter == 0) {
            breaksAfter = comments.get(--count).breaksBefore;
        }
        return count;
    }

    /** Whether an empty line stands right above its own line. */
    boolean followsEmptyLine() {
        return (commentsAbove() < comments.size() ? comments.get(commentsAbove()).breaksBefore : breaksBefore) > 1;
    }

    /** With the comments on its own line. */
    String shown() {
        return comments.stream()
                        .skip(commentsAbove())
                        .map(comment -> comment.text + " ")
                        .collect(Collectors.joining())
                + text;
    }
}
