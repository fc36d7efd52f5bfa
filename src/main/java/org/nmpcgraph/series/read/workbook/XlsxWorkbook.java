package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;

/**
 * An .xlsx workbook. Its XML is streamed here, because the libraries either misread formats and phonetic readings or
 * take twice as long.
 */
final class XlsxWorkbook implements SheetSource {
    private final WorkbookArchive archive;
    private final XlsxLinks links;
    private final ReadingLog log;
    private final List<Listing> sheets = new ArrayList<>();
    private final List<String> sheetLinks = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final CellStyles styles = new CellStyles();

    /** The sheets whose formulas have only the placeholders of a program that cannot compute them. */
    private final Set<CellGrid> uncomputed = new HashSet<>();

    private boolean countsFrom1904;
    private boolean awaitsCalculation;

    private XlsxWorkbook(WorkbookArchive archive, XlsxLinks links, ReadingLog log) {
        this.archive = archive;
        this.links = links;
        this.log = log;
    }

    static CellGrid read(WorkbookArchive archive, ReadingLog log) throws IOException {
        String main = XlsxLinks.of("", archive).byKind().getOrDefault("officeDocument", "xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw new InputException("This is a binary .xlsb workbook, which is not read. Save it as .xlsx or CSV.");
        }
        XlsxWorkbook workbook = new XlsxWorkbook(archive, XlsxLinks.of(main, archive), log);
        archive.forEachElement(main, workbook::takeSetting);
        archive.forEachElement(workbook.partOf("styles"), workbook::takeStyles);
        archive.forEachElement(workbook.partOf("sharedStrings"), workbook::takeString);
        CellGrid grid = SheetChoice.read(workbook, log);
        if (workbook.uncomputed.contains(grid)) {
            log.notice("The sheet's formulas may never have been computed: their saved results are 0 or absent."
                    + " Open the workbook in a spreadsheet and save it.");
        }
        return grid;
    }

    @Override
    public List<Listing> sheets() {
        return sheets;
    }

    @Override
    public CellGrid cells(int index) throws IOException {
        return SheetCells.spell(countsFrom1904, spelling -> {
            XlsxSheet sheet = new XlsxSheet(strings, styles, spelling, awaitsCalculation);
            SheetRows rows = new SheetRows(log);
            archive.read(links.byId().getOrDefault(sheetLinks.get(index), ""), xml -> sheet.readInto(rows, xml));
            CellGrid grid = rows.build();
            if (sheet.hasOnlyPlaceholders()) {
                uncomputed.add(grid);
            }
            return grid;
        });
    }

    private String partOf(String kind) {
        return links.byKind().getOrDefault(kind, "xl/" + kind + ".xml");
    }

    private void takeSetting(XmlPart xml) {
        switch (xml.name()) {
            case "workbookPr" -> countsFrom1904 |= xml.isSet("date1904");
            case "calcPr" -> awaitsCalculation = xml.isSet("fullCalcOnLoad");
            case "sheet" -> {
                sheets.add(new Listing(
                        XlsxText.unescaped(xml.attribute("name")),
                        !xml.attribute("state").matches("hidden|veryHidden")));
                sheetLinks.add(xml.attribute("id"));
            }
            default -> {}
        }
    }

    /** Conditional formats and named styles have elements of the same names, which no cell refers to. */
    private void takeStyles(XmlPart xml) throws XMLStreamException {
        String list = xml.name();
        while ((list.equals("numFmts") || list.equals("cellXfs")) && xml.nextWithin(list)) {
            if (xml.isStartOf("numFmt")) {
                styles.defineFormat(xml.attribute("numFmtId", 0), xml.attribute("formatCode"));
            } else if (xml.isStartOf("xf")) {
                styles.addStyle(xml.attribute("numFmtId", 0));
            }
        }
    }

    private void takeString(XmlPart xml) throws XMLStreamException {
        if (xml.isStartOf("si")) {
            strings.add(XlsxText.ofRuns(xml));
        }
    }
}
