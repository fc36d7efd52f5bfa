package org.nmpcgraph.model;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;

/**
 * A few of a history's measurements, by which a table is known to be that history. Only then does a fit's starting
 * state apply: two experiments often begin at the same time.
 *
 * @param startTime the first row, on the model's clock
 * @param readings none in a version 1 model, which goes by the time alone
 */
public record Landmarks(double startTime, List<Reading> readings) {
    /** In spreads. It lets a record pass that was saved again with fewer digits. */
    private static final double TOLERANCE = 2e-3;

    /** One measurement of an output, in its own unit. */
    public record Reading(String id, int row, double value) {}

    public Landmarks {
        readings = List.copyOf(readings);
    }

    /** Takes each output's first, second, fourth, eighth measurement, and so on. */
    public static Landmarks of(List<Parameter> outputs, BoundData history, Clock clock) {
        List<Reading> readings = new ArrayList<>();
        for (Parameter output : outputs) {
            double[] values = history.values(output.id());
            for (int row = 0, count = 0; row < values.length; row++) {
                if (!Double.isNaN(values[row]) && Integer.bitCount(++count) == 1) {
                    readings.add(new Reading(output.id(), row, values[row]));
                }
            }
        }
        return new Landmarks(history.time().on(clock)[0], readings);
    }

    /** Whether the rows up to the origin begin at the same time, and all but a corrected entry or so agree. */
    public boolean areIn(BoundData data, int origin, Model model, Structure structure) {
        List<Reading> present = readings.stream()
                .filter(reading -> reading.row() <= origin && !Double.isNaN(data.values(reading.id())[reading.row()]))
                .toList();
        long differing = present.stream()
                .filter(reading -> Math.abs(data.values(reading.id())[reading.row()] - reading.value())
                        > TOLERANCE
                                * model.scaling()
                                        .of(structure.originOf(reading.id()))
                                        .spread())
                .count();
        return data.time().on(model.clock())[0] == startTime && differing <= present.size() / 8;
    }
}
