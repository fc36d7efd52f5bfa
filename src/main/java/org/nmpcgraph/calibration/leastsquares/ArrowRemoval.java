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
 */
record ArrowRemoval(NoisyFit fit, double cost) {
    /** An arrow whose removal costs this much at first look is needed, whatever the noise. */
    static final double PLAINLY_NEEDED = 100;

    /** Refits with the arrow's input fixed at its mean, while the arrows that are gone stay so. */
    static ArrowRemoval of(InnovationFitter fitter, NoisyFit with, Arrow arrow, Set<Arrow> gone) {
        int node = fitter.problem().network().inputOfLink(arrow.link(), arrow.input());
        Optional<FilteredRun> run = fitter.run(with);
        double mean =
                run.map(filtered -> Errors.mean(filtered.expected().of(node))).orElse(0.0);
        Set<Arrow> flat = new HashSet<>(gone);
        flat.add(arrow);
        NoisyFit first = fitter.fitFunctions(with.withConstants(arrow.flattenedIn(with.constants(), mean)), flat);
        double cost = fitter.deviance(first) - run.map(FilteredRun::deviance).orElse(0.0);
        if (cost < 1 || !(cost < PLAINLY_NEEDED)) {
            return new ArrowRemoval(first, cost);
        }
        NoisyFit removed = fitter.fitFunctions(fitter.withOwnNoise(first.fit()), flat);
        NoisyFit restored = fitter.fitFunctions(with.withNoise(removed.noise()), gone);
        return new ArrowRemoval(removed, fitter.deviance(removed) - fitter.deviance(restored));
    }
}
