package org.nmpcgraph.series.read.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Reads the rows of one sheet of an OpenDocument spreadsheet. */
final class OdsTable {
    /** A cell has a type and no format of its own, so each type is spelled as this format of Excel's would be. */
    private enum Type {
        NUMBER(1, "0"),
        PERCENT(9, "0%"),
        DATE(14, "yyyy-mm-dd"),
        DURATION(46, "[h]:mm:ss");

        private final int formatId;
        private final String format;

        Type(int formatId, String format) {
            this.formatId = formatId;
            this.format = format;
        }
    }

    private static final LocalDateTime FIRST_TRUE_SERIAL_DAY = LocalDateTime.of(1900, 3, 1, 0, 0);

    private final XMLStreamReader xml;
    private final SheetCells spelling;
    private double unfoldedLength;

    /** The reader stands at the start of the table's element. */
    OdsTable(XMLStreamReader xml, SheetCells spelling) {
        this.xml = xml;
        this.spelling = spelling;
    }

    /** The value of an attribute in any namespace, or the empty text. */
    static String attribute(XMLStreamReader element, String name) {
        for (int index = 0; index < element.getAttributeCount(); index++) {
            if (element.getAttributeLocalName(index).equals(name)) {
                return element.getAttributeValue(index);
            }
        }
        return "";
    }

    void readInto(SheetRows rows) throws XMLStreamException {
        long number = 1;
        while (nextWithin("table")) {
            if (isStartOf("table-row")) {
                long next = number + repeats("number-rows-repeated");
                List<String> cells = cellsOfRow(number);
                requireRoom(cells, next - number);
                for (; !cells.isEmpty() && number < next; number++) {
                    rows.add((int) Math.min(number, Integer.MAX_VALUE), cells);
                }
                number = next;
            }
        }
    }

    /** A few bytes may repeat a long text millions of times. */
    private void requireRoom(List<String> cells, long repeats) {
        unfoldedLength +=
                (double) repeats * cells.stream().mapToLong(String::length).sum();
        if (unfoldedLength > ReadingLimits.FILE_MEGABYTES << 20) {
            throw ReadingLimits.exceeded("With its repeated cells, the sheet has", ReadingLimits.FILE_MEGABYTES, "MB");
        }
    }

    /** Without the empty cells at its end, which may reach to the edge of the sheet. */
    private List<String> cellsOfRow(long number) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long column = 0;
        while (nextWithin("table-row")) {
            if (isStartOf("table-cell") || isStartOf("covered-table-cell")) {
                int count = repeats("number-columns-repeated");
                String text = cell((int) column);
                if (!text.isEmpty()) {
                    if (column + count > ReadingLimits.COLUMNS) {
                        throw ReadingLimits.exceeded("Line " + number + " has", ReadingLimits.COLUMNS, "columns");
                    }
                    cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                    cells.addAll(Collections.nCopies(count, text));
                }
                column += count;
            }
        }
        return cells;
    }

    private String cell(int column) throws XMLStreamException {
        String typed = switch (attribute(xml, "value-type")) {
            case "float", "currency" -> number(Type.NUMBER, attribute(xml, "value"), column);
            case "percentage" -> number(Type.PERCENT, attribute(xml, "value"), column);
            case "date" -> date(attribute(xml, "date-value"), column);
            case "time" -> days(Type.DURATION, Duration.parse(attribute(xml, "time-value")), column);
            case "boolean" -> attribute(xml, "boolean-value");
            default -> attribute(xml, "string-value");
        };
        String formula = attribute(xml, "value-type").isEmpty()
                ? attribute(xml, "formula").replaceFirst("^\\w+:", "")
                : "";
        String element = xml.getLocalName();
        StringBuilder shown = new StringBuilder();
        boolean hasParagraph = false;
        while (nextWithin(element)) {
            if (isStartOf("p")) {
                shown.append(hasParagraph ? "\n" : "");
                hasParagraph = true;
                appendParagraph(shown);
            } else if (xml.isStartElement()) {
                // A comment or a drawing, whose text is not the cell's.
                skipElement();
            }
        }
        // An error is stored as the number 0.
        if (typed.isEmpty() || (typed.equals("0") && shown.toString().matches("#.*|Err:.*"))) {
            return hasParagraph ? shown.toString().replaceFirst("^Err:\\d+$", "#VALUE!") : formula;
        }
        return typed;
    }

    private void appendParagraph(StringBuilder text) throws XMLStreamException {
        while (nextWithin("p")) {
            if (xml.isCharacters() && text.length() <= ReadingLimits.CELL_LENGTH) {
                text.append(xml.getText());
            } else if (isStartOf("s") || isStartOf("tab") || isStartOf("line-break")) {
                text.append(' ');
            }
        }
    }

    private String number(Type type, String value, int column) {
        return value.isEmpty() ? "" : spelling.textOf(new BigDecimal(value), type.formatId, type.format, column);
    }

    /** Only a fraction of a second needs the rounding that Excel's times get. */
    private String date(String iso, int column) {
        if (!iso.matches(".*T.*\\.\\d+")) {
            return iso.replaceFirst("T00:00:00$", "");
        }
        LocalDateTime time = LocalDateTime.parse(iso);
        return time.isBefore(FIRST_TRUE_SERIAL_DAY)
                ? iso
                : days(Type.DATE, Duration.between(SheetCells.DAY_ZERO, time), column);
    }

    private String days(Type type, Duration duration, int column) {
        double days = (double) duration.plusNanos(500_000).toMillis() / WrittenTime.DAY;
        return number(type, Double.toString(days), column);
    }

    private int repeats(String name) {
        String count = attribute(xml, name);
        return count.isEmpty() ? 1 : Math.max(1, Integer.parseInt(count));
    }

    /** Moves on, and tells whether the element of this name is still open. */
    private boolean nextWithin(String name) throws XMLStreamException {
        return xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(name);
    }

    private boolean isStartOf(String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    private void skipElement() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
    }
}
