package org.nmpcgraph.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.evidence.baseline.Advantage;
import org.nmpcgraph.evidence.baseline.Samples;
import org.nmpcgraph.evidence.baseline.Season;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Column;

/**
 * One output's measurements, and what the trials made of the stretches that were held back from them.
 *
 * @param times on the clock
 * @param measured standard scores; NaN where there is none
 * @param errors of the trials' forecasts; NaN where there is none
 */
record HeldBackSeries(
        Parameter output, Clock clock, double[] times, double[] measured, double[] errors, List<Stretch> stretches) {
    /** A breakdown is an error this many times that of the other stretches. */
    private static final double BREAKDOWN = 2;

    static List<HeldBackSeries> allOf(Calibration calibration) {
        FitProblem problem = calibration.problem();
        Model model = calibration.model();
        double[] times = new double[problem.timeline().rows()];
        Arrays.setAll(
                times, row -> problem.timeline().time(row) * model.scaling().timeStep());
        List<Stretch> stretches = calibration.ensemble().trials().stream()
                .map(Ensemble.Trial::heldBack)
                .distinct()
                .toList();
        return IntStream.range(0, problem.outputs().size())
                .mapToObj(output -> new HeldBackSeries(
                        problem.outputs().get(output),
                        model.clock(),
                        times,
                        problem.measured()[output],
                        calibration.heldOutErrors()[output],
                        stretches))
                .toList();
    }

    /** Nothing if no value was forecast from an earlier one, or if the output never changes. */
    Optional<Skill> skill() {
        Optional<Season> season = samples(0, times.length).flatMap(all -> Season.ofCalendar(all, clock));
        Map.Entry<NaiveGuess, double[]> rival = Arrays.stream(NaiveGuess.values())
                .map(guess -> Map.entry(guess, errorsOf(guess, season)))
                .min(Comparator.comparingDouble(guess -> size(guess.getValue(), 0, times.length)))
                .orElseThrow();
        double[] rivalErrors = rival.getValue();
        if (!(Errors.rootMeanSquare(rivalErrors) > 0)) {
            return Optional.empty();
        }
        double[] own = new double[errors.length];
        Arrays.setAll(own, row -> Double.isNaN(rivalErrors[row]) ? Double.NaN : errors[row]);
        return Optional.of(new Skill(
                output,
                Errors.count(own),
                size(own, 0, own.length),
                rival.getKey(),
                size(rivalErrors, 0, own.length),
                Advantage.isClear(own, rivalErrors),
                failsLately(own, rivalErrors)));
    }

    private double[] errorsOf(NaiveGuess guess, Optional<Season> season) {
        double[] guessErrors = Column.blank(times.length);
        for (Stretch stretch : stretches) {
            samples(0, stretch.from()).ifPresent(before -> {
                DoubleUnaryOperator guessed = guess.across(before, samples(stretch.to(), times.length), season);
                for (int row = stretch.from(); row < stretch.to(); row++) {
                    if (!Double.isNaN(errors[row])) {
                        guessErrors[row] = measured[row] - guessed.applyAsDouble(times[row]);
                    }
                }
            });
        }
        return guessErrors;
    }

    private boolean failsLately(double[] own, double[] rivalErrors) {
        int latest = stretches.stream().mapToInt(Stretch::from).max().orElseThrow();
        double error = size(own, latest, own.length);
        return error > size(rivalErrors, latest, own.length) && error > BREAKDOWN * size(own, 0, latest);
    }

    /** Trimming leaves nothing of a series that is still in nine rows of ten, so there every error counts in full. */
    private static double size(double[] errors, int from, int to) {
        double[] part = Arrays.copyOfRange(errors, from, to);
        double trimmed = Errors.trimmedRootMeanSquare(part);
        return trimmed > 0 ? trimmed : Errors.rootMeanSquare(part);
    }

    private Optional<Samples> samples(int from, int to) {
        return Samples.of(times, measured, from, to);
    }
}
