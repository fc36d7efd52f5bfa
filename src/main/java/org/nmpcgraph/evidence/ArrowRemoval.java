package org.nmpcgraph.evidence;

import java.util.HashSet;
import java.util.Set;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.LinkInput;

/**
 * A fit with one arrow taken away, and how much deviance the arrow had saved.
 *
 * <p>The two fits are compared under the noise, the trend and the season that were learned without the arrow. Were they
 * learned with it, a driver that merely trends or has a season could take that for its own, and then seem sure of it.
 */
record ArrowRemoval(Fit fit, double cost) {
    /** An arrow whose removal costs this much at first look is needed, whatever the noise. */
    static final double PLAINLY_NEEDED = 100;

    /** Refits with the arrow's input fixed at its mean, while the arrows that are gone stay so. */
    static ArrowRemoval of(ArrowFitter fitter, Fit with, LinkInput arrow, Set<LinkInput> gone) {
        Set<LinkInput> flat = new HashSet<>(gone);
        flat.add(arrow);
        Fit flattened = with.withConstants(arrow.flattenedIn(with.constants(), fitter.meanInput(with, arrow)));
        double deviance = fitter.deviance(with);
        double unfitted = fitter.deviance(flattened) - deviance;
        if (unfitted < 1) {
            return new ArrowRemoval(flattened, unfitted);
        }
        Fit first = fitter.learned(flattened, flat, true);
        double cost = Math.min(unfitted, fitter.deviance(first) - deviance);
        if (!(cost < PLAINLY_NEEDED)) {
            return new ArrowRemoval(first, cost);
        }
        Fit removed = fitter.fitted(fitter.learned(first, flat, false), flat);
        Fit restored = fitter.fitted(removed.withConstants(with.constants()), gone);
        return new ArrowRemoval(removed, fitter.deviance(removed) - fitter.deviance(restored));
    }
}
