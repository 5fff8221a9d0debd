package org.gcore.runtime.internal.value;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.gcore.runtime.QueryException;
import org.gcore.runtime.internal.Lazy;

/** Taking strings apart, and matching them against regular expressions. */
public final class Texts {
    /** Most queries use one expression for all their rows. */
    private static volatile Pattern last = Pattern.compile("");

    private Texts() {}

    /** Empty parts stay. An empty separator gives the characters. */
    public static List<String> split(String text, String separator) {
        return separator.isEmpty()
                ? text.codePoints().mapToObj(Character::toString).toList()
                : List.of(text.split(Pattern.quote(separator), -1));
    }

    public static boolean matches(String text, String regex, String place) {
        try {
            Pattern known = last;
            known = known.pattern().equals(regex) ? known : Pattern.compile(regex);
            last = known;
            return known.matcher(new Stoppable(text)).matches();
        } catch (PatternSyntaxException e) {
            throw new QueryException(place, "'" + regex + "' is no regular expression: " + e.getDescription());
        } catch (StackOverflowError e) {
            throw new QueryException(place, "this text is too long for the regular expression '" + regex + "'");
        }
    }

    /** Backtracking may take for ever, and must not outlast a timeout. */
    private record Stoppable(String text) implements CharSequence {
        @Override
        public char charAt(int index) {
            Lazy.stopIfInterrupted();
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
