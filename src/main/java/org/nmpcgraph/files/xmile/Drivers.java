package org.nmpcgraph.files.xmile;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.simulation.DelayedDriver;
import org.nmpcgraph.model.simulation.DriverRates;
import org.nmpcgraph.series.BoundData;

/** The drivers' data as tables over TIME, which all fits share. */
record Drivers(BoundData data, Timing timing, Equations equations) {

    Formula valueOf(Parameter driver, String name) {
        return series(name + " data", data.values(driver.id()), driver.between());
    }

    /** For each unit of TIME. */
    Formula rateOf(Parameter driver, String name) {
        double[] rates = DriverRates.of(timing.rows(), data.values(driver.id()), driver.between());
        return series(name + " rate data", rates, driver.between());
    }

    /** The same tables, with one driver so many usual rows late. */
    Drivers delaying(Parameter driver, double rows) {
        double[] late =
                DelayedDriver.of(timing.rows(), data.values(driver.id()), driver.between(), rows * timing.usualRow());
        return new Drivers(data.with(Map.of(driver.id(), late)), timing, equations);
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
