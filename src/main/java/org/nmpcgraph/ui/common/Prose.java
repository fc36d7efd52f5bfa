package org.nmpcgraph.ui.common;

import java.util.regex.Pattern;
import org.nmpcgraph.picture.TextDirection;

/** Prepares text that holds the user's names for a label that wraps. Latin, Cyrillic and Chinese pass unchanged. */
public final class Prose {
    /** The scripts that need shaping: Hebrew to Myanmar, and Khmer. */
    private static final String SHAPED = "[\\x{0590}-\\x{109F}\\x{1780}-\\x{17FF}]";

    private static final Pattern SPACE_IN_SHAPED_TEXT = Pattern.compile("(?<=" + SHAPED + ") (?=" + SHAPED + ")");
    private static final String EMBEDDED_SPACE = Character.toString(0x202A) + " " + Character.toString(0x202C);

    private Prose() {}

    /**
     * Where a line breaks inside a run of shaped text, JavaFX on Linux paints the whole run on the first line, and part
     * of it again on the next. A space with a direction of its own ends the run, so that no break falls inside one.
     */
    public static String of(String text) {
        return SPACE_IN_SHAPED_TEXT.matcher(TextDirection.leftToRight(text)).replaceAll(EMBEDDED_SPACE);
    }
}
