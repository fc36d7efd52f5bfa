package org.nmpcgraph.series.read.workbook;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.nmpcgraph.series.read.options.ReadingLog;

/**
 * Copies a workbook into the form that Excel usually writes, for what the standard allows and the library refuses:
 * cells that hold a date as ISO 8601 text, the Strict form's links to sheets, and paths with dots or backslashes.
 */
final class UsualXlsx {
    private static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final XMLEventFactory events = XMLEventFactory.newDefaultFactory();
    private final ReadingLog log;

    private UsualXlsx(ReadingLog log) {
        this.log = log;
    }

    static byte[] of(WorkbookArchive archive, ReadingLog log) throws IOException {
        UsualXlsx copier = new UsualXlsx(log);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            OutputStream buffered = new BufferedOutputStream(zip);
            archive.forEachPart((name, content) -> {
                if (name.endsWith(".xml") || name.endsWith(".rels")) {
                    zip.putNextEntry(new ZipEntry(name));
                    copier.copy(name, content, buffered);
                    buffered.flush();
                }
            });
        }
        return bytes.toByteArray();
    }

    private void copy(String part, InputStream from, OutputStream to) throws IOException {
        XMLOutputFactory writers = XMLOutputFactory.newDefaultFactory();
        writers.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, true);
        try {
            XMLEventReader reader = XmlParts.parsers().createXMLEventReader(from);
            XMLEventWriter writer = writers.createXMLEventWriter(to, "UTF-8");
            while (reader.hasNext()) {
                log.checkCancelled();
                XMLEvent event = reader.nextEvent();
                if (event.isStartElement()) {
                    writer.add(usual(event.asStartElement(), part));
                } else if (event.isEndElement() || event.isCharacters()) {
                    writer.add(event);
                }
            }
            writer.flush();
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    private StartElement usual(StartElement element, String part) {
        String tag = element.getName().getLocalPart();
        List<Attribute> attributes = new ArrayList<>();
        element.getAttributes().forEachRemaining(attribute -> attributes.add(usual(attribute, tag, part)));
        return events.createStartElement(element.getName(), attributes.iterator(), null);
    }

    private Attribute usual(Attribute attribute, String tag, String part) {
        String name = attribute.getName().getLocalPart();
        String value = attribute.getValue();
        if (attribute.getName().getNamespaceURI().equals(STRICT_LINKS)) {
            return events.createAttribute("r", USUAL_LINKS, name, value);
        }
        if (tag.equals("c") && name.equals("t") && value.equals("d")) {
            return events.createAttribute(name, "str");
        }
        return tag.equals("Relationship") && name.equals("Target")
                ? events.createAttribute(name, absolute(value.replace('\\', '/'), part))
                : attribute;
    }

    /** A target counts from the folder that holds the {@code _rels} folder. */
    private static String absolute(String target, String part) {
        String path = target.startsWith("/") ? target : part + "/../../" + target;
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            switch (step) {
                case "", "." -> {}
                case ".." -> steps.pollLast();
                default -> steps.add(step);
            }
        }
        return "/" + String.join("/", steps);
    }
}
