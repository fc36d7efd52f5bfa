package org.nmpcgraph.files.xmile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nmpcgraph.files.equations.Digits;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.graph.Between;

/** The series as tables over TIME, from the row at which the run starts. */
record SeriesTables(Timing timing, Equations equations) {
    private static final int DIGITS = 8;

    /** Takes the values of the listing's rows, of which the run's are the last. */
    Formula of(Series series, double[] all) {
        double[] times = timing.rows();
        double[] values = Digits.kept(DIGITS, Arrays.copyOfRange(all, all.length - times.length, all.length));
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return Formula.of(values[0]);
        }
        Between between = series.between();
        DoubleStream.Builder inputs = DoubleStream.builder().add(times[0]);
        DoubleStream.Builder outputs = DoubleStream.builder().add(values[0]);
        for (int row = 1; row < times.length; row++) {
            if (row + 1 < times.length && values[row] == values[row - 1] && values[row] == values[row + 1]) {
                continue;
            }
            // Not every tool reads a stepped table, so a jump is a ramp too short for a step to land on.
            double ramp = Math.min(timing.dt(), times[row] - times[row - 1]) / 2;
            if (between != Between.LINEAR && values[row] != values[row - 1]) {
                inputs.add(between == Between.HOLD ? times[row] - ramp : times[row - 1] + ramp);
                outputs.add(between == Between.HOLD ? values[row - 1] : values[row]);
            }
            inputs.add(times[row]);
            outputs.add(values[row]);
        }
        return equations
                .lookup(
                        equations.name(series.name() + " data"),
                        inputs.build().toArray(),
                        outputs.build().toArray())
                .at(Formula.Name.TIME);
    }
}
