package org.nmpcgraph.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.options.ReadOptions;

/** A system that calibrates in a moment, and its model, which the window's tests share. */
public final class Pond {
    public static final int ROWS = 60;
    public static final Graph GRAPH = new Sketch()
            .driver("Rain")
            .at(0, 0)
            .follows("soak", "Rain")
            .at(160, 0)
            .measured("Level", "soak")
            .at(320, 0)
            .follows("spill", "Level")
            .at(480, 0)
            .measured("Outflow", "spill")
            .at(640, 0)
            .graph();
    public static final Table HISTORY = new Table(
            TimeAxis.ofNumbers("day", IntStream.range(0, ROWS).asDoubleStream().toArray()),
            List.of(column("Rain", 1, 0), column("Level", 2, 0.02), column("Outflow", 3, 0.03)));
    public static final LastModel MODEL = new LastModel(
            GraphEvaluation.run(GRAPH, HISTORY, CalibrationOptions.defaults(), CalibrationListener.SILENT),
            Optional.of(Fingerprint.of(GRAPH, HISTORY)));

    private Pond() {}

    public static Document uncalibrated() {
        return Document.of(GRAPH).withData(dataOf(HISTORY));
    }

    public static Document calibrated() {
        return uncalibrated().withModel(Optional.of(MODEL));
    }

    public static Dataset dataOf(Table table) {
        return Dataset.of(
                List.of(new DataSource(Path.of("pond.csv"), ReadOptions.AUTOMATIC, new Reading(table, List.of()))));
    }

    /** The same showers in each column. Were they regular, an output's own season would forecast it as well. */
    private static Column column(String name, double gain, double noise) {
        double[] rain = new Random(1).doubles(ROWS, 1, 3).toArray();
        return new Column(
                name,
                "",
                IntStream.range(0, ROWS)
                        .mapToDouble(row -> gain * rain[row] + noise * Math.sin(gain * row * row))
                        .toArray());
    }
}
