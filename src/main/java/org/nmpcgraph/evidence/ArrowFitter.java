package org.nmpcgraph.evidence;

import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Guidance;
import org.nmpcgraph.calibration.fitting.NoiseFit;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.calibration.solver.Penalty;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;

/**
 * Fits one problem for the tests of its arrows: by innovations, with all of its own patterns, and with no link shrunk.
 *
 * @param problem with all its regressors
 */
record ArrowFitter(FitProblem problem, Fitter fitter) {
    static final FitSettings SETTINGS =
            FitSettings.of(Guidance.FILTERED, FitSettings.Flexibility.COARSE).withSteps(3);

    /** Under the fit's own noise and priors. */
    Fit fitted(Fit start, Set<LinkInput> flat) {
        return fitter.fit(
                start.narrowed(problem), start, SETTINGS.holdingFlat(flat).keepingPriors());
    }

    /** Noise and priors are then learned anew. Regressors that were dropped may get a new hearing. */
    Fit learned(Fit start, Set<LinkInput> flat, boolean hearsAll) {
        Fit fit = fitter.fit(
                hearsAll ? problem : start.narrowed(problem), start.unshrunk(problem), SETTINGS.holdingFlat(flat));
        return NoiseFit.learn(problem, fit, true).unshrunk(problem);
    }

    /** With the price of the patterns. Infinite if the run fails. */
    double deviance(Fit fit) {
        Optional<FilteredRun> run = fitter.run(problem, fit, Guidance.FILTERED);
        return run.map(FilteredRun::deviance).orElse(Double.POSITIVE_INFINITY) + Penalty.ofWeights(fit);
    }

    Trajectory valuesOf(Fit fit) {
        return FilteredRun.of(problem, fit)
                .map(FilteredRun::expected)
                .orElseGet(() -> problem.freeRun(fit.constants(), fit.substeps()));
    }

    double meanInput(Fit fit, LinkInput arrow) {
        int node = problem.network().inputOfLink(arrow.link(), arrow.input());
        return Errors.mean(problem.driverOf(arrow.link(), arrow.input())
                .orElseGet(() -> valuesOf(fit).of(node)));
    }
}
