package org.nmpcgraph.picture;

import java.util.regex.Pattern;

/** Keeps English text in its order when it holds names in Arabic, Hebrew or another script that runs leftwards. */
public final class TextDirection {
    private static final String LEFT_TO_RIGHT_MARK = Character.toString(0x200E);
    private static final String LEFTWARD_LETTER = "[\\x{0590}-\\x{08FF}\\x{FB1D}-\\x{FEFC}]";
    private static final Pattern BEFORE_OPENING_OR_AFTER_NAME = Pattern.compile(
            "(?m)^(?=[^\\p{L}\\n]*" + LEFTWARD_LETTER + ")|(?<=" + LEFTWARD_LETTER + "[”)…]?)(?=[,:.] | [→(])");

    private TextDirection() {}

    /**
     * Adds invisible marks where they are needed. Without them, a line that begins with such a name runs leftwards as
     * a whole, and two such names change places around the comma or the arrow between them.
     */
    public static String leftToRight(String text) {
        return BEFORE_OPENING_OR_AFTER_NAME.matcher(text).replaceAll(LEFT_TO_RIGHT_MARK);
    }
}
