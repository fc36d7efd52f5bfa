package org.nmpcgraph.files.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.PlainNumber;
import org.nmpcgraph.series.spelling.TimeLabels;

/** Rows of text, numbers and dates, of which the first is the header. Text never becomes a formula. */
public record Sheet(String title, List<List<Cell>> rows) {
    /** Spreadsheets have no earlier dates, or disagree on them. */
    private static final LocalDateTime FIRST_DATE = LocalDate.of(1900, 3, 1).atStartOfDay();

    private static final int DATE_WIDTH = 20;

    /** One value of a sheet. */
    sealed interface Cell {}

    record Text(String text) implements Cell {}

    /** NaN leaves the cell empty. */
    record Figure(double value) implements Cell {}

    record Moment(String label) implements Cell {}

    static Sheet of(String title, Table table) {
        TimeAxis time = table.time();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(
                header(Stream.concat(Stream.of("time"), table.columns().stream().map(Column::name))));
        IntStream.range(0, table.rowCount())
                .forEach(row -> rows.add(Stream.<Cell>concat(
                                Stream.of(timeAt(time, row)),
                                table.columns().stream().map(column -> new Figure(column.values()[row])))
                        .toList()));
        return new Sheet(title, rows);
    }

    /** A long table, in which the record's name follows the time. A column that a record lacks is empty there. */
    public static Sheet ofRecords(String title, Map<String, Table> byName) {
        List<String> names = byName.values().stream()
                .flatMap(table -> table.columns().stream())
                .map(Column::name)
                .distinct()
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        byName.forEach((name, table) -> {
            List<Column> columns = names.stream()
                    .map(own -> table.column(own).orElseGet(() -> new Column(own, "", Column.blank(table.rowCount()))))
                    .toList();
            List<List<Cell>> own = of(title, table.withColumns(columns)).rows();
            for (int row = rows.isEmpty() ? 0 : 1; row < own.size(); row++) {
                List<Cell> cells = new ArrayList<>(own.get(row));
                cells.add(1, new Text(row == 0 ? "record" : name));
                rows.add(cells);
            }
        });
        return new Sheet(title, rows);
    }

    /** Writes a row's time into the first column, as a date if it is one. */
    public static void putTime(TimeAxis time, int timeRow, Worksheet sheet, int row) {
        put(timeAt(time, timeRow), sheet, row, 0);
    }

    private static Cell timeAt(TimeAxis time, int row) {
        return time.isCalendar() ? new Moment(time.label(row)) : new Figure(time.at(row));
    }

    static List<Cell> header(Stream<String> names) {
        return names.<Cell>map(Text::new).toList();
    }

    public String csv() {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(row -> csv.writeRecord(row.stream().map(Sheet::inCsv).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    void writeWorkbook(OutputStream out) throws IOException {
        if (rows.size() > Worksheet.MAX_ROWS || rows.get(0).size() > Worksheet.MAX_COLS) {
            throw new InputException("The table is too large for a workbook. Write it as CSV.");
        }
        Workbook workbook = new Workbook(out, Product.NAME, null);
        Worksheet sheet = workbook.newWorksheet(title);
        sheet.freezePane(0, 1);
        sheet.width(0, DATE_WIDTH);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                put(rows.get(row).get(column), sheet, row, column);
            }
        }
        workbook.finish();
    }

    private static String inCsv(Cell cell) {
        if (cell instanceof Figure figure) {
            return PlainNumber.format(figure.value());
        }
        return cell instanceof Text text ? TableCsv.harmless(text.text()) : ((Moment) cell).label();
    }

    private static void put(Cell cell, Worksheet sheet, int row, int column) {
        if (cell instanceof Text text && !text.text().isEmpty()) {
            sheet.value(row, column, text.text());
        } else if (cell instanceof Figure figure && Double.isFinite(figure.value())) {
            sheet.value(row, column, figure.value());
        } else if (cell instanceof Moment moment) {
            LocalDateTime time =
                    LocalDateTime.ofInstant(Instant.ofEpochMilli(TimeLabels.millisOf(moment.label())), ZoneOffset.UTC);
            if (time.isBefore(FIRST_DATE)) {
                sheet.value(row, column, moment.label());
            } else {
                sheet.value(row, column, time);
                sheet.style(row, column)
                        .format(moment.label().contains("T") ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd")
                        .set();
            }
        }
    }
}
