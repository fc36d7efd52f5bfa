package org.nmpcgraph.ui.common;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmpcgraph.picture.TextDirection;

/** Prepares text that holds the user's names for a label that wraps. Latin, Cyrillic and Chinese pass unchanged. */
public final class Prose {
    /** A word in a script that needs shaping: Hebrew to Myanmar, and Khmer. */
    private static final String SHAPED_WORD = "[\\x{0590}-\\x{109F}\\x{1780}-\\x{17FF}]+";

    private static final Pattern SHAPED_PHRASE = Pattern.compile(SHAPED_WORD + "(?: " + SHAPED_WORD + "){1,99}");
    private static final char NO_BREAK_SPACE = 0xA0;

    /** What the narrowest label has room for. */
    private static final int LETTERS_A_LINE = 28;

    private Prose() {}

    public static String of(String text) {
        return TextDirection.leftToRight(SHAPED_PHRASE
                .matcher(text)
                .replaceAll(phrase -> Matcher.quoteReplacement(withFixedBreaks(phrase.group()))));
    }

    /**
     * Where JavaFX on Linux wraps inside a shaped phrase, it paints the whole phrase on the first line and part of it
     * again on the next. So a phrase stays together, and a long one is broken here.
     */
    private static String withFixedBreaks(String phrase) {
        StringBuilder lines = new StringBuilder();
        for (String word : phrase.split(" ", -1)) {
            if (!lines.isEmpty()) {
                int used = lines.length() - lines.lastIndexOf("\n");
                lines.append(used + word.length() > LETTERS_A_LINE ? '\n' : NO_BREAK_SPACE);
            }
            lines.append(word);
        }
        return lines.toString();
    }
}
