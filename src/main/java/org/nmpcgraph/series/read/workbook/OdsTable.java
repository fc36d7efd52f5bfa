package org.nmpcgraph.series.read.workbook;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.workbook.CellFormat.Kind;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Reads the rows of one sheet of an OpenDocument spreadsheet. */
final class OdsTable {
    /** Java's durations lack the years and months that some programs write as zero. */
    private static final Pattern NO_MONTHS = Pattern.compile("P(0+Y)?(0+M)?(?=.)");

    private static final LocalDateTime FIRST_TRUE_SERIAL_DAY = LocalDateTime.of(1900, 3, 1, 0, 0);

    private final XmlPart xml;
    private final SheetCells spelling;
    private double unfoldedLength;

    /** The reader stands at the start of the table's element. */
    OdsTable(XmlPart xml, SheetCells spelling) {
        this.xml = xml;
        this.spelling = spelling;
    }

    void readInto(SheetRows rows) throws XMLStreamException {
        long number = 1;
        while (xml.nextWithin("table")) {
            if (xml.isStartOf("table-row")) {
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
        while (xml.nextWithin("table-row")) {
            if (xml.isStartOf("table-cell") || xml.isStartOf("covered-table-cell")) {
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
        String typed = switch (xml.attribute("value-type")) {
            case "float", "currency" -> number(Kind.NUMBER, xml.attribute("value"), column);
            case "percentage" -> number(Kind.PERCENT, xml.attribute("value"), column);
            case "date" -> date(xml.attribute("date-value"), column);
            case "time" -> elapsed(xml.attribute("time-value"), column);
            case "boolean" -> xml.attribute("boolean-value");
            default -> xml.attribute("string-value");
        };
        String formula =
                xml.attribute("value-type").isEmpty() ? xml.attribute("formula").replaceFirst("^\\w+:", "") : "";
        String element = xml.name();
        StringBuilder shown = new StringBuilder();
        boolean hasParagraph = false;
        while (xml.nextWithin(element)) {
            if (xml.isStartOf("p")) {
                shown.append(hasParagraph ? "\n" : "");
                hasParagraph = true;
                appendParagraph(shown);
            } else if (xml.isStart()) {
                // A comment or a drawing, whose text is not the cell's.
                xml.skipElement();
            }
        }
        // An error is stored as the number 0.
        if (typed.isEmpty() || (typed.equals("0") && shown.toString().matches("#.*|Err:.*"))) {
            return hasParagraph ? shown.toString().replaceFirst("^Err:\\d+$", "#VALUE!") : formula;
        }
        return typed;
    }

    private void appendParagraph(StringBuilder text) throws XMLStreamException {
        while (xml.nextWithin("p")) {
            if (xml.isStartOf("ruby-text") || xml.isStartOf("annotation")) {
                xml.skipElement();
            } else if (text.length() <= ReadingLimits.CELL_LENGTH) {
                boolean space = xml.isStartOf("s") || xml.isStartOf("tab") || xml.isStartOf("line-break");
                text.append(space ? " " : xml.characters());
            }
        }
    }

    private String number(Kind kind, String value, int column) {
        return value.isEmpty() ? "" : spelling.textOf(value, new CellFormat(kind, false), column);
    }

    /** What has no fixed length stays as it is, to be reported with its place. */
    private String elapsed(String iso, int column) {
        try {
            return days(
                    Kind.ELAPSED,
                    Duration.parse(NO_MONTHS.matcher(iso).replaceFirst("P").replaceFirst("(\\.\\d{9})\\d+", "$1")),
                    column);
        } catch (DateTimeParseException other) {
            return iso;
        }
    }

    /** Only a fraction of a second needs the rounding that Excel's times get. */
    private String date(String iso, int column) {
        if (!iso.matches(".*T.*\\.\\d+")) {
            return iso.replaceFirst("T00:00:00$", "");
        }
        LocalDateTime time = LocalDateTime.parse(iso);
        return time.isBefore(FIRST_TRUE_SERIAL_DAY)
                ? iso
                : days(Kind.DATE, Duration.between(SheetCells.DAY_ZERO, time), column);
    }

    private String days(Kind kind, Duration duration, int column) {
        double days = (double) duration.plusNanos(500_000).toMillis() / WrittenTime.DAY;
        return number(kind, Double.toString(days), column);
    }

    private int repeats(String name) {
        return Math.max(1, xml.attribute(name, 1));
    }
}
