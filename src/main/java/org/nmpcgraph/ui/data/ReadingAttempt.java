package org.nmpcgraph.ui.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.concurrent.Task;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.Inheritance;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.ReadingLog;

/** One try at reading a file. A failed one still shows how far the file was understood. */
sealed interface ReadingAttempt {

    ReadingLog log();

    /** The file was read. */
    record Success(DataSource source, PreviewRows rows, ReadingLog log) implements ReadingAttempt {}

    /** The file was refused, or raised a question. */
    record Failure(InputException fault, ReadingLog log) implements ReadingAttempt {}

    /** With exactly these options. */
    static Task<ReadingAttempt> task(Path file, ReadOptions options) {
        return task(SavedReadings.NONE.inheritancesOf(List.of(file)).get(0), options);
    }

    /** A task, not yet started, that reports its progress and stops when cancelled. */
    static Task<ReadingAttempt> task(Inheritance file, ReadOptions given) {
        return new Task<>() {
            private final List<ReadingLog> logs = new ArrayList<>();

            @Override
            protected ReadingAttempt call() {
                updateMessage("Reading " + TableReader.nameOf(file.file()));
                try {
                    DataSource source = file.read(given, this::newLog);
                    return new Success(source, PreviewRows.of(source.reading().table()), logs.get(logs.size() - 1));
                } catch (InputException fault) {
                    return new Failure(fault, logs.get(0));
                }
            }

            private ReadingLog newLog(ReadOptions options) {
                ReadingLog log = new ReadingLog(options, share -> updateProgress(share, 1));
                logs.add(log);
                return log;
            }
        };
    }
}
