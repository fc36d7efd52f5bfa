package org.nmpcgraph.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.csv.FunctionsCsv;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.files.xmile.Xmile;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.filing.Exporter;
import org.nmpcgraph.ui.filing.Opener;

/**
 * Saves the model, and what it gives. The forecast is the one in view, with its scenario.
 *
 * @param name the document's, to suggest for the file
 */
public record ModelExports(
        Exporter exporter, Supplier<String> name, ObservableValue<Optional<ScenarioForecast>> prospect) {
    private static final FileType CSV = FileType.of("CSV tables", ".csv");
    private static final FileType XMILE = FileType.of("XMILE models", ".xmile");

    public Action modelFile() {
        return new Action("", this::exportModelFile)
                .withIcon(Feather.PACKAGE)
                .withShortcut("Shortcut+E")
                .withText(exporter.workspace()
                        .freshnessProperty()
                        .map(freshness -> freshness.isOutOfDate() ? "Export out-of-date model…" : "Export model…"))
                .unless(whileUncalibrated());
    }

    public Action forecast(ObservableValue<Optional<RecordForecasts>> inView) {
        return new Action("Export forecast as CSV…", () -> {
                    List<Threshold> thresholds =
                            exporter.workspace().document().questions().thresholds();
                    new ForecastExport(inView.getValue().orElseThrow(), thresholds)
                            .writer(exporter.desktop().dialogs())
                            .ifPresent(write -> save("forecast", CSV, write, List.of()));
                })
                .withIcon(Feather.GRID)
                .unless(inView.map(now -> now.filter(all -> all.byName().values().stream()
                                        .anyMatch(own -> own.forecast().rowsAhead() > 0))
                                .isEmpty()
                        ? "There is no forecast yet."
                        : ""));
    }

    public Action functions() {
        return new Action("Export learned functions as CSV…", () -> {
                    Model model = model();
                    save("functions", CSV, file -> TableFile.write(file, FunctionsCsv.sheet(model)), List.of());
                })
                .withIcon(Feather.GRID)
                .unless(whileUncalibrated());
    }

    public Action xmile() {
        return new Action("Export model as XMILE…", this::exportXmile)
                .withIcon(Feather.CODE)
                .unless(whileUncalibrated());
    }

    /** The data are offered only if they are the history that the model was calibrated on. */
    private void exportModelFile() {
        Workspace workspace = exporter.workspace();
        LastModel model = workspace.document().model().orElseThrow();
        Optional<Table> history = workspace
                .document()
                .data()
                .table()
                .filter(table -> model.fingerprint().isPresent() && workspace.freshness() == Freshness.CURRENT);
        new DataConsent(exporter.desktop().dialogs())
                .offer(
                        history,
                        wanted -> exporter.export(
                                "Export model",
                                name.get(),
                                Opener.MODELS,
                                file -> ModelFile.write(file, model, wanted)));
    }

    /** Translates first, so that a model that XMILE cannot hold is refused before a file is asked for. */
    private void exportXmile() {
        Model model = model();
        Optional<ScenarioForecast> shown = prospect.getValue();
        Optional<Table> data = exporter.workspace().document().data().table();
        Dialogs dialogs = exporter.desktop().dialogs();
        Runnable export = () -> new Wait(dialogs, "XMILE")
                .run(
                        listener -> shown.map(made -> Xmile.of(made.outset(), made.scenario()))
                                .or(() -> data.map(
                                        table -> Xmile.of(Horizon.AUTOMATIC.outset(model, table), Scenario.AS_IN_DATA)))
                                .orElseGet(() -> Xmile.withoutData(model)),
                        xmile -> save(
                                "model", XMILE, file -> AtomicFile.writeText(file, xmile.text()), xmile.remarks()));
        if (data.isPresent()) {
            new DataConsent(dialogs).confirm(Xmile.CARRIES_DATA, export);
        } else {
            export.run();
        }
    }

    private void save(String what, FileType type, Consumer<Path> write, List<String> remarks) {
        Freshness freshness = exporter.workspace().freshness();
        String staleness = freshness.isOutOfDate() ? "The model is out of date: " + freshness.reason() + " " : "";
        exporter.export(
                "Export " + what,
                name.get() + " " + what,
                type,
                write,
                (staleness + String.join(" ", remarks)).strip());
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
