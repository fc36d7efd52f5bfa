package org.nmpcgraph.calibration.leastsquares;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The candidates that are still in the race, the best first, with the recipe that they were last fitted by.
 *
 * @param fits never empty
 */
record Population(List<ScoredFit> fits, Recipe recipe) {

    Population {
        fits = fits.stream()
                .sorted(Comparator.comparingDouble(ScoredFit::score))
                .toList();
    }

    ScoredFit lead() {
        return fits.get(0);
    }

    /** At most so many, none with a score above so many times the lead's. */
    Population cut(int most, double times) {
        return new Population(
                fits.stream()
                        .filter(fit -> fit.score() <= times * lead().score())
                        .limit(most)
                        .toList(),
                recipe);
    }

    Population with(Recipe newRecipe) {
        return new Population(fits, newRecipe);
    }

    Population joinedWith(Population other) {
        return new Population(Stream.concat(fits.stream(), other.fits.stream()).toList(), recipe);
    }
}
