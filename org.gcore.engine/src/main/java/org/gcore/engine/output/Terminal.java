package org.gcore.engine.output;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Users' text on a terminal: it stays text, and takes a known number of columns. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Set<Character.UnicodeScript> WIDE = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL);
    private static final int FIRST_WIDE = 0x1100;
    private static final int FIRST_EMOJI = 0x1F300;

    private Terminal() {}

    /** Control characters, and so escape codes, are spelt out. */
    public static String safe(String text) {
        return CONTROL.matcher(text).replaceAll(found -> {
            char control = found.group().charAt(0);
            int named = "\n\r\t".indexOf(control);
            return named >= 0 ? "\\\\" + "nrt".charAt(named) : "\\\\u%04x".formatted((int) control);
        });
    }

    public static int width(String text) {
        return text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .map(c -> c >= FIRST_EMOJI || c >= FIRST_WIDE && WIDE.contains(Character.UnicodeScript.of(c)) ? 2 : 1)
                .sum();
    }

    /** Whether this process reads from a terminal and writes to one. */
    public static boolean isAttached() {
        java.io.Console console = System.console();
        try {
            // Java 22 to 24 have a console also for a pipe.
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
