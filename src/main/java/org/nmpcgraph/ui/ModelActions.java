package org.nmpcgraph.ui;

import java.util.Optional;
import javafx.scene.control.Menu;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.calibration.Calibrating;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.filing.Exporter;
import org.nmpcgraph.ui.filing.Filing;

/** The Model menu. */
final class ModelActions {
    private static final FileType MODELS = FileType.of("Models", FileFormat.MODEL.extension());

    final Action export;
    private final Action open;
    private final Calibrating calibrating;

    ModelActions(Workspace workspace, Calibrating calibrating, Filing filing, Exporter exporter) {
        this.calibrating = calibrating;
        export = new Action(
                        "Export model…",
                        () -> export(workspace, exporter, filing.saver().name()))
                .withIcon(Feather.PACKAGE)
                .withShortcut("Shortcut+E")
                .withText(workspace
                        .freshnessProperty()
                        .map(freshness -> freshness.isOutOfDate() ? "Export out-of-date model…" : "Export model…"))
                .unless(workspace
                        .freshnessProperty()
                        .map(freshness -> freshness == Freshness.NO_MODEL ? "Calibrate first." : ""));
        open = new Action("Open model…", () -> filing.opener().choose("Open model", MODELS)).withIcon(Feather.FOLDER);
    }

    /** The data go into the file only if they are the history that the model was calibrated on. */
    private static void export(Workspace workspace, Exporter exporter, String name) {
        LastModel model = workspace.document().model().orElseThrow();
        Optional<Table> history = workspace
                .document()
                .data()
                .table()
                .filter(table -> model.fingerprint().isPresent() && workspace.freshness() == Freshness.CURRENT);
        exporter.export(
                "Export model",
                name,
                MODELS,
                file -> history.ifPresentOrElse(
                        table -> ModelFile.write(file, model.calibrated(), table),
                        () -> ModelFile.write(file, model.calibrated())));
    }

    Menu menu() {
        return Menus.of(
                "_Model",
                Menus.items(calibrating.start(), calibrating.stop(), calibrating.cancel()),
                Menus.items(open, export));
    }
}
