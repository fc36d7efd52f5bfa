package org.nmpcgraph.series.read.workbook;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.options.ReadingLimits;

/** Reads the rows of one sheet of an .xlsx workbook. A row or cell with no address follows the one before it. */
final class XlsxSheet {
    private static final int LETTERS = 26;

    private final List<String> strings;
    private final CellStyles styles;
    private final SheetCells spelling;
    private final boolean awaitsCalculation;
    private boolean hasFormulas;
    private boolean hasResults;

    /** With {@code awaitsCalculation}, the program that wrote it left its formulas for a spreadsheet to compute. */
    XlsxSheet(List<String> strings, CellStyles styles, SheetCells spelling, boolean awaitsCalculation) {
        this.strings = strings;
        this.styles = styles;
        this.spelling = spelling;
        this.awaitsCalculation = awaitsCalculation;
    }

    void readInto(SheetRows rows, XmlPart xml) throws XMLStreamException {
        int number = 0;
        while (xml.nextElement()) {
            if (xml.isStartOf("row")) {
                number = Math.max(xml.attribute("r", 0), number + 1);
                rows.add(number, cellsOfRow(xml));
            } else if (xml.isStartOf("extLst")) {
                xml.skipElement();
            }
        }
    }

    /** Whether the formulas that were read have no result but 0. */
    boolean hasOnlyPlaceholders() {
        return awaitsCalculation && hasFormulas && !hasResults;
    }

    private List<String> cellsOfRow(XmlPart xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextWithin("row")) {
            if (xml.isStartOf("c")) {
                column = Math.min(columnOf(xml.attribute("r"), column + 1), ReadingLimits.COLUMNS);
                SheetRows.put(cells, column, cell(xml, column));
            }
        }
        return cells;
    }

    private static int columnOf(String address, int absent) {
        int column = 0;
        for (int at = 0; at < address.length() && Character.isLetter(address.charAt(at)); at++) {
            column = LETTERS * column + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return column > 0 ? column - 1 : absent;
    }

    private String cell(XmlPart xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.attribute("s", 0);
        String formula = null;
        String saved = null;
        while (xml.nextWithin("c")) {
            if (xml.isStartOf("v")) {
                saved = XlsxText.unescaped(xml.elementText());
            } else if (xml.isStartOf("is")) {
                saved = XlsxText.ofRuns(xml);
            } else if (xml.isStartOf("f")) {
                formula = xml.elementText();
            }
        }
        hasFormulas |= formula != null;
        if (saved == null || saved.isEmpty()) {
            // From a spreadsheet, an empty result is the empty text.
            return saved == null || awaitsCalculation ? withoutResult(formula) : "";
        }
        hasResults |= formula != null && !saved.equals("0");
        return switch (type) {
            case "", "n" -> spelling.textOf(saved, styles.formatOf(style), column);
            case "s" -> strings.get(Integer.parseInt(saved.strip()));
            case "b" -> String.valueOf(saved.matches("1|true"));
            default -> saved;
        };
    }

    /** Only the first cell of a formula that was filled down spells it out. */
    private static String withoutResult(@Nullable String formula) {
        return formula == null ? "" : "=" + (formula.isEmpty() ? "(filled formula)" : formula);
    }
}
