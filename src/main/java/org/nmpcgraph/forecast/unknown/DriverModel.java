package org.nmpcgraph.forecast.unknown;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.estimation.Disturbances;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.StateEstimate;
import org.nmpcgraph.model.statistics.Errors;

/** One member of the null model of a driver, as a way to carry the driver on from the end of its past. */
final class DriverModel {
    /** A driver with no more values than these is a switch, and takes no others. */
    private static final int MOST_SETTINGS = 4;

    /** A driver that is at its least value this often rests there, as rain does on dry days. */
    private static final double RESTING_SHARE = 0.05;

    /** A path that comes within so many spreads of that value, where the past rested, rests too. */
    private static final double NEAR_REST = 0.5;

    /** No path leaves the past's range by more than so many times its width, as a wandering logarithm would in time. */
    private static final double FURTHEST = 10;

    /** For each row of the past its innovation, in standard deviations and around a mean of zero. */
    final double[] surprises;

    /** In standard scores, what the surprises are measured in. */
    final double deviation;

    private final FitProblem problem;
    private final double[] past;
    private final double[] course;
    /** As the past leaves them in doubt. */
    private final List<StateEstimate> atOrigin;

    private final double[] gains;
    private final Range limits;
    private final double least;
    private final double restsBelow;
    private final double[] settings;
    private final double[] known;

    DriverModel(DriverRecord driver, FitProblem problem, Fit fit) {
        this.problem = problem;
        past = driver.past();
        course = problem.gauges(fit.weights()).get(0).patterns();
        known = problem.network().scaling().scores(problem.outputs().get(0).id(), driver.future());
        ExtendedKalmanFilter filter = FilteredRun.filterFor(problem, fit);
        FilteredRun run =
                FilteredRun.of(problem, fit, filter, new double[0], () -> {}).orElseThrow();
        atOrigin = filter.draws(Model.DRAWS);
        // The gains have settled by the end, but for a row with a gross surprise.
        ExtendedKalmanFilter.Update usual = Arrays.stream(
                        run.updates()[0], past.length - DriverPaths.FEWEST_ROWS / 2, past.length)
                .flatMap(Stream::ofNullable)
                .min(Comparator.comparingDouble(ExtendedKalmanFilter.Update::deviance))
                .orElseThrow();
        gains = usual.gains();
        double[] innovations = Arrays.copyOf(run.innovationsOf(0), past.length);
        innovations[0] = innovations[1];
        surprises = Errors.standardised(innovations);
        deviation = Errors.rootMeanSquare(innovations);

        least = StatUtils.min(past);
        double greatest = StatUtils.max(past);
        double reach = FURTHEST * (greatest - least);
        limits = new Range(least >= 0 ? 0 : least - reach, greatest <= 0 ? 0 : greatest + reach);
        boolean rests =
                Arrays.stream(past).filter(value -> value == least).count() > Math.max(1, RESTING_SHARE * past.length);
        restsBelow = rests ? least + NEAR_REST * Scale.of(past).spread() : Double.NEGATIVE_INFINITY;
        settings = Arrays.stream(past).distinct().limit(MOST_SETTINGS + 1).toArray();
    }

    /** One future, row by row. One thread owns it. */
    final class Walk {
        private final Disturbances disturbances;
        private final double[] scores = new double[known.length];
        private int ahead = -1;
        private int firstOpen;

        Walk(int path) {
            disturbances = atOrigin.get(path % atOrigin.size()).disturbances().copy();
        }

        /** Moves to the next row, and gives the surprise of its value if that is known, or else NaN. */
        double advance() {
            int row = past.length + ++ahead;
            disturbances.fade(problem.timeline().span(row));
            scores[ahead] = course[row] + disturbances.onReading(0);
            return deviation > 0 ? (known[ahead] - scores[ahead]) / deviation : 0 * known[ahead];
        }

        /** What lasts of a known value's surprise also bends the rows that were drawn just before it. */
        void meet(double surprise) {
            scores[ahead] += deviation * surprise;
            double before = disturbances.onReading(0);
            disturbances.add(deviation * surprise, gains, 0);
            if (!Double.isNaN(known[ahead])) {
                for (int open = firstOpen; open < ahead; open++) {
                    scores[open] +=
                            (disturbances.onReading(0) - before) * (open - firstOpen + 1) / (ahead - firstOpen + 1);
                }
                firstOpen = ahead + 1;
            }
        }

        /** Given the row of the past whose surprise each row has repeated. */
        double[] values(int[] repeated) {
            double[] values = problem.valuesOf(0, scores);
            Arrays.setAll(values, row -> limits.clamp(asItCanBe(values[row], past[repeated[row]])));
            return values;
        }
    }

    private double asItCanBe(double value, double repeated) {
        if (settings.length <= MOST_SETTINGS) {
            return Arrays.stream(settings)
                    .reduce((one, other) -> Math.abs(one - value) <= Math.abs(other - value) ? one : other)
                    .orElseThrow();
        }
        return value < restsBelow && (repeated == least || value < least) ? least : value;
    }
}
