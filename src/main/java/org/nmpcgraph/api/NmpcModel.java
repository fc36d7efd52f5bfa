package org.nmpcgraph.api;

import java.nio.file.Path;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.Forecaster;

/** A graph with its learned functions. */
public final class NmpcModel {
    private final CalibratedModel calibrated;

    NmpcModel(CalibratedModel calibrated) {
        this.calibrated = calibrated;
    }

    /** One of {@code supported}, {@code weak}, {@code rejected} and {@code undetermined}. */
    public String verdict() {
        return JsonWriter.nameOf(calibrated.assessment().verdict());
    }

    /** Forecasts the rows after the last one that holds a measurement of an output. */
    public NmpcForecast predict(NmpcData data) {
        return new NmpcForecast(Forecaster.of(calibrated.model(), data.table).forecast());
    }

    public void write(Path file) {
        ModelFile.write(file, calibrated);
    }
}
