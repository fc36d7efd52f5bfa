package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;

/**
 * An OpenDocument spreadsheet. Its XML is streamed, because one element may stand for a million equal rows, and the
 * limits have to hold before those are unfolded.
 */
final class OdsWorkbook implements SheetSource {
    static final String CONTENT = "content.xml";

    private final WorkbookArchive archive;
    private final ReadingLog log;
    private final List<Listing> sheets = new ArrayList<>();

    private OdsWorkbook(WorkbookArchive archive, ReadingLog log) {
        this.archive = archive;
        this.log = log;
    }

    static void requireUnlocked(WorkbookArchive archive) throws IOException {
        archive.forEachElement("META-INF/manifest.xml", xml -> {
            if (xml.isStartOf("encryption-data")) {
                throw WorkbookFile.hasPassword();
            }
        });
    }

    static CellGrid read(WorkbookArchive archive, ReadingLog log) throws IOException {
        OdsWorkbook workbook = new OdsWorkbook(archive, log);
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
            archive.read(CONTENT, xml -> {
                for (int table = 0; table <= sheet && xml.nextElement(); ) {
                    if (xml.isStartOf("table") && table++ == sheet) {
                        new OdsTable(xml, spelling).readInto(rows);
                    }
                }
            });
            return rows.build();
        });
    }

    /** A sheet is hidden by its style, and the styles come first. */
    private void listSheets() throws IOException {
        Set<String> hidden = new HashSet<>();
        String[] style = {""};
        archive.forEachElement(CONTENT, element -> {
            switch (element.name()) {
                case "style" -> style[0] = element.attribute("name");
                case "table-properties" -> {
                    if (element.attribute("display").equals("false")) {
                        hidden.add(style[0]);
                    }
                }
                case "table" ->
                    sheets.add(
                            new Listing(element.attribute("name"), !hidden.contains(element.attribute("style-name"))));
                default -> {}
            }
        });
    }
}
