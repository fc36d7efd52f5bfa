package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.text.Encodings;

/** Turns one sheet of an .xlsx, .xls or .ods workbook into cells. */
public final class WorkbookFile {
    private WorkbookFile() {}

    /** Whether the bytes begin as a workbook's do. */
    public static boolean isWorkbook(byte[] bytes) {
        return Encodings.startsWith(bytes, 'P', 'K', 3, 4) || isXls(bytes);
    }

    public static CellGrid read(byte[] bytes, ReadingLog log) {
        String format = isXls(bytes) ? ".xls" : ".xlsx or .ods";
        try {
            if (isXls(bytes)) {
                return XlsWorkbook.read(bytes, log);
            }
            WorkbookArchive archive = new WorkbookArchive(bytes, log);
            return archive.isOpenDocument() ? OdsWorkbook.read(archive, log) : XlsxWorkbook.read(bytes, archive, log);
        } catch (InputException | CancellationException own) {
            throw own;
        } catch (IOException | RuntimeException damage) {
            // The libraries report damage through whatever exception their parsers meet first.
            throw new InputException(
                    "This is not a readable " + format
                            + " workbook. It is damaged, or another kind of document. Save it again as .xlsx or CSV.",
                    damage);
        }
    }

    static InputException hasPassword() {
        return new InputException("This workbook has a password. Save it without one.");
    }

    private static boolean isXls(byte[] bytes) {
        return Encodings.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
    }
}
