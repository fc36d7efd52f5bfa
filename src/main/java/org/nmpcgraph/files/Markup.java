package org.nmpcgraph.files;

import java.util.regex.Pattern;

/** Makes the user's text harmless in XML and HTML. */
public final class Markup {
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+");

    private Markup() {}

    /** For an element's content or a quoted attribute. Characters that XML cannot hold become a space. */
    public static String escape(String text) {
        return UNWRITABLE
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element that holds only text. */
    public static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }
}
