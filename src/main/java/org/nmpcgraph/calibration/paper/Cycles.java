package org.nmpcgraph.calibration.paper;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;

/** The loop of steps 4 to 13, from one start. One thread owns it. */
final class Cycles {
    /** Step 9: a total error that is low enough, as a share of the range. */
    private static final double LOW_ENOUGH = 1e-3;

    private final ForwardPass forward;
    private final BackwardPass backward;
    private final CalibrationError error;
    private final RandomGenerator random;

    Cycles(FitProblem problem, int substeps, RandomGenerator random, Runnable checkpoint) {
        List<Element> elements = Elements.of(problem.network());
        Solver solver = new Solver(problem, substeps, checkpoint);
        forward = new ForwardPass(problem, elements, solver);
        backward = new BackwardPass(problem, elements, checkpoint);
        error = new CalibrationError(problem, solver);
        this.random = random;
    }

    /** Returns the best fit that it visited, and shows the watcher each that is the best so far. The progress adds up to 1. */
    PaperFit run(Constants start, int limit, Consumer<PaperFit> watcher, DoubleConsumer progress) {
        PaperFit best = error.rate(start);
        PaperFit current = best;
        int cycle = 0;
        for (; cycle < limit && current.totalError() > LOW_ENOUGH; cycle++) {
            Constants constants = current.constants();
            // With no forward pass there is nothing to regress on, so the search goes back to its best.
            PaperFit regressed = forward.run(constants)
                    .map(memory -> error.rate(backward.regress(constants, memory, random)))
                    .orElse(best);
            current = anneal(regressed, Annealing.after((double) cycle / limit));
            PaperFit better = regressed.orBetter(current);
            if (better.meanError() < best.meanError()) {
                best = better;
                watcher.accept(best);
            }
            progress.accept(1.0 / limit);
        }
        progress.accept(1 - (double) cycle / limit);
        return best;
    }

    private PaperFit anneal(PaperFit memorised, Annealing annealing) {
        PaperFit modified = error.rate(annealing.modify(memorised.constants(), random));
        return annealing.accepts(memorised.totalError(), modified.totalError(), random.nextDouble())
                ? modified
                : memorised;
    }
}
