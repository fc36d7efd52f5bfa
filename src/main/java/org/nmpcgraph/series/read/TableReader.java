package org.nmpcgraph.series.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** Reads a comma-separated file whose first column holds ascending numbers or ISO dates. */
public final class TableReader {
    private TableReader() {}

    public static Reading read(Path file, ReadOptions options) {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
            List<CsvRecord> records = csv.stream().toList();
            List<String> header = records.get(0).getFields();
            List<CsvRecord> rows = records.subList(1, records.size());
            List<Column> columns = new ArrayList<>();
            for (int column = 1; column < header.size(); column++) {
                columns.add(new Column(header.get(column), "", numbers(rows, column)));
            }
            TimeAxis time = rows.get(0).getField(0).matches("\\d{4}-.*")
                    ? TimeAxis.ofCalendar(header.get(0), dates(rows), null)
                    : TimeAxis.ofNumbers(header.get(0), numbers(rows, 0));
            return new Reading(new Table(time, columns), List.of());
        } catch (IOException
                | CsvParseException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw new InputException(file + " cannot be read as a table: " + e.getMessage(), e);
        }
    }

    private static double[] numbers(List<CsvRecord> rows, int column) {
        return rows.stream()
                .map(row -> row.getField(column))
                .mapToDouble(cell -> cell.isBlank() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    private static long[] dates(List<CsvRecord> rows) {
        return rows.stream()
                .mapToLong(row -> LocalDate.parse(row.getField(0)).toEpochDay() * 86_400_000)
                .toArray();
    }
}
