package org.nmpcgraph.calibration.solver;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * A quadratic model of half the objective around a point: it falls by {@code descent · step - step · curvature · step /
 * 2}. Only the lower triangle of the curvature is kept.
 */
public final class NormalEquations {
    /** Directions that neither data nor penalty decide, such as a latent quantity's unit, are pinned this weakly. */
    public static final double RIDGE = 1e-7;

    final double[] descent;

    /** What {@link #addRidge} has added to the diagonal. */
    final double[] ridge;

    private final double[][] curvature;

    /** The diagonal of the curvature before the penalty was added. */
    private final double[] dataCurvature;

    /** The weighted derivatives of residuals, which the curvature takes in four at a time. */
    private final double[][] batch;

    private int gathered;

    public NormalEquations(int size) {
        curvature = new double[size][size];
        descent = new double[size];
        ridge = new double[size];
        dataCurvature = new double[size];
        batch = new double[4][size];
    }

    /**
     * Adds a residual that falls by the derivatives, with a weight on its square. Call {@link #finishData} after the
     * last.
     */
    public void add(double[] derivatives, double residual, double weight) {
        Arrays.fill(batch[gathered], 0);
        Vectors.addMultiple(Math.sqrt(weight), derivatives, batch[gathered]);
        Vectors.addMultiple(weight * residual, derivatives, descent);
        gathered = (gathered + 1) % batch.length;
        for (int row = 0; gathered == 0 && row < curvature.length; row++) {
            addProducts(curvature[row], row, batch[0], batch[1], batch[2], batch[3]);
        }
    }

    public void finishData() {
        while (gathered > 0) {
            add(ridge, 0, 0);
        }
        Arrays.setAll(dataCurvature, index -> curvature[index][index]);
    }

    /** Shaped for the processor's vector instructions, which a sum over the residuals could not use. */
    private static void addProducts(
            double[] target, int row, double[] first, double[] second, double[] third, double[] fourth) {
        double ofFirst = first[row];
        double ofSecond = second[row];
        double ofThird = third[row];
        double ofFourth = fourth[row];
        // A coefficient that the run has long left behind adds nothing but rounding.
        if (ofFirst * ofFirst + ofSecond * ofSecond + ofThird * ofThird + ofFourth * ofFourth > 1e-18 * target[row]) {
            for (int at = 0; at <= row; at++) {
                target[at] += ofFirst * first[at] + ofSecond * second[at] + ofThird * third[at] + ofFourth * fourth[at];
            }
        }
    }

    /** Adds a weight on the squares of some figures. */
    public void add(List<Prior.Figure> figures, double weight) {
        for (Prior.Figure figure : figures) {
            int[] places = figure.places();
            for (int one = 0; one < places.length; one++) {
                descent[places[one]] -= weight * figure.value() * figure.slopes()[one];
                for (int other = 0; other < places.length; other++) {
                    curvature[places[one]][places[other]] += weight * figure.slopes()[one] * figure.slopes()[other];
                }
            }
        }
    }

    /** The whole curvature, as a copy. */
    DMatrixRMaj matrix() {
        DMatrixRMaj matrix = descent.length == 0 ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(curvature);
        CommonOps_DDRM.symmLowerToFull(matrix);
        return matrix;
    }

    /** How far half the objective is expected to fall. */
    double expectedFall(double[] step) {
        DMatrixRMaj column = new DMatrixRMaj(step);
        return Vectors.dot(step, descent) - VectorVectorMult_DDRM.innerProdA(column, matrix(), column) / 2;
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
        double[] usual = Vectors.map(dataCurvature, along -> along + 1e-6);
        for (int link = 0; link + 1 < offsets.length; link++) {
            Stretch own = new Stretch(offsets[link], offsets[link + 1]);
            Arrays.fill(usual, own.from(), own.to(), StatUtils.mean(own.of(usual)));
        }
        return usual;
    }
}
