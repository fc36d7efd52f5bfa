package org.nmpcgraph.calibration.leastsquares;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The candidates that are still in the race, the best first, with the recipe that they were last fitted by.
 *
 * @param fits never empty
 */
record Field(List<Fit> fits, Recipe recipe) {

    Field {
        fits = fits.stream().sorted(Comparator.comparingDouble(Fit::score)).toList();
    }

    Fit lead() {
        return fits.get(0);
    }

    /** At most so many, none with a score above so many times the lead's. */
    Field cut(int most, double times) {
        return new Field(
                fits.stream()
                        .filter(fit -> fit.score() <= times * lead().score())
                        .limit(most)
                        .toList(),
                recipe);
    }

    Field with(Recipe newRecipe) {
        return new Field(fits, newRecipe);
    }

    Field joinedWith(Field other) {
        return new Field(Stream.concat(fits.stream(), other.fits.stream()).toList(), recipe);
    }
}
