package org.nmpcgraph.series.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.FileFaults;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.Signature;
import org.nmpcgraph.series.read.options.MissingRecordColumn;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.text.TextFile;
import org.nmpcgraph.series.read.workbook.WorkbookFile;

/** Reads a user's file, of text or a workbook, as a table. The window and the command line both come through here. */
public final class TableReader {
    private TableReader() {}

    /**
     * Reads the file, and works out whatever the options leave open.
     *
     * @throws Question if the file can be read in several ways
     * @throws InputException if it cannot be read at all
     */
    public static Reading read(Path file, ReadOptions options) {
        return read(file, new ReadingLog(options, share -> {}));
    }

    /** Reads the file for a caller that follows the attempt. Interrupting the thread cancels it. */
    public static Reading read(Path file, ReadingLog log) {
        try {
            CellGrid grid = cells(file, log);

            if (IntStream.range(0, grid.rowCount()).allMatch(grid::isBlank)) {
                throw new InputException("The file is empty.");
            }
            log.foundLines(IntStream.range(0, grid.rowCount())
                    .mapToObj(row -> new ReadingLog.Line(grid.line(row), grid.row(row))));
            Table table = withEventsNamed(Tabulation.of(grid, log), nameOf(file).replaceFirst("(?<=.)\\.[^.]*$", ""));
            return new Reading(table, log.notices());
        } catch (IOException failure) {
            throw FileFaults.cannotRead(file, failure);
        } catch (Question question) {
            throw question.about(nameOf(file));
        } catch (MissingRecordColumn missing) {
            throw new MissingRecordColumn(nameOf(file) + ": " + missing.getMessage());
        } catch (InputException fault) {
            throw new InputException(nameOf(file) + ": " + fault.getMessage(), fault);
        }
    }

    private static Table withEventsNamed(Table table, String name) {
        List<TextSeries> texts = table.texts().stream()
                .map(own -> own.name().equals(TextSeries.UNNAMED) ? TextSeries.ofUnnamedEvents(name, own.time()) : own)
                .toList();
        return new Table(table.time(), table.columns(), texts, table.records());
    }

    /** What messages call the file. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** The content decides, since files are often misnamed. */
    private static CellGrid cells(Path file, ReadingLog log) throws IOException {
        byte[] bytes = bytes(file);
        if (WorkbookFile.isWorkbook(bytes)) {
            return WorkbookFile.read(bytes, log);
        }
        if (Signature.GZIP.opens(bytes)) {
            throw new InputException("This file is compressed. Unpack it first.");
        }
        return TextFile.read(bytes, log);
    }

    private static byte[] bytes(Path file) throws IOException {
        int limit = ReadingLimits.FILE_MEGABYTES << 20;
        if (Files.size(file) <= limit) {
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : start(file, limit + 1);
            if (bytes.length <= limit) {
                return bytes;
            }
        }
        throw ReadingLimits.exceeded("The file has", ReadingLimits.FILE_MEGABYTES, "MB");
    }

    /** A pipe has no size until it has been read. */
    private static byte[] start(Path pipe, int length) throws IOException {
        try (InputStream input = Files.newInputStream(pipe)) {
            return input.readNBytes(length);
        }
    }
}
