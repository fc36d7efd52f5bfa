package org.nmpcgraph.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Writes a table as plain CSV: commas, decimal points, ISO 8601 times, and nothing where a value is missing. */
public final class TableCsv {
    private TableCsv() {}

    /** Writes the table and flushes {@code out}, but leaves it open. */
    public static void write(String timeHeader, Table table, Writer out) {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        List<Column> columns = table.columns();
        String[] cells = new String[columns.size() + 1];
        cells[0] = harmless(timeHeader);
        for (int column = 0; column < columns.size(); column++) {
            cells[column + 1] = harmless(columns.get(column).name());
        }
        csv.writeRecord(cells);
        for (int row = 0; row < table.rowCount(); row++) {
            cells[0] = table.time().label(row);
            for (int column = 0; column < columns.size(); column++) {
                cells[column + 1] = PlainNumber.format(columns.get(column).values()[row]);
            }
            csv.writeRecord(cells);
        }
        try {
            csv.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
    public static String harmless(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
