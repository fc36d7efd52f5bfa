package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.function.Isotonic;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.BoxCox;

/**
 * Makes an output's band from the errors of past forecasts. Those of held-back rows are few and err high, since their fits
 * saw less than the model has. Those of rows that the model has seen are many and err low. The band takes their geometric mean.
 */
final class BandFit {
    /** A random walk's error grows with the square root of the horizon, and a misjudged trend's somewhat faster. */
    private static final double FASTEST_GROWTH = 0.6;

    /** The longest horizons have few errors each, so they are pooled until they hold this share of all. */
    private static final double LAST_SHARE = 0.25;

    /** One forecast of one measurement. */
    private record Miss(int hindcast, double horizon, double forecast, double measured) {
        double on(BoxCox scale) {
            return scale.apply(measured) - scale.apply(forecast);
        }
    }

    private BandFit() {}

    /** Where nothing was held back, the errors of the fit stand in. */
    static Uncertainty of(Scorecard card, Scorecard hindsight, int output, double[] fitted) {
        History history = card.history();
        double[] measured = history.measured(output);
        List<Miss> misses = missesIn(card, output);
        if (misses.isEmpty()) {
            double error = Errors.rootMeanSquare(Errors.between(measured, fitted));
            double size = error < history.spreadOf(output) ? error : history.spreadOf(output);
            return new Uncertainty(
                    BoxCox.PLAIN, new double[] {history.moments().step()}, new double[] {size}, 0, new double[0]);
        }
        double least = StatUtils.min(Errors.present(measured));
        double step = history.moments().step();
        // Errors often grow with the level. They are measured on the scale on which they are likeliest.
        Uncertainty heldBack = on(BoxCox.PLAIN, misses, step);
        double likeliest = devianceOf(heldBack, misses);
        for (BoxCox scale : Stream.of(0.5, 0.0)
                .flatMap(power -> BoxCox.suiting(measured, power).stream())
                .toList()) {
            List<Miss> own = within(scale, least, misses);
            Uncertainty other = on(scale, own, step);
            double deviance = devianceOf(other, own);
            heldBack = deviance < likeliest ? other : heldBack;
            likeliest = Math.min(likeliest, deviance);
        }
        List<Miss> seen = within(heldBack.scale(), least, missesIn(hindsight, output));
        return seen.isEmpty() ? heldBack : midway(heldBack, on(heldBack.scale(), seen, step));
    }

    private static Uncertainty midway(Uncertainty heldBack, Uncertainty seen) {
        double[] errors = Vectors.map(seen.horizons(), own -> Math.sqrt(heldBack.errorAt(own) * seen.errorAt(own)));
        double growth = (heldBack.growth() + seen.growth()) / 2;
        return new Uncertainty(heldBack.scale(), seen.horizons(), errors, growth, heldBack.correlations());
    }

    /** A root or a logarithm takes no forecast below the least measurement. */
    private static List<Miss> within(BoxCox scale, double least, List<Miss> misses) {
        double floor = scale.isPlain() ? Double.NEGATIVE_INFINITY : least;
        return misses.stream()
                .map(own -> new Miss(own.hindcast, own.horizon, Math.max(floor, own.forecast), own.measured))
                .toList();
    }

    private static List<Miss> missesIn(Scorecard card, int output) {
        History history = card.history();
        double[] times = history.moments().times();
        List<Miss> misses = new ArrayList<>();
        for (int index = 0; index < card.hindcasts().size(); index++) {
            int origin = card.hindcasts().get(index).origin();
            double[] errors = card.hindcasts().get(index).errorsIn(history, output);
            for (int ahead = 0; ahead < errors.length; ahead++) {
                double measured = history.measured(output)[origin + 1 + ahead];
                if (!Double.isNaN(measured)) {
                    double horizon = times[origin + 1 + ahead] - times[origin];
                    misses.add(new Miss(index, horizon, measured - errors[ahead] * history.spreadOf(output), measured));
                }
            }
        }
        return misses;
    }

    private static double devianceOf(Uncertainty uncertainty, List<Miss> misses) {
        BoxCox scale = uncertainty.scale();
        return misses.stream()
                .mapToDouble(miss -> {
                    double error = uncertainty.errorAt(miss.horizon);
                    return HeavyTails.loss(miss.on(scale) / error, 1)
                            + 2 * Math.log(error / scale.slopeAt(miss.measured));
                })
                .sum();
    }

    /** The errors within each doubling of the horizon, as a curve that never falls. */
    private static Uncertainty on(BoxCox scale, List<Miss> misses, double step) {
        List<List<Miss>> bins = new ArrayList<>(misses.stream()
                .collect(Collectors.groupingBy(
                        miss -> Math.getExponent(1.01 * miss.horizon / step),
                        TreeMap::new,
                        Collectors.toCollection(ArrayList::new)))
                .values());
        while (bins.get(bins.size() - 1).size() < LAST_SHARE * misses.size()) {
            List<Miss> last = bins.remove(bins.size() - 1);
            bins.get(bins.size() - 1).addAll(last);
        }
        double[] horizons = Vectors.of(bins, bin -> StatUtils.mean(Vectors.of(bin, Miss::horizon)));
        double least = 1e-9
                * Scale.of(Vectors.of(misses, miss -> scale.apply(miss.measured)))
                        .spread();
        double[] sizes = Vectors.of(bins, bin -> least + HeavyTails.deviationOf(Vectors.of(bin, own -> own.on(scale))));
        double[] variances = Isotonic.rising(Vectors.map(sizes, size -> size * size), Vectors.of(bins, List::size));
        double[] errors = Vectors.map(variances, Math::sqrt);
        int last = errors.length - 1;
        int earlier = Math.max(0, last - 2);
        double power = Math.log(errors[last] / errors[earlier]) / Math.log(horizons[last] / horizons[earlier]);
        Uncertainty sized = new Uncertainty(
                scale, horizons, errors, power > 0 ? Math.min(power, FASTEST_GROWTH) : 0, new double[0]);
        return new Uncertainty(scale, horizons, errors, sized.growth(), correlationsOf(sized, misses));
    }

    /** At each of the lags that the forecasts reach, and never rising with the lag. */
    private static double[] correlationsOf(Uncertainty sized, List<Miss> misses) {
        double[] scores =
                HeavyTails.cutDown(Vectors.of(misses, miss -> miss.on(sized.scale()) / sized.errorAt(miss.horizon)));
        DoubleStream.Builder correlations = DoubleStream.builder();
        double most = 1;
        for (int lag = 1; ; lag *= Uncertainty.LAG_RATIO) {
            double products = 0;
            double squares = 0;
            for (int index = lag; index < scores.length; index++) {
                if (misses.get(index).hindcast == misses.get(index - lag).hindcast) {
                    products += 2 * scores[index] * scores[index - lag];
                    squares += scores[index] * scores[index] + scores[index - lag] * scores[index - lag];
                }
            }
            if (!(squares > 0)) {
                return correlations.build().toArray();
            }
            most = Math.max(0, Math.min(most, products / squares));
            correlations.add(most);
        }
    }
}
