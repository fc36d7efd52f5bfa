package org.nmpcgraph.ui.data;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.ReadOptions;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.document.DataSource;

/** Reads a data file that is not to join the document's data. The import view opens if there is something to settle. */
public record SideReader(Dialogs dialogs) {

    public void read(Path file, Consumer<Table> onRead) {
        Consumer<DataSource> accept = source -> onRead.accept(source.reading().table());
        Consumer<String> refuse = reason -> dialogs.showError(TableReader.nameOf(file) + " cannot be loaded", reason);
        Background.start(
                Attempt.task(file, ReadOptions.AUTOMATIC),
                attempt -> {
                    if (attempt instanceof Attempt.Success success
                            && success.findings().sheets().size() <= 1) {
                        accept.accept(success.source());
                    } else if (attempt instanceof Attempt.Failure failure
                            && !failure.findings().gotInside()) {
                        refuse.accept(String.valueOf(failure.fault().getMessage()));
                    } else {
                        new ImportView(dialogs, file, ReadOptions.AUTOMATIC, chosen -> chosen.ifPresent(accept))
                                .show(attempt);
                    }
                },
                refuse);
    }
}
