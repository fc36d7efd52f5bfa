package org.nmpcgraph.ui.filing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.document.Workspace;

/** What every export does: ask for a file, write it in the background, and say how that went. */
public record Exporter(Workspace workspace, Desktop desktop) {

    public void export(String title, String suggestedName, FileType type, Consumer<Path> write) {
        export(title, suggestedName, type, write, "");
    }

    /** The remarks follow the news of success. */
    public void export(String title, String suggestedName, FileType type, Consumer<Path> write, String remarks) {
        List<Path> dataFiles =
                workspace.document().dataLinks().stream().map(DataLink::file).toList();
        desktop.files()
                .save(title, suggestedName, type)
                .ifPresent(file -> Background.inTurn(
                        () -> {
                            OutputFiles.requireNoneOf(dataFiles, file);
                            write.accept(file);
                            return "Exported " + file.getFileName() + (remarks.isEmpty() ? "" : ". " + remarks);
                        },
                        workspace.messageProperty()::set,
                        reason -> desktop.dialogs().showError(file.getFileName() + " was not exported", reason)));
    }
}
