package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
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
        NmpcData read = data.under(saved.savedReadings());
        RecordForecasts all = RecordForecasts.of(
                saved.model(), read.table, Horizon.AUTOMATIC.addingNoneUnasked(), Scenario.AS_IN_DATA, List.of());
        return new NmpcForecast(
                all,
                read.notices().stream()
                        .filter(notice -> !data.notices().contains(notice))
                        .toList());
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
