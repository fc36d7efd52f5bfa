package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.FoldingPane;

/** The Data tab: the columns and what reads them, beside the files that they come from. */
public final class DataPanel extends BorderPane {

    public DataPanel(Workspace workspace, DataLoader loader) {
        getStyleClass().add("data-panel");
        getStylesheets().add(Theme.stylesheet(DataPanel.class, "data.css"));
        BorderPane columns = new BorderPane(new ColumnTable(workspace));
        columns.setTop(new VBox(new RecordBar(workspace, loader), new BindingFaults(workspace)));
        BorderPane loaded = new FoldingPane();
        loaded.setCenter(columns);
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
        setTop(loader.progressStrip());
    }
}
