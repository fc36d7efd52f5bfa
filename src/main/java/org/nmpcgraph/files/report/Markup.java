package org.nmpcgraph.files.report;

import org.nmpcgraph.xml.XmlElement;

/** Makes the user's text harmless in HTML. */
final class Markup {
    private Markup() {}

    /** For an element's content or a quoted attribute. Characters that XML cannot hold become a space. */
    static String escape(String text) {
        return XmlElement.writable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element that holds only text. */
    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }
}
