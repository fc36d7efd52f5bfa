package org.nmpcgraph.ui.data;

import java.nio.file.Path;
import java.util.List;
import javafx.concurrent.Task;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.ui.document.DataSource;

/** One try at reading a file. A failed one still shows how far the file was understood. */
sealed interface ReadingAttempt {

    ReadingLog log();

    /** The file was read. */
    record Success(DataSource source, List<ColumnSummary> summaries, ReadingLog log) implements ReadingAttempt {}

    /** The file was refused, or raised a question. */
    record Failure(InputException fault, ReadingLog log) implements ReadingAttempt {}

    /** A task, not yet started, that reports its progress and stops when cancelled. */
    static Task<ReadingAttempt> task(Path file, ReadOptions options) {
        return new Task<>() {
            @Override
            protected ReadingAttempt call() {
                updateMessage("Reading " + TableReader.nameOf(file));
                ReadingLog log = new ReadingLog(options, share -> updateProgress(share, 1));
                try {
                    Reading reading = TableReader.read(file, log);
                    return new Success(new DataSource(file, options, reading), ColumnSummary.of(reading.table()), log);
                } catch (InputException fault) {
                    return new Failure(fault, log);
                }
            }
        };
    }
}
