package org.nmpcgraph.series.read.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nmpcgraph.series.read.options.ReadingLog;

/** A cursor in one XML file of a workbook. Namespaces are ignored, since each edition of a format has its own. */
final class XmlPart {
    private final XMLStreamReader xml;
    private final ReadingLog log;

    /** Expands no entities and fetches nothing. */
    XmlPart(InputStream content, ReadingLog log) throws XMLStreamException {
        XMLInputFactory parsers = new InputFactoryImpl();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = parsers.createXMLStreamReader(content);
        this.log = log;
    }

    /** Moves to the start of the next element at any depth, and tells whether there is one. */
    boolean nextElement() throws XMLStreamException {
        while (xml.hasNext()) {
            if (next() == XMLStreamReader.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves on, and tells whether the element of this name is still open. */
    boolean nextWithin(String name) throws XMLStreamException {
        return next() != XMLStreamReader.END_ELEMENT || !name().equals(name);
    }

    /** Moves from an element's start to its end. */
    void skipElement() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
    }

    /** Moves from the start of an element that holds only text to its end. */
    String elementText() throws XMLStreamException {
        return xml.getElementText();
    }

    /** The text at the cursor; empty at a tag. */
    String characters() {
        return xml.isCharacters() ? xml.getText() : "";
    }

    String name() {
        return xml.getLocalName();
    }

    boolean isStart() {
        return xml.isStartElement();
    }

    boolean isStartOf(String name) {
        return isStart() && name().equals(name);
    }

    /** Empty if the element has no such attribute. */
    String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    int attribute(String name, int absent) {
        String value = attribute(name);
        return value.isEmpty() ? absent : Integer.parseInt(value.strip());
    }

    boolean isSet(String name) {
        return attribute(name).matches("1|true");
    }

    private int next() throws XMLStreamException {
        log.checkCancelled();
        return xml.next();
    }
}
