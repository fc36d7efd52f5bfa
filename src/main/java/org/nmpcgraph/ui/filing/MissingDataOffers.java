package org.nmpcgraph.ui.filing;

import java.nio.file.Path;
import javafx.scene.layout.VBox;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.data.DataLoader;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.MissingData;
import org.nmpcgraph.ui.document.Workspace;

/** A banner for each remembered data file that could not be read, with the offer to locate it. */
final class MissingDataOffers extends VBox {
    private final Workspace workspace;
    private final Desktop desktop;

    MissingDataOffers(Workspace workspace, Desktop desktop) {
        this.workspace = workspace;
        this.desktop = desktop;
        workspace
                .documentProperty()
                .map(Document::missingData)
                .subscribe(missing ->
                        getChildren().setAll(missing.stream().map(this::offer).toList()));
    }

    private Banner offer(MissingData missing) {
        return Banner.warning(
                missing.reason(),
                new Action(
                        "Locate…",
                        () -> desktop.files()
                                .open("Locate " + missing.link().name(), DataLoader.TABLES)
                                .ifPresent(file -> load(missing, file))),
                new Action("Forget", () -> workspace.change("Forget data", document -> document.without(missing))));
    }

    private void load(MissingData missing, Path file) {
        Dataset before = workspace.document().data();
        Graph graph = workspace.graph();
        Background.run(
                () -> before.with(Opened.read(new DataLink(file, missing.link().options()), graph)),
                joined -> {
                    if (!workspace.document().missingData().contains(missing)) {
                        return;
                    }
                    if (workspace.document().data().equals(before)) {
                        workspace.change(
                                "Locate data",
                                document -> document.without(missing).withData(joined));
                    } else {
                        load(missing, file);
                    }
                },
                reason -> desktop.dialogs().showError(file.getFileName() + " cannot be loaded", reason));
    }
}
