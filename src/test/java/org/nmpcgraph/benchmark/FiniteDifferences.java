package org.nmpcgraph.benchmark;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Simulator;

/**
 * The residuals of the free run, for a problem with one output and no blanks, and their Jacobian by forward
 * differences on all cores. A weak pull towards the start follows them, for the constants that no data determine.
 */
final class FiniteDifferences implements ValueAndJacobianFunction {
    private static final double STEP = 1e-6;
    private static final double PULL = 0.02;

    /** What every row counts for once a run has failed. */
    private static final double WORST_RESIDUAL = 100;

    private final FitProblem problem;
    private final int substeps;
    private final FreeConstants free;
    private final double[] start;
    private final DoubleConsumer errors;
    private double[] lastPoint = new double[0];
    private double[] lastResiduals = new double[0];

    /** Tells the root mean square error of every point that the optimiser tries. */
    FiniteDifferences(FitProblem problem, int substeps, FreeConstants free, DoubleConsumer errors) {
        this.problem = problem;
        this.substeps = substeps;
        this.free = free;
        this.errors = errors;
        start = free.start();
    }

    int size() {
        return problem.timeline().rows() + start.length;
    }

    /** The optimiser asks for each point several times, and only the first costs a run. */
    @Override
    public RealVector computeValue(double[] point) {
        if (!Arrays.equals(point, lastPoint)) {
            lastPoint = point.clone();
            lastResiduals = residuals(point);
            int rows = problem.timeline().rows();
            errors.accept(new ArrayRealVector(lastResiduals, 0, rows).getNorm() / Math.sqrt(rows));
        }
        return new ArrayRealVector(lastResiduals);
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
        double[] base = computeValue(point).toArray();
        double[][] jacobian = new double[base.length][point.length];
        IntStream.range(0, point.length).parallel().forEach(column -> {
            double[] moved = point.clone();
            moved[column] += STEP;
            double[] residuals = residuals(moved);
            for (int row = 0; row < base.length; row++) {
                jacobian[row][column] = (residuals[row] - base[row]) / STEP;
            }
        });
        return new Array2DRowRealMatrix(jacobian, false);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    private double[] residuals(double[] point) {
        int rows = problem.timeline().rows();
        int[] output = problem.outputNodes();
        double[] residuals = new double[size()];
        Arrays.fill(residuals, WORST_RESIDUAL);
        Constants constants = free.constants(point);
        Simulator simulator = new Simulator(problem.network(), problem.timeline(), substeps);
        for (int row = 0; row < rows; row++) {
            Simulator.Outcome outcome = row == 0
                    ? simulator.start(constants.functions(), 0, constants.initialState())
                    : simulator.advance();
            if (outcome != Simulator.Outcome.SOLVED) {
                break;
            }
            residuals[row] = simulator.value(output[0]) - problem.measured()[0][row];
        }
        for (int index = 0; index < point.length; index++) {
            residuals[rows + index] = PULL * (point[index] - start[index]);
        }
        return residuals;
    }
}
