package org.nmpcgraph.ui;

import javafx.scene.control.Menu;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.ModelFile;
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
                        () -> workspace
                                .document()
                                .model()
                                .ifPresent(model -> exporter.export(
                                        "Export model",
                                        filing.saver().name(),
                                        MODELS,
                                        file -> ModelFile.write(file, model.calibrated()))))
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

    Menu menu() {
        return Menus.of(
                "_Model",
                Menus.items(calibrating.start(), calibrating.stop(), calibrating.cancel()),
                Menus.items(open, export));
    }
}
