package org.nmpcgraph.files.xmile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.model.simulation.DelayedDriver;
import org.nmpcgraph.model.simulation.DriverRates;
import org.nmpcgraph.model.simulation.Signal;
import org.nmpcgraph.series.BoundData;

/** The drivers' data as tables over TIME, which all fits share. */
record Drivers(BoundData data, Timing timing, Equations equations) {

    /** A rate is for each unit of the model's clock. */
    Formula read(Signal signal, String name) {
        Between between = signal.driver().between();
        double[] values = DelayedDriver.of(
                timing.rows(), data.values(signal.driver().id()), between, signal.delay(), timing.usualRow());
        return signal.isRate()
                ? series(name + " data", DriverRates.of(timing.rows(), values, between), between)
                        .times(1 / timing.unit())
                : series(name + " data", values, between);
    }

    Formula series(String name, double[] values, Between between) {
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return Formula.of(values[0]);
        }
        double[] times = timing.rows();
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
                .lookup(name, inputs.build().toArray(), outputs.build().toArray())
                .at(Formula.Name.TIME);
    }
}
