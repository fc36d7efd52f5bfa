package org.nmpcgraph.calibration.leastsquares;

import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.NoiseFit;

/** The prediction-error method on one problem: the functions are fitted under the noise, and the noise to them. */
record InnovationFitter(FitProblem problem, Fitter fitter, Recipe shape) {
    private static final int STEPS = 4;

    /** Leaves the noise as it is. */
    NoisyFit fitFunctions(NoisyFit start, Set<LinkInput> heldFlat) {
        return new NoisyFit(
                fitter.fit(problem, start.fit(), shape.byInnovations(start.noise()), STEPS, heldFlat), start.noise());
    }

    NoisyFit fitNoise(NoisyFit start) {
        return start.withNoise(NoiseFit.relearn(problem, shape.substeps(), start.constants(), start.noise()));
    }

    /** Learns the noise from nothing. */
    NoisyFit withOwnNoise(ScoredFit fit) {
        return new NoisyFit(fit, NoiseFit.learn(problem, shape.substeps(), fit.constants()));
    }

    NoisyFit fitBoth(NoisyFit start, Set<LinkInput> heldFlat) {
        return fitNoise(fitFunctions(start, heldFlat));
    }

    Optional<FilteredRun> run(NoisyFit fit) {
        return FilteredRun.of(problem, shape.substeps(), fit.constants(), fit.noise());
    }

    double deviance(NoisyFit fit) {
        return devianceOf(run(fit));
    }

    /** Infinite if the run failed. */
    static double devianceOf(Optional<FilteredRun> run) {
        return run.map(FilteredRun::deviance).orElse(Double.POSITIVE_INFINITY);
    }

    InnovationFitter on(FitProblem other) {
        return new InnovationFitter(other, fitter, shape);
    }
}
