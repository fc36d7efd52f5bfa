package org.nmpcgraph.calibration.leastsquares;

import java.util.HashSet;
import java.util.Set;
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
    static ArrowRemoval of(InnovationFitter fitter, NoisyFit with, Arrow arrow, Set<Arrow> gone) {
        ArrowRemoval flattened = flattening(fitter, with, arrow, gone);
        if (flattened.cost <= ArrowTrials.NEEDED) {
            return flattened;
        }
        return TrendAndSeason.inPlaceOf(arrow, fitter.problem())
                .map(fitter::on)
                .map(without -> compare(fitter, with, gone, without, with, gone))
                .filter(replaced -> replaced.cost < flattened.cost)
                .map(replaced -> new ArrowRemoval(flattened.fit, replaced.cost, false))
                .orElse(flattened);
    }

    /** Refits with the arrow's input fixed at its mean, while the arrows that are gone stay so. */
    private static ArrowRemoval flattening(InnovationFitter fitter, NoisyFit with, Arrow arrow, Set<Arrow> gone) {
        int node = fitter.problem().network().inputOfLink(arrow.link(), arrow.input());
        double mean = fitter.run(with)
                .map(run -> Errors.mean(run.expected().of(node)))
                .orElse(0.0);
        Set<Arrow> flat = new HashSet<>(gone);
        flat.add(arrow);
        return compare(fitter, with, gone, fitter, with.withConstants(arrow.flattenedIn(with.constants(), mean)), flat);
    }

    private static ArrowRemoval compare(
            InnovationFitter full,
            NoisyFit with,
            Set<Arrow> gone,
            InnovationFitter reduced,
            NoisyFit start,
            Set<Arrow> flat) {
        NoisyFit first = reduced.fitFunctions(start, flat);
        double cost = reduced.deviance(first) - full.deviance(with);
        if (cost < 1 || !(cost < PLAINLY_NEEDED)) {
            return new ArrowRemoval(first, cost, true);
        }
        NoisyFit removed = reduced.fitFunctions(reduced.withOwnNoise(first.fit()), flat);
        NoisyFit restored = full.fitFunctions(with.withNoise(removed.noise()), gone);
        return new ArrowRemoval(removed, reduced.deviance(removed) - full.deviance(restored), true);
    }
}
