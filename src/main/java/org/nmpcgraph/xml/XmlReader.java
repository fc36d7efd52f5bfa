package org.nmpcgraph.xml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nmpcgraph.fault.InputException;

/** Reads XML as {@link XmlElement}s. It expands no entities and fetches nothing. Prefixes stay part of the names. */
public final class XmlReader {
    private final XMLStreamReader xml;
    private final int maxDepth;
    private final int maxValues;
    private int values;

    private XmlReader(XMLStreamReader xml, int maxDepth, int maxValues) {
        this.xml = xml;
        this.maxDepth = maxDepth;
        this.maxValues = maxValues;
    }

    /**
     * The root element.
     *
     * @param maxValues the limit for elements and attributes together
     * @throws InputException if the text is damaged or passes a limit
     */
    public static XmlElement parse(String text, int maxDepth, int maxValues) {
        XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Many files use a vendor's prefix without declaring it.
        parsers.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader xml = parsers.createXMLStreamReader(new StringReader(text));
            while (!xml.isStartElement()) {
                xml.next();
            }
            return new XmlReader(xml, maxDepth, maxValues).element(1);
        } catch (XMLStreamException damage) {
            String place = damage.getLocation() == null
                    ? ""
                    : " at line " + damage.getLocation().getLineNumber();
            String cause = String.valueOf(damage.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
            throw new InputException("The XML is damaged" + place + ". " + cause, damage);
        }
    }

    private XmlElement element(int depth) throws XMLStreamException {
        values += 1 + xml.getAttributeCount();
        requireAtMost(depth, maxDepth, "levels of nesting");
        requireAtMost(values, maxValues, "values");
        String tag = xml.getLocalName();
        List<Map.Entry<String, String>> attributes = IntStream.range(0, xml.getAttributeCount())
                .mapToObj(at -> Map.entry(xml.getAttributeLocalName(at), xml.getAttributeValue(at)))
                .toList();
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        while (xml.next() != XMLStreamReader.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(element(depth + 1));
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return new XmlElement(tag, attributes, text.toString().strip(), children);
    }

    private void requireAtMost(int count, int limit, String what) {
        if (count > limit) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "At line %d the XML passes the limit of %,d %s.",
                    xml.getLocation().getLineNumber(),
                    limit,
                    what));
        }
    }
}
