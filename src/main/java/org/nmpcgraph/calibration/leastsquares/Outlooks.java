package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.function.Margins;
import org.nmpcgraph.model.simulation.Constants;

/**
 * Settles how an ensemble's functions go on beyond the history, which no fit can tell. The lead keeps its slopes. The
 * others bend away from theirs, in pairs and in opposite ways, so the band widens where a forecast leaves the data.
 */
final class Outlooks {
    /** By about what share a slope is in doubt. */
    private static final double BEND = 0.15;

    private Outlooks() {}

    static Ensemble spreadOver(Ensemble ensemble) {
        List<Constants> fits = new ArrayList<>(ensemble.members());
        while (fits.size() < 3 || fits.size() % 2 == 0) {
            fits.add(ensemble.lead());
        }
        List<Constants> members = new ArrayList<>(List.of(carriedOn(ensemble.lead(), link -> 1)));
        SplittableRandom random = new SplittableRandom(0);
        for (int pair = 1; pair < fits.size(); pair += 2) {
            double[] bends = random.doubles(ensemble.lead().functions().size())
                    .map(draw -> draw < 0.5 ? -BEND : BEND)
                    .toArray();
            members.add(carriedOn(fits.get(pair), link -> Math.exp(bends[link])));
            members.add(carriedOn(fits.get(pair + 1), link -> Math.exp(-bends[link])));
        }
        List<Ensemble.Trial> trials = ensemble.trials().stream()
                .map(trial -> new Ensemble.Trial(carriedOn(trial.constants(), link -> 1), trial.heldBack()))
                .toList();
        return new Ensemble(members, trials, ensemble.substeps(), ensemble.effectiveConstants(), ensemble.notes());
    }

    private static Constants carriedOn(Constants fit, IntToDoubleFunction steepness) {
        return new Constants(
                IntStream.range(0, fit.functions().size())
                        .mapToObj(link -> Margins.around(fit.functions().get(link), steepness.applyAsDouble(link)))
                        .toList(),
                fit.initialState());
    }
}
