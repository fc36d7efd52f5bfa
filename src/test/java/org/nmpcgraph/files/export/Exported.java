package org.nmpcgraph.files.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.nmpcgraph.files.equations.run.Export;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What an export holds. */
public final class Exported {
    private Exported() {}

    public static String textOf(Export export) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            export.content().writeTo(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** A workbook's cells by address, such as Forecast!B2. As when they are typed, a formula begins with = and text with an apostrophe. */
    public static Map<String, String> cellsOf(Export export)
            throws IOException, SAXException, ParserConfigurationException {
        Map<String, Element> parts = new HashMap<>();
        Path file = Files.createTempFile("exported", ".xlsx");
        export.write(file);
        try (ZipFile zip = new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE)) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(
                        entry.getName(),
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(zip.getInputStream(entry))
                                .getDocumentElement());
            }
        }
        List<Element> texts = all("si", parts.get("xl/sharedStrings.xml"));
        Map<String, String> cells = new LinkedHashMap<>();
        for (Element sheet : all("sheet", parts.get("xl/workbook.xml"))) {
            for (Element cell : all("c", parts.get("xl/worksheets/sheet" + sheet.getAttribute("sheetId") + ".xml"))) {
                String content = cell.getTextContent();
                cells.put(
                        sheet.getAttribute("name") + "!" + cell.getAttribute("r"),
                        cell.getAttribute("t").equals("s")
                                ? "'" + texts.get(Integer.parseInt(content)).getTextContent()
                                : all("f", cell).isEmpty() ? content : "=" + content);
            }
        }
        return cells;
    }

    private static List<Element> all(String tag, Element within) {
        NodeList found = within.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }
}
