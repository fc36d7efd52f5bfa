package org.nmpcgraph.files.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.FileNames;
import org.nmpcgraph.series.Table;

/** Writes results as a workbook if the file's name asks for one, and else as CSV. */
public final class TableFile {
    private static final List<String> OTHER_WORKBOOKS = List.of(".xls", ".xlsm", ".xlsb", ".ods");

    private TableFile() {}

    /** Refuses a name that promises a kind of workbook that cannot be written. */
    public static void requireWritableKind(Path file) {
        if (OTHER_WORKBOOKS.stream().anyMatch(extension -> FileNames.endsWith(file, extension))) {
            throw new InputException("Cannot write " + file + ": a workbook's name must end in .xlsx.");
        }
    }

    public static void write(Path file, String title, Table table) {
        write(file, () -> TableCsv.text(table), () -> Sheet.of(title, table));
    }

    /** A table for each record, or just one with no name. */
    public static void write(Path file, String title, Map<String, Table> byRecord) {
        Optional.ofNullable(byRecord.get(""))
                .ifPresentOrElse(only -> write(file, title, only), () -> write(file, Sheet.ofRecords(title, byRecord)));
    }

    public static void write(Path file, Sheet sheet) {
        write(file, sheet::csv, () -> sheet);
    }

    private static void write(Path file, Supplier<String> csv, Supplier<Sheet> sheet) {
        requireWritableKind(file);
        if (FileNames.endsWith(file, ".xlsx")) {
            AtomicFile.write(file, sheet.get()::writeWorkbook);
        } else {
            AtomicFile.writeText(file, csv.get());
        }
    }
}
