package org.nmpcgraph.series.read.workbook;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Text as an .xlsx workbook stores it. */
final class XlsxText {
    /** How a workbook writes a character that XML would lose, such as _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxText() {}

    /** Joins the runs of the element at the cursor, without the phonetic readings that are printed above them. */
    static String ofRuns(XmlPart xml) throws XMLStreamException {
        String element = xml.name();
        StringBuilder text = new StringBuilder();
        while (xml.nextWithin(element)) {
            if (xml.isStartOf("rPh")) {
                xml.skipElement();
            } else if (xml.isStartOf("t")) {
                text.append(xml.elementText());
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XlsxText::letterOf) : text;
    }

    private static String letterOf(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
}
