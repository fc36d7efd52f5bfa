package org.nmpcgraph.files.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Writes a table as plain CSV: commas, decimal points, ISO 8601 times, and nothing where a value is missing. */
public final class TableCsv {
    /** Rows are spelled on all cores, this many at a time. */
    private static final int BATCH_ROWS = 16_384;

    private TableCsv() {}

    /** Writes the table and flushes {@code out}, but leaves it open. */
    public static void write(String timeHeader, Table table, Writer out) {
        try {
            CsvWriter header =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            header.writeRecord(Stream.concat(
                            Stream.of(timeHeader), table.columns().stream().map(Column::name))
                    .map(TableCsv::harmless)
                    .toList());
            header.flush();
            for (int first = 0; first < table.rowCount(); first += BATCH_ROWS) {
                IntStream rows = IntStream.range(first, Math.min(table.rowCount(), first + BATCH_ROWS));
                out.write(String.join(
                        "", rows.parallel().mapToObj(row -> line(table, row)).toList()));
            }
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String text(Table table) {
        StringWriter text = new StringWriter();
        write("time", table, text);
        return text.toString();
    }

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
    static String harmless(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Times and numbers need no quoting. */
    private static String line(Table table, int row) {
        StringBuilder line = new StringBuilder(table.time().label(row));
        for (Column column : table.columns()) {
            line.append(',').append(PlainNumber.format(column.values()[row]));
        }
        return line.append('\n').toString();
    }
}
