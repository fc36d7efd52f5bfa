package org.nmpcgraph.evidence;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Measures how large each arrow's effect is, and how well the data determine that. Each range is as wide as a fit with
 * no smoothing leaves it, and takes in the effect in the fit that is shown.
 *
 * @param draws the best first
 */
record EffectSizes(FitProblem problem, StepResponse.Run shown, List<StepResponse.Run> draws) {
    static EffectSizes of(ArrowFitter fitter, Fit tested, Fit shown, Workers workers) {
        Function<Fit, StepResponse.Run> run = fit -> new StepResponse.Run(fit, fitter.valuesOf(fit));
        List<Fit> fits = fitter.fitter().drawsAround(fitter.problem(), tested, ArrowFitter.SETTINGS);
        return new EffectSizes(
                fitter.problem(), run.apply(shown), workers.map(fits.isEmpty() ? List.of(tested) : fits, run));
    }

    /** The support is the deviance that the arrow saves. No range claims more than that bears out. */
    EffectSize of(LinkInput arrow, double support) {
        StepResponse response = new StepResponse(problem, arrow, draws.get(0));
        double[] effects = Vectors.of(draws, response::of);
        double effect = effects[0];
        double deviation = Math.sqrt(StatUtils.variance(effects, 1, effects.length - 1)) / Model.NUDGE;
        double least =
                support < ArrowRemoval.PLAINLY_NEEDED / 4 ? Math.abs(effect) / Math.sqrt(Math.max(1, support)) : 0;
        double margin = new TDistribution(Model.DRAWS).inverseCumulativeProbability(1 - Paths.TAIL)
                * Math.max(deviation, least);
        Range side =
                response.raises() ? new Range(0, Double.POSITIVE_INFINITY) : new Range(Double.NEGATIVE_INFINITY, 0);
        double[] ends = Vectors.map(new double[] {effect - margin, effect + margin, response.of(shown)}, side::clamp);
        Range range = Double.isNaN(effect + margin) ? side : new Range(StatUtils.min(ends), StatUtils.max(ends));
        return response.inUserUnits(side.clamp(effect), range);
    }
}
