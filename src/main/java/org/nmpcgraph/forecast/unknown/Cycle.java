package org.nmpcgraph.forecast.unknown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nmpcgraph.forecast.scenario.DominantLag;
import org.nmpcgraph.series.Clock;

/**
 * A season, as a sum of waves.
 *
 * @param length on the clock of the times
 * @param harmonics how many waves shape it: the whole length, its half, its third and so on
 */
record Cycle(double length, int harmonics) {

    private static final int MOST_HARMONICS = 6;

    /** Those that the rows cover and resolve, with as many waves as they can bear. */
    static List<Cycle> possibleIn(double[] times, Clock clock, double[] values) {
        double span = times[times.length - 1] - times[0];
        double step = span / (times.length - 1);
        DoubleStream lengths = switch (clock) {
            case DAYS -> DoubleStream.of(365.25, 7, 1);
            case MONTHS -> DoubleStream.of(12);
            case NUMBER ->
                DominantLag.of(values).stream()
                        .filter(rows -> 3 * rows <= times.length)
                        .mapToDouble(rows -> rows * step);
        };
        return lengths.mapToObj(length -> new Cycle(length, (int) Math.min(
                        Math.min(MOST_HARMONICS, length / step / 2 + 0.01),
                        2 * Math.floor((span + 1.01 * step) / length))))
                .filter(cycle -> cycle.harmonics > 0)
                .toList();
    }

    /** A sine and a cosine for each harmonic. */
    List<double[]> wavesAt(double[] times) {
        List<double[]> waves = new ArrayList<>();
        for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
            double[] sine = new double[times.length];
            double[] cosine = new double[times.length];
            for (int row = 0; row < times.length; row++) {
                double angle = 2 * Math.PI * (times[row] * harmonic / length % 1);
                sine[row] = Math.sin(angle);
                cosine[row] = Math.cos(angle);
            }
            waves.add(sine);
            waves.add(cosine);
        }
        return waves;
    }
}
