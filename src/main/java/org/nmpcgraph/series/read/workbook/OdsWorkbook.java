package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;

/**
 * An OpenDocument spreadsheet. Its XML is streamed, because one element may stand for a million equal rows, and the
 * limits have to hold before those are unfolded.
 */
final class OdsWorkbook implements SheetSource {
    private final WorkbookArchive archive;
    private final ReadingLog log;
    private final List<Listing> sheets = new ArrayList<>();

    /** Is shown the start of each element, and tells whether to go on. */
    private interface ElementVisitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException;
    }

    private OdsWorkbook(WorkbookArchive archive, ReadingLog log) {
        this.archive = archive;
        this.log = log;
    }

    static CellGrid read(WorkbookArchive archive, ReadingLog log) throws IOException {
        OdsWorkbook workbook = new OdsWorkbook(archive, log);
        workbook.walk("META-INF/manifest.xml", element -> {
            if (element.getLocalName().equals("encryption-data")) {
                throw WorkbookFile.hasPassword();
            }
            return true;
        });
        workbook.listSheets();
        return SheetChoice.read(workbook, log);
    }

    @Override
    public List<Listing> sheets() {
        return sheets;
    }

    @Override
    public CellGrid cells(int sheet) throws IOException {
        return SheetCells.spell(false, spelling -> {
            SheetRows rows = new SheetRows(log);
            int[] tables = {0};
            walk("content.xml", element -> {
                boolean wanted = element.getLocalName().equals("table") && tables[0]++ == sheet;
                if (wanted) {
                    new OdsTable(element, spelling).readInto(rows);
                }
                return !wanted;
            });
            return rows.build();
        });
    }

    /** A sheet is hidden by its style, and the styles come first. */
    private void listSheets() throws IOException {
        Set<String> hidden = new HashSet<>();
        String[] style = {""};
        walk("content.xml", element -> {
            switch (element.getLocalName()) {
                case "style" -> style[0] = OdsTable.attribute(element, "name");
                case "table-properties" -> {
                    if (OdsTable.attribute(element, "display").equals("false")) {
                        hidden.add(style[0]);
                    }
                }
                case "table" ->
                    sheets.add(new Listing(
                            OdsTable.attribute(element, "name"),
                            !hidden.contains(OdsTable.attribute(element, "style-name"))));
                default -> {}
            }
            return true;
        });
    }

    private void walk(String part, ElementVisitor visitor) throws IOException {
        archive.forEachPart((name, content) -> {
            if (!name.equals(part)) {
                return;
            }
            try {
                XMLStreamReader xml = XmlParts.parsers().createXMLStreamReader(content);
                for (boolean more = true; more && xml.hasNext(); ) {
                    log.checkCancelled();
                    more = xml.next() != XMLStreamReader.START_ELEMENT || visitor.visit(xml);
                }
            } catch (XMLStreamException malformed) {
                throw new IOException(malformed);
            }
        });
    }
}
