package org.nmpcgraph.evidence;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Draws;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;

/** Measures how large each arrow's effect is, and how well the data determine that. */
final class EffectSizes {

    private record Run(Constants constants, Trajectory values) {}

    private final ArrowFitter fitter;
    private final int substeps;
    private final Run shown;

    /** The best first. */
    private final List<Run> draws;

    /** Each range is as wide as a fit with no smoothing leaves it, and takes in the effect in the fit that is shown. */
    EffectSizes(ArrowFitter fitter, Fit tested, Fit shown, Workers workers) {
        this.fitter = fitter;
        substeps = tested.substeps();
        this.shown = runOf(shown);
        List<Fit> fits =
                fitter.fitter().drawsAround(fitter.problem(), tested, ArrowFitter.SETTINGS, Draws.COUNT, Draws.RIDGE);
        draws = workers.map(fits.isEmpty() ? List.of(tested) : fits, this::runOf);
    }

    /** The support is the deviance that the arrow saves. No range claims more than that bears out. */
    EffectSize of(LinkInput arrow, double support) {
        Run best = draws.get(0);
        StepResponse response = new StepResponse(fitter.problem(), substeps, arrow, best.constants(), best.values());
        double[] effects = draws.stream()
                .mapToDouble(run -> response.of(run.constants(), run.values()))
                .toArray();
        double effect = effects[0];
        double[] departures = Arrays.stream(effects)
                .skip(1)
                .map(other -> (other - effect) / Draws.NUDGE)
                .toArray();
        double deviation = Math.sqrt(StatUtils.variance(departures));

        double margin = new TDistribution(Draws.COUNT).inverseCumulativeProbability(1 - Paths.TAIL)
                * Math.max(
                        deviation,
                        support < ArrowRemoval.PLAINLY_NEEDED / 4
                                ? Math.abs(effect) / Math.sqrt(Math.max(1, support))
                                : 0);
        double[] ends = Errors.present(
                new double[] {response.of(shown.constants(), shown.values()), effect - margin, effect + margin});
        Range side =
                response.raises() ? new Range(0, Double.POSITIVE_INFINITY) : new Range(Double.NEGATIVE_INFINITY, 0);
        Range range = Double.isNaN(effect + margin)
                ? side
                : new Range(side.clamp(StatUtils.min(ends)), side.clamp(StatUtils.max(ends)));
        return response.inUserUnits(side.clamp(effect), range, best.values());
    }

    private Run runOf(Fit fit) {
        return new Run(
                fit.constants(),
                fitter.run(fit)
                        .map(FilteredRun::expected)
                        .orElseGet(() -> fitter.problem().freeRun(fit.constants(), substeps)));
    }
}
