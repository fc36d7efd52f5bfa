package org.nmpcgraph.ui.export;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.ForecastCsv;
import org.nmpcgraph.files.FunctionsCsv;
import org.nmpcgraph.files.xmile.Xmile;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.Prospect;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.filing.Exporter;

/**
 * Saves what a model gives, for other tools. The forecast is the one in view, with its scenario.
 *
 * @param name the document's, to suggest for the file
 */
public record ModelExports(Exporter exporter, Supplier<String> name, ObservableValue<Optional<Prospect>> prospect) {
    private static final FileType CSV = FileType.of("CSV tables", ".csv");
    private static final FileType XMILE = FileType.of("XMILE models", ".xmile");

    public Action forecast() {
        return new Action("Export forecast as CSV…", () -> {
                    Forecast forecast = prospect.getValue().orElseThrow().forecast();
                    exporter.export(
                            "Export forecast",
                            name.get() + " forecast",
                            CSV,
                            file -> AtomicFile.writeText(file, ForecastCsv.text(forecast)));
                })
                .withIcon(Feather.GRID)
                .unless(prospect.map(now ->
                        now.filter(made -> made.forecast().rowsAhead() > 0).isEmpty()
                                ? "There is no forecast yet."
                                : ""));
    }

    public Action functions() {
        return new Action("Export learned functions as CSV…", () -> {
                    Model model = model();
                    exporter.export(
                            "Export learned functions",
                            name.get() + " functions",
                            CSV,
                            file -> AtomicFile.writeText(file, FunctionsCsv.text(model)));
                })
                .withIcon(Feather.GRID)
                .unless(whileUncalibrated());
    }

    public Action xmile() {
        return new Action("Export model as XMILE…", this::exportXmile)
                .withIcon(Feather.CODE)
                .unless(whileUncalibrated());
    }

    /** Translates first, so that a model that XMILE cannot hold is refused before a file is asked for. */
    private void exportXmile() {
        Model model = model();
        Optional<Prospect> shown = prospect.getValue();
        new Wait(exporter.desktop().dialogs(), "XMILE")
                .run(
                        listener -> shown.map(made -> Xmile.of(
                                        model, made.table(), made.outset().origin()))
                                .orElseGet(() -> Xmile.withoutData(model)),
                        xmile -> exporter.export(
                                "Export XMILE",
                                name.get(),
                                XMILE,
                                file -> AtomicFile.writeText(file, xmile.text()),
                                String.join(" ", xmile.remarks())));
    }

    private Model model() {
        return exporter.workspace().document().model().orElseThrow().model();
    }

    private ObservableValue<String> whileUncalibrated() {
        return exporter.workspace()
                .freshnessProperty()
                .map(freshness -> freshness == Freshness.NO_MODEL ? "Calibrate first." : "");
    }
}
