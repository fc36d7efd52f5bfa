package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;

/** All the forecasts that one fit, or a pool of fits, made from the rolling origins. */
public record Scorecard(History history, List<Hindcast> hindcasts) {
    /** No member pulls the pooled forecast further than this many spreads from the members' median. */
    public static final double REACH = 1;

    /** Takes the cards of fits on the same origins, and a weight for each. */
    public static Scorecard pooled(List<Scorecard> cards, double[] weights) {
        History history = cards.get(0).history;
        List<Hindcast> pooled = new ArrayList<>();
        for (Hindcast first : cards.get(0).hindcasts) {
            List<Hindcast> all = cards.stream()
                    .map(card -> card.hindcasts.get(pooled.size()))
                    .toList();
            pooled.add(new Hindcast(first.span(), Vectors.table(first.values().length, output -> {
                Pool pool = new Pool(weights, REACH * history.spreadOf(output));
                return pool.ofSeries(
                        all.stream().map(own -> own.values()[output]).toList());
            })));
        }
        return new Scorecard(history, pooled);
    }

    public IntStream outputs() {
        return IntStream.range(0, history.outputs().size());
    }

    /**
     * What fits are ranked by: the logarithm of the error of a long forecast, on average over origins and outputs. The
     * later an origin, the more it counts, since its fit is more like the one that will be used.
     */
    public double logError() {
        return Errors.mean(outputs().mapToDouble(this::logErrorOf).toArray());
    }

    /**
     * A gross error costs only the logarithm of its size: it hides no difference, and a rare event is still worth
     * foreseeing.
     */
    private double logErrorOf(int output) {
        List<double[]> errors = longOnes()
                .map(hindcast -> Errors.present(hindcast.errorsIn(history, output)))
                .filter(own -> own.length > 0)
                .toList();
        double deviation = Scaling.GRAIN
                + HeavyTails.deviationOf(
                        errors.stream().flatMapToDouble(Arrays::stream).toArray());
        double usual = Scaling.GRAIN + Errors.median(Vectors.of(errors, Errors::rootMeanSquare));
        double sum = 0;
        for (int rank = 0; rank < errors.size(); rank++) {
            // One usual error is added, since a forecast of a few rows may be perfect by luck.
            double loss = Errors.mean(DoubleStream.concat(Arrays.stream(errors.get(rank)), DoubleStream.of(usual))
                    .map(error -> HeavyTails.loss(error, deviation))
                    .toArray());
            sum += 2 * (rank + 1) * Math.log(Math.sqrt(loss)) / (errors.size() * (errors.size() + 1));
        }
        return sum;
    }

    /** Of the long forecasts, in standard deviations and on average over the outputs. */
    public double error() {
        return Errors.mean(outputs().mapToDouble(this::errorOf).toArray());
    }
    /** The root mean square error of an output's long forecasts, in standard deviations; NaN if there are none. */
    public double errorOf(int output) {
        return Errors.rootMeanSquare(longOnes()
                .flatMapToDouble(hindcast -> Arrays.stream(hindcast.errorsIn(history, output)))
                .toArray());
    }

    /** For each row, the root mean square error of the long forecasts that reach it; NaN if none does. */
    public double[] farErrorsByRow(int output) {
        return byRow(longOnes(), output, Integer.MAX_VALUE);
    }

    /** The same in the order of time, through all records. */
    public double[] farErrors(int output) {
        return history.inOrderOfTime(farErrorsByRow(output));
    }

    /** The same for the next measurement after each origin. */
    public double[] nearErrors(int output) {
        return history.inOrderOfTime(byRow(hindcasts.stream(), output, 1));
    }

    private double[] byRow(Stream<Hindcast> some, int output, int mostValues) {
        double[] squares = new double[history.moments().rows()];
        int[] counts = new int[squares.length];
        some.forEach(hindcast -> {
            double[] errors = hindcast.errorsIn(history, output);
            for (int ahead = 0, used = 0; ahead < errors.length && used < mostValues; ahead++) {
                if (!Double.isNaN(errors[ahead])) {
                    squares[hindcast.origin() + 1 + ahead] += errors[ahead] * errors[ahead];
                    counts[hindcast.origin() + 1 + ahead]++;
                    used++;
                }
            }
        });
        Arrays.setAll(squares, row -> Math.sqrt(squares[row] / counts[row]));
        return squares;
    }

    private Stream<Hindcast> longOnes() {
        return hindcasts.stream().filter(hindcast -> hindcast.span().isLong());
    }
}
