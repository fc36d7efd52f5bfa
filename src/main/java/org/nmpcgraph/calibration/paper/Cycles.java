package org.nmpcgraph.calibration.paper;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;

/** The loop of steps 4 to 13, from one start. One thread owns it. */
final class Cycles {
    /** Step 9: a total error that is low enough, as a share of the range. */
    private static final double LOW_ENOUGH = 1e-3;

    private final ForwardPass forward;
    private final BackwardPass backward;
    private final Function<Constants, PaperFit> rating;
    private final RandomGenerator random;

    Cycles(FitProblem problem, int substeps, RandomGenerator random, Runnable checkpoint) {
        List<Element> elements = Element.allOf(problem.network());
        forward = new ForwardPass(problem, elements, substeps);
        backward = new BackwardPass(problem, new OutputPaths(elements, problem.outputNodes()), checkpoint);
        rating = constants -> {
            checkpoint.run();
            return PaperFit.of(problem, constants, substeps);
        };
        this.random = random;
    }

    /**
     * Returns the best fit that it visited, and shows the watcher each that is the best so far. The progress adds up to
     * 1.
     */
    PaperFit run(Constants start, int limit, Consumer<PaperFit> watcher, DoubleConsumer progress) {
        PaperFit best = rating.apply(start);
        PaperFit current = best;
        int cycle = 0;
        for (; cycle < limit && current.totalError() > LOW_ENOUGH; cycle++) {
            Constants constants = current.constants();
            // With no forward pass there is nothing to regress on, so the search goes back to its best.
            PaperFit regressed = forward.run(constants)
                    .map(memory -> rating.apply(backward.regress(constants, memory, random)))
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
        PaperFit modified = rating.apply(annealing.modify(memorised.constants(), random));
        return annealing.accepts(memorised.totalError(), modified.totalError(), random.nextDouble())
                ? modified
                : memorised;
    }
}
