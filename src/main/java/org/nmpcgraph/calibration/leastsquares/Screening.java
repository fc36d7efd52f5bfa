package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.leastsquares.solver.Objective;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.Shift;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * Leaves out wrong entries. A wrong entry comes singly and has nothing to do with the drivers. So a value stays if the
 * rows around it are off too, as in a drought that the model misses; if other rows with a like forecast or a like
 * value of some driver are, as with a rare overflow; or if it recurs exactly, as a rare count does.
 */
final class Screening {
    /** Four in five normal errors lie within 1.28 standard deviations, so this is about five of them. */
    private static final double TIMES_FOUR_IN_FIVE = 4.5;

    private static final int WINDOW = 5;

    /** How many like rows are asked, on each side. Two of them must be off by a third as much. */
    private static final int ALIKE = 5;

    private static final double SHARED = 1.0 / 3;

    private static final int RECURRING = 3;

    /** With fewer records than this, none can be told from the rest. */
    private static final int FEWEST_RECORDS = 20;

    private Screening() {}

    /** The problem with the wrong entries blanked. */
    static FitProblem of(FitProblem problem, Trajectory run) {
        double[][] residuals = problem.residuals(run);
        for (int output = 0; output < residuals.length; output++) {
            for (Shift shift : problem.shifts().get(output)) {
                residuals[output][shift.row()] = Double.NaN;
            }
        }
        List<double[]> drivers = problem.timeline().driverSeries(problem.network());
        return problem.withMeasured(IntStream.range(0, residuals.length)
                .mapToObj(output -> screened(problem.measured()[output], residuals[output], drivers))
                .toArray(double[][]::new));
    }

    private static double[] screened(double[] measured, double[] residuals, List<double[]> drivers) {
        int[] rows = IntStream.range(0, measured.length)
                .filter(row -> !Double.isNaN(residuals[row]))
                .toArray();
        if (rows.length < FEWEST_RECORDS) {
            return measured;
        }
        double[] present = Errors.present(residuals);
        double limit = TIMES_FOUR_IN_FIVE * Math.max(Errors.quantile(present, 0.8), Objective.LEAST_NOISE);
        double[] screened = measured.clone();
        List<double[]> circumstances = Stream.concat(Stream.of(Errors.between(measured, residuals)), drivers.stream())
                .toList();
        for (int index = 0; index < rows.length; index++) {
            double lasting = medianOfFive(present, Math.max(0, Math.min(index - WINDOW / 2, rows.length - WINDOW)));
            int row = rows[index];
            if (Math.abs(present[index] - lasting) > limit + Math.abs(lasting) * 2
                    && circumstances.stream().allMatch(levels -> isAlone(row, rows, residuals, levels))
                    && !recurs(measured[row], rows, measured)) {
                screened[row] = Double.NaN;
            }
        }
        return screened;
    }

    private static boolean recurs(double value, int[] rows, double[] measured) {
        return Arrays.stream(rows).filter(row -> measured[row] == value).count() >= RECURRING;
    }

    /** Whether the rows that are nearest by these levels have no such error. */
    private static boolean isAlone(int row, int[] rows, double[] residuals, double[] levels) {
        double nearestPeer = Double.POSITIVE_INFINITY;
        double secondPeer = Double.POSITIVE_INFINITY;
        for (int other : rows) {
            if (other != row && residuals[other] / residuals[row] > SHARED) {
                double distance = Math.abs(levels[other] - levels[row]);
                secondPeer = Math.min(secondPeer, Math.max(nearestPeer, distance));
                nearestPeer = Math.min(nearestPeer, distance);
            }
        }
        int nearer = 0;
        for (int other : rows) {
            nearer += Math.abs(levels[other] - levels[row]) <= secondPeer ? 1 : 0;
        }
        return nearer > 2 * ALIKE + 1;
    }

    /** Neither the least nor the greatest of the first four can be the median. */
    private static double medianOfFive(double[] values, int first) {
        double lower =
                Math.max(Math.min(values[first], values[first + 1]), Math.min(values[first + 2], values[first + 3]));
        double upper =
                Math.min(Math.max(values[first], values[first + 1]), Math.max(values[first + 2], values[first + 3]));
        return Math.max(Math.min(lower, upper), Math.min(Math.max(lower, upper), values[first + 4]));
    }
}
