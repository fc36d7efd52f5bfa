package org.nmpcgraph.forecast.odds;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.BoxCox;

/**
 * One parameter's possible futures, all equally likely. Each is a run of one member, moved by one of the model's draws and one path of the drivers, plus
 * errors that are as large and as lasting as those of past forecasts. Bands, risks and totals are all read off them.
 * Rows count from the first after the origin. The paths are drawn anew from one seed whenever they are asked for, so a
 * long forecast takes little memory. The arrays are never written to.
 *
 * @param runs for each path a value a row; many are the same array
 * @param deviations for each row, the size of the error on the uncertainty's scale
 */
public record Paths(double[][] runs, double[] deviations, Uncertainty uncertainty, Range range) {
    /** Of a track that forecasts nothing. */
    public static final Paths NONE = new Paths(
            new double[1][0],
            new double[0],
            new Uncertainty(BoxCox.PLAIN, new double[0], new double[0], 0, new double[0]),
            Range.UNBOUNDED);

    /** The share that lies beyond each end of a band. */
    public static final double TAIL = 0.05;

    /** The size of an error is itself judged from few independent forecasts, which gives it Student's tails. */
    public static final TDistribution ERRORS = new TDistribution(8);

    /** A forecast has about so many values in all its paths, within bounds on their number. */
    public static final int VALUES = 200_000;

    private static final int MOST = 1000;

    private static final Map<Integer, double[]> QUANTILES = new ConcurrentHashMap<>();

    /** Sees all paths at one row. The array is reused. */
    @FunctionalInterface
    public interface RowReader {
        void read(int row, double[] values);
    }

    /** How many a forecast of so many rows gets. */
    public static int countFor(int rows) {
        return Math.max(MOST / 10, Math.min(MOST, VALUES / Math.max(1, rows)));
    }

    public int rows() {
        return deviations.length;
    }

    public int count() {
        return runs.length;
    }

    /** Row by row. The same count and correlations give the same errors, so two scenarios differ only by their runs. */
    public void forEachRow(RowReader reader) {
        double[] quantiles = QUANTILES.computeIfAbsent(
                count(), count -> Vectors.of(count, rank -> ERRORS.inverseCumulativeProbability((rank + 0.5) / count)));
        CorrelatedRanks ranks = new CorrelatedRanks(uncertainty.correlations(), count());
        BoxCox scale = uncertainty.scale();
        double[] values = new double[count()];
        for (int row = 0; row < rows(); row++) {
            int[] order = ranks.next();
            for (int rank = 0; rank < order.length; rank++) {
                double run = runs[order[rank]][row];
                double size = scale.isPlain() ? 0 : Math.abs(run);
                double error = scale.invert(scale.apply(size) + deviations[row] * quantiles[rank]) - size;
                values[order[rank]] = range.clamp(run + error);
            }
            reader.read(row, values);
        }
    }

    /** Each path's sum over all rows. */
    public double[] totals() {
        return totals(row -> true);
    }

    /** The same over some of the rows, with no errors. Where two scenarios differ in these, it is by their effect. */
    public double[] totalsOfRuns(IntPredicate counts) {
        int[] rows = Vectors.indices(rows(), counts);
        return Vectors.of(count(), path -> StatUtils.sum(Vectors.at(runs[path], rows)));
    }

    /** Each path's sum over some of the rows. */
    public double[] totals(IntPredicate counts) {
        double[] totals = new double[count()];
        forEachRow((row, values) -> Vectors.addMultiple(counts.test(row) ? 1 : 0, values, totals));
        return totals;
    }
}
