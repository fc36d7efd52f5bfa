package org.nmpcgraph.ui.data;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.Inheritance;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Dialogs;

/** Reads one data file with the user's help. The import view opens only if there is something to settle. */
public record SourceReader(Dialogs dialogs, Background.Slot worker) {
    /** Unless the worker is cancelled, {@code onEnd} gets the data, or nothing if they were refused or declined. */
    public void read(Inheritance inheritance, Consumer<Optional<DataSource>> onEnd) {
        Path file = inheritance.file();
        Consumer<String> refuse = reason -> {
            dialogs.showError(TableReader.nameOf(file) + " cannot be loaded", Notices.withoutOptions(reason));
            onEnd.accept(Optional.empty());
        };
        worker.start(
                ReadingAttempt.task(inheritance, ReadOptions.AUTOMATIC),
                attempt -> {
                    if (attempt instanceof ReadingAttempt.Success success && !offersSheets(success)) {
                        onEnd.accept(Optional.of(success.source()));
                    } else if (attempt instanceof ReadingAttempt.Failure failure
                            && !failure.log().gotInside()) {
                        refuse.accept(String.valueOf(failure.fault().getMessage()));
                    } else {
                        new ImportView(dialogs, file, attempt.log().options(), onEnd).show(attempt);
                    }
                },
                refuse);
    }

    private static boolean offersSheets(ReadingAttempt.Success success) {
        return success.log().sheets().size() > 1 && success.source().options().equals(ReadOptions.AUTOMATIC);
    }
}
