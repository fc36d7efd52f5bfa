package org.nmpcgraph.calibration.paper;

import java.util.function.Consumer;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Simulator;

/** Solves the state equation (section VI) up to the last measurement, and can be stopped on the way. */
final class Solver {
    private final Simulator simulator;
    private final Runnable checkpoint;
    private final int rows;

    Solver(FitProblem problem, int substeps, Runnable checkpoint) {
        simulator = new Simulator(problem.network(), problem.timeline(), substeps);
        this.checkpoint = checkpoint;
        rows = problem.lastMeasuredRow() + 1;
    }

    int rows() {
        return rows;
    }

    void checkpoint() {
        checkpoint.run();
    }

    /** Shows the simulator to the visitor at each row. Returns false if the run diverges or meets an unsolvable loop. */
    boolean solve(Constants constants, Consumer<Simulator> visitor) {
        for (int row = 0; row < rows; row++) {
            checkpoint();
            Simulator.Outcome outcome = row == 0
                    ? simulator.start(constants.functions(), 0, constants.initialState())
                    : simulator.advance();
            if (outcome != Simulator.Outcome.SOLVED) {
                return false;
            }
            visitor.accept(simulator);
        }
        return true;
    }
}
