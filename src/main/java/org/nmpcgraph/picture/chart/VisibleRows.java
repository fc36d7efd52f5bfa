package org.nmpcgraph.picture.chart;

import java.util.List;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** The rows in a stretch of time, and one more on each side so that lines reach the edge. {@code to} is exclusive. */
record VisibleRows(double[] times, int from, int to) {

    static VisibleRows in(Range stretch, double[] times) {
        return new VisibleRows(
                times,
                Math.max(0, Thinning.firstAtOrAfter(times, stretch.getLowerBound()) - 1),
                Math.min(times.length, Thinning.firstAtOrAfter(times, stretch.getUpperBound()) + 1));
    }

    /** A series for each curve, thinned to so many slices of time. */
    XYDataset lines(List<double[]> curves, int slices) {
        DefaultXYDataset lines = new DefaultXYDataset();
        for (double[] values : curves) {
            int[] rows = Thinning.extremes(times, values, from, to, slices);
            lines.addSeries(
                    lines.getSeriesCount(), new double[][] {Thinning.pick(times, rows), Thinning.pick(values, rows)});
        }
        return lines;
    }
}
