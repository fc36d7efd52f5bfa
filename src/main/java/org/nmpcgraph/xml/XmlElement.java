package org.nmpcgraph.xml;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element that holds either text or other elements. Characters that XML cannot hold are written as a space. */
public record XmlElement(
        String tag, List<Map.Entry<String, String>> attributes, String text, List<XmlElement> children) {
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+");

    public XmlElement {
        attributes = List.copyOf(attributes);
        children = List.copyOf(children);
    }

    public static XmlElement of(String tag, String text) {
        return new XmlElement(tag, List.of(), text, List.of());
    }

    public static XmlElement of(String tag, XmlElement... children) {
        return of(tag, List.of(children));
    }

    public static XmlElement of(String tag, List<XmlElement> children) {
        return new XmlElement(tag, List.of(), "", children);
    }

    public XmlElement with(String attribute, Object value) {
        return new XmlElement(
                tag,
                Stream.concat(attributes.stream(), Stream.of(Map.entry(attribute, value.toString())))
                        .toList(),
                text,
                children);
    }

    /** Empty if there is no such attribute. */
    public String attribute(String name) {
        return attributes.stream()
                .filter(entry -> entry.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** The children with this tag. */
    public Stream<XmlElement> all(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag));
    }

    /** The text of the first child with this tag; empty if there is none. */
    public String textOf(String childTag) {
        return all(childTag).map(XmlElement::text).findFirst().orElse("");
    }

    /** This element and all within it, in the document's order. */
    public Stream<XmlElement> descendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::descendants));
    }

    public static String writable(String text) {
        return UNWRITABLE.matcher(text).replaceAll(" ");
    }

    /** The text of a UTF-8 file with this root. */
    public String document(String namespace) {
        return write(namespace, true);
    }

    /** The same with no XML declaration, so that it can stand in an HTML page too. */
    public String fragment(String namespace) {
        return write(namespace, false);
    }

    private String write(String namespace, boolean declared) {
        StringWriter written = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(written);
            if (declared) {
                xml.writeStartDocument("UTF-8", "1.0");
                xml.writeCharacters("\n");
            }
            xml.writeStartElement(tag);
            xml.writeDefaultNamespace(namespace);
            writeContent(xml, "\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException impossibleInMemory) {
            throw new IllegalStateException(impossibleInMemory);
        }
        return written + "\n";
    }

    private void writeContent(XMLStreamWriter xml, String margin) throws XMLStreamException {
        for (Map.Entry<String, String> attribute : attributes) {
            xml.writeAttribute(attribute.getKey(), writable(attribute.getValue()));
        }
        for (XmlElement child : children) {
            child.writeOnItsLine(xml, margin + "  ");
        }
        if (!isEmpty()) {
            xml.writeCharacters(children.isEmpty() ? writable(text) : margin);
        }
    }

    private void writeOnItsLine(XMLStreamWriter xml, String margin) throws XMLStreamException {
        xml.writeCharacters(margin);
        if (isEmpty()) {
            xml.writeEmptyElement(tag);
            writeContent(xml, margin);
        } else {
            xml.writeStartElement(tag);
            writeContent(xml, margin);
            xml.writeEndElement();
        }
    }

    private boolean isEmpty() {
        return text.isEmpty() && children.isEmpty();
    }
}
