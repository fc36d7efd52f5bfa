package org.nmpcgraph.decision;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;

/**
 * How much one scenario adds to a parameter's total under another. The errors that both share are left out, so the
 * range is the doubt about the effect alone.
 */
public record Difference(String parameterId, Period period) {
    /** Takes each record's forecast under both, from the same outset. The records share their functions, and so that doubt. */
    public Estimate between(List<ScenarioForecast> changed, List<ScenarioForecast> baseline) {
        return RecordSums.IN_STEP.of(IntStream.range(0, changed.size())
                .mapToObj(record -> between(changed.get(record), baseline.get(record)))
                .toList());
    }

    private Estimate between(ScenarioForecast changed, ScenarioForecast baseline) {
        if (changed.scenario().plans().equals(baseline.scenario().plans())) {
            return Estimate.ZERO;
        }
        Course with = Course.of(changed.forecast(), parameterId);
        Course without = Course.of(baseline.forecast(), parameterId);
        IntPredicate rows = Total.rowsAheadIn(with, period);
        double[] outcomes = Errors.between(
                with.track().paths().totalsOfRuns(rows), without.track().paths().totalsOfRuns(rows));
        double[] doubts = doubtsBetween(
                departuresOf(changed, with.parameter(), rows), departuresOf(baseline, with.parameter(), rows));
        Arrays.setAll(outcomes, path -> outcomes[path] + doubts[path % doubts.length]);
        return Estimate.among(outcomes, Total.valueOf(with, period) - Total.valueOf(without, period));
    }

    /**
     * Smoothing straightens a curve and shrinks a weak link, and so biases an effect. Half of the doubts therefore lie
     * around the unsmoothed fit's effect, and half around the model's. The last is none, which keeps their number from
     * falling in step with the draws that the paths already have.
     */
    private static double[] doubtsBetween(double[] changed, double[] baseline) {
        double[] unsmoothed =
                changed.length == baseline.length ? Errors.present(Errors.between(changed, baseline)) : new double[0];
        double bias = Errors.mean(unsmoothed);
        return DoubleStream.concat(
                        Arrays.stream(unsmoothed).flatMap(doubt -> DoubleStream.of(doubt, bias - doubt)),
                        DoubleStream.of(0))
                .toArray();
    }

    private static double[] departuresOf(ScenarioForecast prospect, Parameter parameter, IntPredicate rows) {
        return prospect
                .outset()
                .forecaster()
                .departures(parameter, prospect.outset().tableUnder(prospect.scenario()))
                .stream()
                .mapToDouble(draw -> IntStream.range(0, draw.length)
                        .filter(rows)
                        .mapToDouble(row -> draw[row])
                        .sum())
                .toArray();
    }
}
