package org.nmpcgraph.calibration.paper;

import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Constants with their errors, which are infinite if the state equation diverges.
 *
 * @param totalError step 8, as a share of the range: it steers the annealing and ends the loop
 * @param meanError the mean of the outputs' root mean square errors: it says which of the fits visited is kept
 */
record PaperFit(Constants constants, double totalError, double meanError) {

    /** Steps 7 and 8 as section V reads them: how far the solved state equation strays, as a share of each range. */
    static PaperFit of(FitProblem problem, Constants constants, int substeps) {
        Simulator simulator = new Simulator(problem.network(), problem.timeline(), substeps);
        Trajectory run =
                new Trajectory(problem.network().nodeCount(), problem.timeline().rows());
        if (simulator.run(constants, problem.lastMeasuredRow(), () -> run.record(simulator))
                != Simulator.Outcome.SOLVED) {
            return new PaperFit(constants, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double[][] errors = problem.residuals(run);
        double[] greatest = Vectors.of(errors.length, own -> Errors.greatest(errors[own]) / problem.rangeWidth(own));
        return new PaperFit(
                constants, StatUtils.max(greatest), Errors.mean(Vectors.of(List.of(errors), Errors::rootMeanSquare)));
    }

    boolean diverges() {
        return Double.isInfinite(totalError);
    }

    PaperFit orBetter(PaperFit other) {
        return other.meanError < meanError ? other : this;
    }
}
