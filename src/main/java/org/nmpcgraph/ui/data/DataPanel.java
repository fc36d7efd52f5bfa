package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Workspace;

/** The Data tab: the columns and what reads them, beside the files that they come from. */
public final class DataPanel extends BorderPane {

    public DataPanel(Workspace workspace, DataLoader loader) {
        getStyleClass().add("data-panel");
        getStylesheets().add(Theme.stylesheet(DataPanel.class, "data.css"));
        BorderPane columns = new BorderPane(new ColumnTable(workspace));
        columns.setTop(new BindingFaults(workspace));
        BorderPane loaded = new BorderPane(columns);
        loaded.setRight(new FileList(workspace, loader));
        Button load = loader.chooseFiles().button();
        load.getStyleClass().add(Styles.ACCENT);
        Node empty = new EmptyState(
                Feather.DATABASE,
                "No data yet",
                "Load CSV, text or Excel files as they are, or drop them on the window. Columns find the parameters of the same name.",
                load,
                loader.paste().button());
        workspace.dataProperty().subscribe(data -> setCenter(data.sources().isEmpty() ? empty : loaded));
        loader.running().subscribe(worker -> setTop(worker == null ? null : progressOf(worker, loader)));
    }

    private static Node progressOf(Worker<?> worker, DataLoader loader) {
        Label title = new Label();
        title.textProperty().bind(worker.titleProperty().map(text -> text.isEmpty() ? "Preparing the data" : text));
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(worker.progressProperty());
        bar.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(bar, Priority.ALWAYS);
        HBox strip = new HBox(title, bar, new Action("Cancel", loader::cancel).button());
        strip.getStyleClass().addAll("banner", Styles.ACCENT);
        return strip;
    }
}
