package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;

/** Steps 7 and 8 as section V reads them: how far the solved state equation strays, as a share of each range. */
final class CalibrationError {
    private final Solver solver;
    private final int[] nodes;
    private final double[][] measured;
    private final double[] widths;
    private final int[] records;

    CalibrationError(FitProblem problem, Solver solver) {
        this.solver = solver;
        nodes = problem.outputNodes();
        measured = problem.measured();
        records = Arrays.stream(measured).mapToInt(Errors::count).toArray();
        widths = new double[nodes.length];
        Arrays.setAll(widths, problem::rangeWidth);
    }

    PaperFit rate(Constants constants) {
        double[] greatest = new double[nodes.length];
        double[] meanSquares = new double[nodes.length];
        boolean complete = solver.solve(constants, simulator -> {
            for (int output = 0; output < nodes.length; output++) {
                double deviation = measured[output][simulator.row()] - simulator.value(nodes[output]);
                if (!Double.isNaN(deviation)) {
                    greatest[output] = Math.max(greatest[output], Math.abs(deviation) / widths[output]);
                    meanSquares[output] += deviation * deviation / records[output];
                }
            }
        });
        if (!complete) {
            return PaperFit.diverging(constants);
        }
        return new PaperFit(
                constants,
                Arrays.stream(greatest).max().orElseThrow(),
                Arrays.stream(meanSquares).map(Math::sqrt).average().orElseThrow());
    }
}
