package org.nmpcgraph.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** A tank that rain fills and the sun dries, with 120 measured days and 40 to come. Tests share its model. */
public final class Cistern {
    public static final int ORIGIN = 119;
    public static final int ROWS = 160;

    public static final Graph GRAPH = new Sketch()
            .add(Parameter.of("Rain", "Rain")
                    .withBetween(Between.PRECEDING)
                    .withUnit("mm")
                    .withRange(new Range(0, Double.POSITIVE_INFINITY)))
            .driver("Sun")
            .follows("inflow", "Rain")
            .modulator("drying", "Sun", "Level")
            .latent("Evaporation", "drying")
            .summator("balance", "inflow", "-Evaporation")
            .buildsUp("storage", "balance")
            .add(Parameter.of("Level", "Level")
                    .withInput("storage")
                    .withUnit("cm")
                    .withRange(new Range(0, 200)))
            .graph();

    public static final Table TABLE = new Table(
            days(ROWS),
            List.of(
                    column("Rain", ROWS, Cistern::rain),
                    column("Sun", ROWS, Cistern::sun),
                    new Column("Level", "", levels())));

    public static final CalibratedModel CALIBRATED = calibrate(GRAPH, TABLE);
    public static final Model MODEL = CALIBRATED.model();

    private Cistern() {}

    public static CalibratedModel calibrate(Graph graph, Table table) {
        return GraphEvaluation.run(graph, table, CalibrationOptions.defaults(), CalibrationListener.SILENT);
    }

    public static Parameter parameter(String id) {
        return (Parameter) GRAPH.get(id);
    }

    /** From 2020-01-01 on. */
    public static TimeAxis days(int count) {
        long first = LocalDate.of(2020, 1, 1).toEpochDay();
        return TimeAxis.ofCalendar(
                "date",
                LongStream.range(first, first + count)
                        .map(day -> day * 86_400_000)
                        .toArray(),
                false);
    }

    public static Column column(String name, int rows, IntToDoubleFunction value) {
        return new Column(name, "", IntStream.range(0, rows).mapToDouble(value).toArray());
    }

    /** What a day's rain adds to the level. */
    public static double rain(int day) {
        return Math.max(0, 2 + 5 * Math.sin(0.31 * day) * Math.sin(1.7 * day) + 2 * Math.sin(day / 11.0));
    }

    private static double sun(double day) {
        return 10 + 6 * Math.sin(day / 7);
    }

    private static double[] levels() {
        double[] levels = Column.blank(ROWS);
        double level = 40;
        for (int day = 0; day <= ORIGIN; day++) {
            levels[day] = level + 0.2 * Math.sin(13.0 * day * day);
            for (int step = 0; step < 50; step++) {
                level += (rain(day + 1) - 0.006 * sun(day + step / 50.0) * level) / 50;
            }
        }
        return levels;
    }
}
