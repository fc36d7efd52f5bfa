package org.nmpcgraph.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.csv.FunctionsCsv;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.export.ModelForm;
import org.nmpcgraph.files.xmile.Xmile;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Action;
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
        Exporter exporter, Supplier<String> name, ObservableValue<Optional<RecordForecasts>> inView) {
    private static final FileType CSV = FileType.of("CSV tables", ".csv");
    private static final FileType PYTHON = FileType.of("Python scripts", ".py");
    private static final FileType WORKBOOK = FileType.of("Excel workbooks", ".xlsx");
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

    public Action forecast() {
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

    public Action workbook() {
        return fromOrigin("Export model as workbook…", ModelForm.WORKBOOK, "workbook", WORKBOOK)
                .withIcon(Feather.GRID);
    }

    public Action python() {
        return fromOrigin("Export model as Python…", ModelForm.PYTHON, "Python script", PYTHON)
                .withIcon(Feather.CODE);
    }

    public Action xmile() {
        return new Action("Export model as XMILE…", this::exportXmile)
                .withIcon(Feather.CODE)
                .unless(whileUncalibrated()
                        .flatMap(reason -> whileSeveralRecords().map(other -> reason.isEmpty() ? other : reason)));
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

    private Action fromOrigin(String text, ModelForm form, String subject, FileType type) {
        return new Action(text, () -> {
                    RecordForecasts shown = inView.getValue().orElseThrow();
                    export(subject, type, () -> form.of(shown));
                })
                .unless(inView.flatMap(now -> whileSeveralRecords()
                        .map(reason -> now.isEmpty() ? "There is no forecast to start from yet." : reason)));
    }

    private void exportXmile() {
        Model model = model();
        Optional<RecordForecasts> shown = inView.getValue();
        Optional<Table> data = exporter.workspace().document().data().table();
        if (data.isEmpty()) {
            export("XMILE", XMILE, () -> Xmile.fromOrigin(Prospect.withoutData(model)));
            return;
        }
        new DataConsent(exporter.desktop().dialogs()).offerFit(withHistory -> {
            ModelForm form = withHistory ? ModelForm.XMILE_WITH_HISTORY : ModelForm.XMILE;
            export(
                    "XMILE",
                    XMILE,
                    () -> shown.map(form::of)
                            .orElseGet(() -> form.of(model, data.get(), Horizon.AUTOMATIC, Scenario.AS_IN_DATA)));
        });
    }

    /** Translates first, so that a model that the form cannot hold is refused before a file is asked for. */
    private void export(String subject, FileType type, Supplier<Export> translation) {
        new Wait(exporter.desktop().dialogs(), subject)
                .run(listener -> translation.get(), export -> save("model", type, export::write, export.remarks()));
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

    private ObservableValue<String> whileSeveralRecords() {
        return inView.map(now -> now.filter(RecordForecasts::areSeveral).isPresent()
                ? "Choose one record in the Forecast tab first."
                : "");
    }

    private ObservableValue<String> whileUncalibrated() {
        return exporter.workspace()
                .freshnessProperty()
                .map(freshness -> freshness == Freshness.NO_MODEL ? "Calibrate first." : "");
    }
}
