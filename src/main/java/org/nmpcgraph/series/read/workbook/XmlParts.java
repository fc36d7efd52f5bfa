package org.nmpcgraph.series.read.workbook;

import javax.xml.stream.XMLInputFactory;

/** Parses the XML inside workbooks. */
final class XmlParts {
    private XmlParts() {}

    /** Parsers that expand no entities and fetch nothing. */
    static XMLInputFactory parsers() {
        XMLInputFactory parsers = XMLInputFactory.newFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return parsers;
    }
}
