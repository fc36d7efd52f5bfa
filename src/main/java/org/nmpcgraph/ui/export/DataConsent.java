package org.nmpcgraph.ui.export;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Dialogs;

/** Lets the user decide, before a file is chosen, whether their data go into it. */
record DataConsent(Dialogs dialogs) {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    /** For an export that cannot do without the data; the notice says which it holds. */
    void confirm(String notice, Runnable export) {
        ask("Export with your data?", Dialogs.text(notice + " Whoever gets the file can read them."), export);
    }

    /** For a model file. The export is given the history only if the user ticks the box. */
    void offer(Optional<Table> history, Consumer<Optional<Table>> export) {
        CheckBox withData = new CheckBox("Include the data that it was calibrated on");
        withData.setId("with-data");
        withData.setDisable(history.isEmpty());
        String explanation = history.isPresent()
                ? "The model forecasts without them. With them, whoever gets the file can read every row of the columns that the graph uses."
                : "The data that it was calibrated on are not loaded, so the file holds no rows of data.";
        ask(
                "Export the model",
                new VBox(8, withData, Dialogs.text(explanation)),
                () -> export.accept(history.filter(rows -> withData.isSelected())));
    }

    /** For XMILE. The export is told whether the user has ticked the box. */
    void offerFit(Consumer<Boolean> export) {
        CheckBox withHistory = new CheckBox("Include the fit over the history");
        ask(
                "Export the model as XMILE",
                new VBox(
                        8,
                        withHistory,
                        Dialogs.text(
                                "Without it, the file starts at the origin and holds only the drivers' future. With it, the file is larger and slower to run, and whoever gets it can read the drivers' values at every row.")),
                () -> export.accept(withHistory.isSelected()));
    }

    private void ask(String headline, Node body, Runnable export) {
        dialogs.compose(Feather.PACKAGE, Styles.ACCENT, headline, body, EXPORT, Dialogs.CANCEL)
                .showAndWait()
                .filter(EXPORT::equals)
                .ifPresent(answer -> export.run());
    }
}
