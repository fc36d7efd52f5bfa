package org.nmpcgraph.calibration.leastsquares;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.model.Errors;

/**
 * A fit by innovations with one arrow taken away, and how much deviance the arrow had saved.
 *
 * <p>The two fits are compared under the noise of the one without the arrow. Were the noise learned with the arrow, a
 * driver that merely trends could take a drift for its own, and then seem sure of it.
 *
 * @param isOfFit whether the cost is that of this fit, and not of a stand-in for the arrow's driver
 */
record ArrowRemoval(NoisyFit fit, double cost, boolean isOfFit) {
    /** An arrow whose removal costs this much at first look is needed, whatever the noise. */
    static final double PLAINLY_NEEDED = 100;

    /** The cost is no more than that of putting a driver's trend and season in its place. */
    static ArrowRemoval of(InnovationFitter fitter, NoisyFit with, LinkInput arrow, Set<LinkInput> gone) {
        ArrowRemoval flattened = flattening(fitter, with, arrow, gone);
        if (flattened.cost <= ArrowTrials.NEEDED) {
            return flattened;
        }
        return TrendAndSeason.inPlaceOf(arrow, fitter.problem())
                .map(fitter::on)
                .map(standIn -> devianceOf(standIn, with, gone) - fitter.deviance(with))
                .filter(lead -> lead < flattened.cost)
                .map(lead -> new ArrowRemoval(flattened.fit, lead, false))
                .orElse(flattened);
    }

    /** Refits with the arrow's input fixed at its mean, while the arrows that are gone stay so. */
    private static ArrowRemoval flattening(
            InnovationFitter fitter, NoisyFit with, LinkInput arrow, Set<LinkInput> gone) {
        int node = fitter.problem().network().inputOfLink(arrow.link(), arrow.input());
        Optional<FilteredRun> before = fitter.run(with);
        double mean = before.map(run -> Errors.mean(run.expected().of(node))).orElse(0.0);
        Set<LinkInput> flat = new HashSet<>(gone);
        flat.add(arrow);
        NoisyFit flattened = with.withConstants(arrow.flattenedIn(with.constants(), mean));
        NoisyFit refitted = fitter.fitFunctions(flattened, flat);
        // A refit holds the filter's gains fixed, so it may end up worse, which is no merit of the arrow.
        double unfittedDeviance = fitter.deviance(flattened);
        double refittedDeviance = fitter.deviance(refitted);
        NoisyFit first = unfittedDeviance < refittedDeviance ? flattened : refitted;
        double cost = Math.min(unfittedDeviance, refittedDeviance) - InnovationFitter.devianceOf(before);
        if (cost < 1 || !(cost < PLAINLY_NEEDED)) {
            return new ArrowRemoval(first, cost, true);
        }
        NoisyFit removed = fitter.fitFunctions(fitter.withOwnNoise(first.fit()), flat);
        NoisyFit restored = fitter.fitFunctions(with.withNoise(removed.noise()), gone);
        return new ArrowRemoval(removed, fitter.deviance(removed) - fitter.deviance(restored), true);
    }

    /** The stand-in is a rival and no part of the driver, so it gets noise of its own. */
    private static double devianceOf(InnovationFitter standIn, NoisyFit start, Set<LinkInput> gone) {
        NoisyFit first = standIn.fitFunctions(start, gone);
        return standIn.deviance(standIn.fitFunctions(standIn.withOwnNoise(first.fit()), gone));
    }
}
