package org.nmpcgraph.picture;

import java.text.Bidi;
import java.util.regex.Pattern;

/** Keeps English text in its order when it holds names in Arabic, Hebrew or another script that runs leftwards. */
public final class TextDirection {
    private static final String LEFT_TO_RIGHT_MARK = Character.toString(0x200E);
    private static final Pattern LINE_START_OR_SEPARATOR = Pattern.compile("(?m)^|(?=[,:.] | [→(])");

    private TextDirection() {}

    /**
     * Adds invisible marks where they are needed. Without them, a line that begins with such a name runs leftwards as
     * a whole, and two such names change places around the comma or the arrow between them.
     */
    public static String leftToRight(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? LINE_START_OR_SEPARATOR.matcher(text).replaceAll(LEFT_TO_RIGHT_MARK)
                : text;
    }
}
