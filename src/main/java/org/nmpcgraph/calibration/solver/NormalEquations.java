package org.nmpcgraph.calibration.solver;

import java.util.Arrays;
import org.nmpcgraph.model.simulation.Jacobian;

/**
 * A quadratic model of half the objective around a point: it falls by {@code descent · step - step · curvature · step / 2}.
 * Only the lower triangle of the curvature is kept.
 */
final class NormalEquations {
    /** Residuals are gathered, so that a row of the curvature stays in the cache while it takes them in, four at a time. */
    private static final int BATCH = 32;

    /** Directions that neither data nor penalty decide, such as a latent quantity's unit, are pinned this weakly. */
    static final double RIDGE = 1e-7;

    /** A coefficient that the run has long left behind adds less than this share to its curvature, and is passed over. */
    private static final double NEGLIGIBLE = 1e-18;

    final double[][] curvature;
    final double[] descent;

    /** What {@link #addRidge} has added to the diagonal. */
    final double[] ridge;

    /** The diagonal of the curvature before the penalty was added. */
    private final double[] dataCurvature;

    /** The weighted derivatives of the gathered residuals. */
    private final double[][] batch;

    private int gathered;

    NormalEquations(int size) {
        curvature = new double[size][size];
        descent = new double[size];
        ridge = new double[size];
        dataCurvature = new double[size];
        batch = new double[BATCH][size];
    }

    int size() {
        return descent.length;
    }

    void clear() {
        Arrays.stream(curvature).forEach(row -> Arrays.fill(row, 0));
        Arrays.fill(descent, 0);
        gathered = 0;
    }

    /** Adds a residual that falls by the derivatives, with a weight on its square. Call {@link #finishData} after the last. */
    void add(double[] derivatives, double residual, double weight) {
        double root = Math.sqrt(weight);
        double[] weighted = batch[gathered];
        for (int column = 0; column < weighted.length; column++) {
            weighted[column] = root * derivatives[column];
        }
        Jacobian.addMultiple(weight * residual, derivatives, descent);
        if (++gathered == BATCH) {
            flush();
        }
    }

    void finishData() {
        flush();
        Arrays.setAll(dataCurvature, index -> curvature[index][index]);
    }

    private void flush() {
        while (gathered % 4 != 0) {
            Arrays.fill(batch[gathered++], 0);
        }
        for (int row = 0; row < curvature.length; row++) {
            for (int first = 0; first < gathered; first += 4) {
                addProducts(row, batch[first], batch[first + 1], batch[first + 2], batch[first + 3]);
            }
        }
        gathered = 0;
    }

    /** Shaped for the processor's vector instructions, which a sum over the residuals could not use. */
    private void addProducts(int row, double[] first, double[] second, double[] third, double[] fourth) {
        double[] target = curvature[row];
        double ofFirst = first[row];
        double ofSecond = second[row];
        double ofThird = third[row];
        double ofFourth = fourth[row];
        if (ofFirst * ofFirst + ofSecond * ofSecond + ofThird * ofThird + ofFourth * ofFourth
                <= NEGLIGIBLE * target[row]) {
            return;
        }
        for (int column = 0; column <= row; column++) {
            target[column] += ofFirst * first[column]
                    + ofSecond * second[column]
                    + ofThird * third[column]
                    + ofFourth * fourth[column];
        }
    }

    /** How far half the objective is expected to fall. */
    double expectedFall(double[] step) {
        double fall = 0;
        for (int row = 0; row < step.length; row++) {
            double bent = curvature[row][row] * step[row] / 2;
            for (int column = 0; column < row; column++) {
                bent += curvature[row][column] * step[column];
            }
            fall += step[row] * (descent[row] - bent);
        }
        return fall;
    }

    /** Adds a share of the usual curvature to the diagonal, so that the curvature has an inverse. */
    void addRidge(int[] offsets, double share) {
        double[] usual = usualCurvature(offsets);
        for (int row = 0; row < ridge.length; row++) {
            ridge[row] = share * usual[row] + 1e-10 * curvature[row][row];
            curvature[row][row] += ridge[row];
        }
    }

    /** The data's curvature along each constant; for a function's coefficients, their mean. */
    double[] usualCurvature(int[] offsets) {
        double[] usual = Arrays.stream(dataCurvature).map(along -> along + 1e-6).toArray();
        for (int link = 0; link + 1 < offsets.length; link++) {
            double mean = Arrays.stream(usual, offsets[link], offsets[link + 1])
                    .average()
                    .orElse(0);
            Arrays.fill(usual, offsets[link], offsets[link + 1], mean);
        }
        return usual;
    }
}
