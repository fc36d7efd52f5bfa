package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * How much one function bends: the changes of its slope from knot to knot, over the spread of its coefficients. Lines
 * and products are not rough at all. The ratio cannot be lowered by shrinking a latent quantity and stretching the
 * function that reads it, which would defeat a plain penalty on curvature.
 */
public final class Roughness {
    /** Each change of slope, as weights on the coefficients. */
    private final List<double[]> bends = new ArrayList<>();

    private final int[] places;
    private final double flatVariance;

    /**
     * The coefficients lie from an offset on. A function with much less than the flat variance counts as smooth. Else
     * the least step would change a nearly flat function's ratio wildly, and so hold up the steps of all other
     * functions.
     */
    public Roughness(List<Axis> axes, int offset, double flatVariance) {
        this.flatVariance = flatVariance;
        int rows = axes.get(0).size();
        int columns = axes.size() == 2 ? axes.get(1).size() : 1;
        places = IntStream.range(offset, offset + rows * columns).toArray();
        for (int index = 0; index < places.length; index++) {
            addBend(axes.get(0), index / columns, index, columns);
            addBend(axes.get(axes.size() - 1), index % columns, index, 1);
        }
    }

    /** Around a coefficient that has the given rank along the axis. */
    private void addBend(Axis axis, int rank, int index, int stride) {
        if (rank > 0 && rank < axis.size() - 1) {
            // So that the same shape is about equally rough with few knots and with many.
            double weight = Math.sqrt((axis.size() - 2.0) * axis.size() / places.length);
            double[] bend = new double[places.length];
            bend[index - stride] = weight / axis.gapAfter(rank - 1);
            bend[index + stride] = weight / axis.gapAfter(rank);
            bend[index] = -bend[index - stride] - bend[index + stride];
            bends.add(bend);
        }
    }

    public List<Prior.Figure> of(double[] vector) {
        double[] coefficients = Vectors.at(vector, places);
        double mean = StatUtils.mean(coefficients);
        double[] centred = Vectors.map(coefficients, own -> own - mean);
        double variance = Vectors.dot(centred, centred) / places.length + flatVariance;
        double spread = Math.sqrt(variance);
        List<Prior.Figure> figures = new ArrayList<>();
        for (double[] bend : bends) {
            double amount = Vectors.dot(bend, centred) / spread;
            double[] slopes = Vectors.map(bend, weight -> weight / spread);
            Vectors.addMultiple(-amount / (places.length * variance), centred, slopes);
            figures.add(new Prior.Figure(amount, places, slopes));
        }
        return figures;
    }
}
