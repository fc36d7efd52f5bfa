package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.decision.budget.Allocator;
import org.nmpcgraph.decision.track.Tracking;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.export.ModelForm;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.read.options.ReadOptions;

/** A graph with its learned functions. */
public final class NmpcModel {
    private final LastModel saved;

    NmpcModel(LastModel saved) {
        this.saved = saved;
    }

    /** One of {@code supported}, {@code weak}, {@code rejected} and {@code undetermined}. */
    public String verdict() {
        return JsonWriter.nameOf(saved.calibrated().assessment().verdict());
    }

    /** Those of the formulas that were learned, in the graph's order. */
    public List<NmpcConstant> constants() {
        return saved.calibrated().assessment().constants().stream()
                .map(own -> new NmpcConstant(
                        own.component(), own.name(), own.value(), own.low(), own.high(), own.unit(), own.remark()))
                .toList();
    }

    /** Like {@link Nmpc#readData(Path, Path...)}, also for files that can be read only with this model's saved options. */
    public NmpcData readData(Path file, Path... more) {
        return readData(Map.of(), file, more);
    }

    /** The same with reading options, which overrule the saved ones. */
    public NmpcData readData(Map<String, String> options, Path file, Path... more) {
        return NmpcData.read(saved.savedReadings(), new ReadOptions(options), file, more);
    }

    /**
     * Forecasts the rows after the last one that holds a measurement of an output. Where a driver's values end, its
     * future is unknown.
     */
    public NmpcForecast predict(NmpcData data) {
        return predict(data, Map.of());
    }

    /** The same with the future of some drivers multiplied, each by its factor. */
    public NmpcForecast predict(NmpcData data, Map<String, Double> scales) {
        NmpcData read = data.under(saved.savedReadings());
        Scenario scenario = Scenario.AS_IN_DATA;
        for (Map.Entry<String, Double> scale : scales.entrySet()) {
            if (!Double.isFinite(scale.getValue())) {
                throw new InputException("The factor for “" + scale.getKey() + "” must be a finite number.");
            }
            scenario = scenario.with(
                    ParameterChoice.driverIn(saved.model().graph(), scale.getKey())
                            .id(),
                    plan -> plan.withScale(scale.getValue()));
        }
        return new NmpcForecast(
                forecastsOf(read, scenario),
                read.notices().stream()
                        .filter(notice -> !data.notices().contains(notice))
                        .toList());
    }

    /**
     * Splits a budget over the rows that {@link #predict(NmpcData)} forecasts.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public NmpcSplit allocate(NmpcData data, NmpcBudget budget) {
        return NmpcSplit.of(Allocator.split(
                budget.in(saved.model().graph()), forecastsOf(data.under(saved.savedReadings()), Scenario.AS_IN_DATA)));
    }

    /** Scores a forecast of this model, as {@link NmpcForecast#write} or the command line wrote it, against newer data. */
    public List<NmpcOutcome> track(Path forecastFile, NmpcData newer) {
        Graph graph = saved.model().graph();
        return Tracking.of(
                        ForecastCsv.read(forecastFile, graph.outputs()),
                        graph,
                        newer.under(saved.savedReadings()).table)
                .explainedBy(saved.model())
                .stream()
                .map(NmpcOutcome::of)
                .toList();
    }

    private RecordForecasts forecastsOf(NmpcData read, Scenario scenario) {
        return RecordForecasts.of(
                saved.model(), read.table, Horizon.AUTOMATIC.addingNoneUnasked(), scenario, List.of());
    }

    /** Writes a Python script that starts from the state at the data's origin. Returns remarks, such as its deviation. */
    public List<String> exportPython(Path file, NmpcData data) {
        return export(ModelForm.PYTHON, file, data);
    }

    /** The same as a workbook of live formulas, for the drivers' future in the data. */
    public List<String> exportWorkbook(Path file, NmpcData data) {
        return export(ModelForm.WORKBOOK, file, data);
    }

    /** The same as XMILE. */
    public List<String> exportXmile(Path file, NmpcData data) {
        return export(ModelForm.XMILE, file, data);
    }

    private List<String> export(ModelForm form, Path file, NmpcData data) {
        OutputFiles.requireNoneOf(data.sources.stream().map(DataSource::file).toList(), file);
        Export export =
                form.of(saved.model(), data.under(saved.savedReadings()).table, Horizon.AUTOMATIC, Scenario.AS_IN_DATA);
        export.write(file);
        return export.remarks();
    }

    /** The file holds no rows of data. */
    public void write(Path file) {
        ModelFile.write(file, saved, Optional.empty());
    }

    /** The file also holds the history's rows, in the columns that the graph reads. */
    public void writeWithData(Path file, NmpcData history) {
        ModelFile.write(file, saved, Optional.of(history.under(saved.savedReadings()).table));
    }
}
