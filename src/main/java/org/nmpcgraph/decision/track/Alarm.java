package org.nmpcgraph.decision.track;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.model.statistics.Errors;

/**
 * Tells whether a forecast's misses are more than chance: too far to one side, or too large. All that it knows of the
 * forecast is its band. Whatever part of the band the misses do not fill from one row to the next is taken to persist,
 * so that a long run on one side counts as little more than one miss.
 */
final class Alarm {
    /** How often each of the two tests fails a forecast whose band is right. */
    private static final double CHANCE = 0.025;

    /** How many deviations a band reaches to each side. */
    private static final double BAND = Paths.ERRORS.inverseCumulativeProbability(1 - Paths.TAIL);

    private Alarm() {}

    /** Records may all miss for one reason, so together they tell no more than the longest of them. */
    static boolean soundsFor(List<Course> records) {
        List<double[]> byRecord = records.stream()
                .map(record -> record.comparedRows()
                        .mapToDouble(row -> scoreAt(record, row))
                        .toArray())
                .toList();
        double[] scores = byRecord.stream().flatMapToDouble(Arrays::stream).toArray();
        if (scores.length == 0) {
            return false;
        }
        int rows = byRecord.stream().mapToInt(own -> own.length).max().orElseThrow();
        double passing = byRecord.stream()
                .flatMapToDouble(own ->
                        IntStream.range(1, own.length).mapToDouble(row -> Math.pow(own[row] - own[row - 1], 2) / 2))
                .average()
                .orElse(0);
        // The passing share is taken one standard error low.
        double lasting = 1 - Math.min(1, passing) * Math.max(0, 1 - Math.sqrt(3.0 / rows));
        return isBeyondChance(Math.pow(Errors.mean(scores), 2) / (lasting + (1 - lasting) / rows), 1)
                || isBeyondChance(
                        Math.pow(Errors.rootMeanSquare(scores), 2),
                        1 / (lasting * lasting + (1 - lasting * lasting) / rows));
    }

    /** The band's width is itself judged from few forecasts, which makes a mean square follow Fisher's distribution. */
    private static boolean isBeyondChance(double meanSquare, double independentMisses) {
        return meanSquare
                > new FDistribution(independentMisses, Paths.ERRORS.getDegreesOfFreedom())
                        .inverseCumulativeProbability(1 - CHANCE);
    }

    /** In deviations, by the side of the band that it lies on. Where that side has no width, as at a limit, by the other. */
    private static double scoreAt(Course record, int row) {
        Estimate expected = record.expectedAt(row);
        double miss = record.missAt(row).value();
        double side = miss > 0 ? expected.high() - expected.value() : expected.value() - expected.low();
        double width = side > 0 ? side : expected.high() - expected.low();
        return miss == 0 ? 0 : BAND * miss / Math.max(width, 1e-9 * Math.abs(miss));
    }
}
