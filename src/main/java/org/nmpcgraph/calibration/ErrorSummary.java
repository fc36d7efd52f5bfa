package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.ErrorProfile;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Scaling;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.Noise;

/** Sums one output's forecast errors up, by horizon and by level, into what its band is drawn from. */
final class ErrorSummary {
    /** The members saw the same history and most began from one fit, so they differ less than their errors do. */
    private static final double DISAGREEMENT_WEIGHT = 3;

    private static final int MOST_LEVELS = 8;

    /** The number of levels is the square root of the rows over this. */
    private static final double LEVEL_DIVISOR = 4;

    /** This share of the variance is taken to strike at any level, as a drift of the system or its gauge does. */
    private static final double EVEN_SHARE = 0.4;

    private ErrorSummary() {}

    /** In the user's units, from misses and noise in standard scores. */
    static Uncertainty of(List<Miss> misses, Noise noise, Scale scale, double timeStep) {
        ErrorGrowth growth = ErrorGrowth.of(misses);
        Uncertainty byHorizon = new Uncertainty(
                noise.times(scale.spread()),
                Arrays.stream(growth.horizons()).map(steps -> steps * timeStep).toArray(),
                Arrays.stream(growth.errors())
                        .map(error -> error * scale.spread())
                        .toArray(),
                growth.power(),
                ErrorProfile.EVEN,
                DISAGREEMENT_WEIGHT);
        List<Miss> relative = misses.stream()
                .map(miss ->
                        miss.withError(miss.error() * scale.spread() / byHorizon.errorAt(miss.horizon() * timeStep)))
                .toList();
        return byHorizon.withProfile(profileOf(relative, scale));
    }

    private static ErrorProfile profileOf(List<Miss> misses, Scale scale) {
        List<List<Miss>> groups = groupedByLevel(misses);
        double[] variances = groups.stream()
                .mapToDouble(group -> Errors.trimmedRootMeanSquare(
                        group.stream().mapToDouble(Miss::error).toArray()))
                .map(error -> error * error)
                .toArray();
        double mean = Errors.mean(variances);
        if (groups.size() < 2 || !(mean > 0)) {
            return ErrorProfile.EVEN;
        }
        return new ErrorProfile(
                groups.stream()
                        .mapToDouble(group -> group.stream()
                                .mapToDouble(Miss::forecast)
                                .average()
                                .orElseThrow())
                        .map(scale::toUser)
                        .toArray(),
                Arrays.stream(variances)
                        .map(variance -> Math.sqrt(EVEN_SHARE + (1 - EVEN_SHARE) * variance / mean))
                        .toArray());
    }

    /** Ascending groups of about equal size. Forecasts of one value, such as a limit of the range, stay together. */
    private static List<List<Miss>> groupedByLevel(List<Miss> misses) {
        long rows = misses.stream().filter(Miss::first).count();
        int levels = (int) Math.min(MOST_LEVELS, Math.sqrt((double) rows) / LEVEL_DIVISOR);
        List<Miss> sorted = misses.stream()
                .sorted(Comparator.comparingDouble(Miss::forecast))
                .toList();
        List<List<Miss>> groups = new ArrayList<>();
        for (int level = 1, from = 0; level <= levels; level++) {
            int to = Math.max(from, sorted.size() * level / levels);
            while (to < sorted.size() && isLevel(sorted.get(to - 1), sorted.get(to))) {
                to++;
            }
            // A remainder too small to tell its error joins the group.
            to = sorted.size() - to < sorted.size() / (2 * levels) ? sorted.size() : to;
            if (to > from) {
                groups.add(sorted.subList(from, to));
            }
            from = to;
        }
        return groups;
    }

    private static boolean isLevel(Miss one, Miss other) {
        return Scaling.rounded(one.forecast()) == Scaling.rounded(other.forecast());
    }
}
