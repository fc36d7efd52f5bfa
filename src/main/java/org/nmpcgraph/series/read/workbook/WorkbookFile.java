package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.Signature;
import org.nmpcgraph.series.read.options.ReadingLog;

/** Turns one sheet of an .xlsx, .xls or .ods workbook into cells. */
public final class WorkbookFile {
    private WorkbookFile() {}

    /** Whether the bytes begin as a workbook's do. */
    public static boolean isWorkbook(byte[] bytes) {
        return Signature.ZIP.opens(bytes) || Signature.COMPOUND_FILE.opens(bytes);
    }

    public static CellGrid read(byte[] bytes, ReadingLog log) {
        boolean xls = Signature.COMPOUND_FILE.opens(bytes);
        try {
            return xls ? XlsWorkbook.read(bytes, log) : readArchive(bytes, log);
        } catch (InputException | CancellationException own) {
            throw own;
        } catch (IOException | RuntimeException damage) {
            // The libraries report damage through whatever exception their parsers meet first.
            throw new InputException(
                    "This is not a readable " + (xls ? ".xls" : ".xlsx or .ods")
                            + " workbook. It is damaged, or another kind of document. Save it again as .xlsx or CSV.",
                    damage);
        }
    }

    static InputException hasPassword() {
        return new InputException("This workbook has a password. Save it without one.");
    }

    private static CellGrid readArchive(byte[] bytes, ReadingLog log) throws IOException {
        try (WorkbookArchive archive = new WorkbookArchive(bytes, log)) {
            // A password may hide every part by which the format is known.
            OdsWorkbook.requireUnlocked(archive);
            if (archive.has(OdsWorkbook.CONTENT)) {
                return OdsWorkbook.read(archive, log);
            }
            if (archive.has("[Content_Types].xml")) {
                return XlsxWorkbook.read(archive, log);
            }
            throw new InputException("This is a zip archive and no .xlsx workbook, as it has no [Content_Types].xml."
                    + " If it holds the data file, unpack it first.");
        }
    }
}
