package org.nmpcgraph.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Hindcast;
import org.nmpcgraph.evidence.baseline.Advantage;
import org.nmpcgraph.evidence.baseline.Samples;
import org.nmpcgraph.evidence.baseline.Season;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.series.Clock;

/**
 * One output's measurements, and what the trials made of them beforehand.
 *
 * @param times on the clock
 * @param isRegulated whether a driver is steered against it. The driver's later values then cancel disturbances that a
 *     forecast does not know, so only the next row is a fair test.
 */
record HeldBackSeries(
        FitProblem problem, int output, Clock clock, double[] times, List<Hindcast> hindcasts, boolean isRegulated) {
    /** A breakdown is an error this many times that of the earlier rows. */
    private static final double BREAKDOWN = 2;

    /** A smaller error, in spreads, is no breakdown, however exact the earlier rows or the rival are. */
    private static final double LEAST_BREAKDOWN = 0.05;

    /** The latest rows are this share of those that were held back. */
    private static final double LATEST_SHARE = 1.0 / 3;

    static List<HeldBackSeries> allOf(Calibration calibration) {
        Clock clock = calibration.model().clock();
        double[] times = calibration.times().on(clock);
        return IntStream.range(0, calibration.problem().outputs().size())
                .mapToObj(output -> new HeldBackSeries(
                        calibration.problem(),
                        output,
                        clock,
                        times,
                        calibration.hindcasts(),
                        calibration.regulations().stream()
                                .anyMatch(found -> found.output()
                                        .equals(calibration.problem().outputs().get(output)))))
                .toList();
    }

    /** Nothing if no value was forecast from an earlier one, or if the output never changes. */
    Optional<Skill> skill() {
        List<NaiveGuess> guesses = NaiveGuess.all(
                upTo(times.length - 1).map(all -> Season.candidates(all, clock)).orElse(List.of()));
        Optional<Match> near = hardest(guesses, hindcasts, 1);
        return (isRegulated ? near : hardest(guesses, far(), Integer.MAX_VALUE))
                .map(far -> new Skill(problem.outputs().get(output), far, near.orElse(far)));
    }

    List<Hindcast> far() {
        return hindcasts.stream().filter(Hindcast::isLong).toList();
    }

    Optional<Samples> upTo(int origin) {
        return Samples.of(times, problem.measured()[output], 0, origin + 1);
    }

    private Optional<Match> hardest(List<NaiveGuess> guesses, List<Hindcast> some, int mostValues) {
        List<Optional<Samples>> pasts =
                some.stream().map(hindcast -> upTo(hindcast.origin())).toList();
        return guesses.stream()
                .flatMap(guess -> against(
                        guess.phrase(),
                        guess.isSeasonal(),
                        some,
                        mostValues,
                        index -> pasts.get(index).flatMap(guess.from()))
                        .stream())
                .max(Comparator.comparingDouble(Match::ratio));
    }

    /**
     * Sets the trials against a rival on the rows that both forecast. A row that several forecasts reach counts once.
     *
     * @param mostValues how many measurements after each origin count
     * @param rival gives its forecast by the index of the hindcast
     */
    Optional<Match> against(
            String phrase,
            boolean isSeasonal,
            List<Hindcast> some,
            int mostValues,
            IntFunction<Optional<DoubleUnaryOperator>> rival) {
        double[] own = new double[times.length];
        double[] theirs = new double[times.length];
        int[] counts = new int[times.length];
        for (int index = 0; index < some.size(); index++) {
            DoubleUnaryOperator guess = rival.apply(index).orElse(null);
            double[] errors = some.get(index).errorsIn(problem, output);
            for (int ahead = 0, used = 0; guess != null && ahead < errors.length && used < mostValues; ahead++) {
                int row = some.get(index).origin() + 1 + ahead;
                if (!Double.isNaN(errors[ahead])) {
                    own[row] += errors[ahead] * errors[ahead];
                    theirs[row] += Math.pow(problem.measured()[output][row] - guess.applyAsDouble(times[row]), 2);
                    counts[row]++;
                    used++;
                }
            }
        }
        int[] rows =
                IntStream.range(0, times.length).filter(row -> counts[row] > 0).toArray();
        double[] errors = Arrays.stream(rows)
                .mapToDouble(row -> Math.sqrt(own[row] / counts[row]))
                .toArray();
        double[] rivalErrors = Arrays.stream(rows)
                .mapToDouble(row -> Math.sqrt(theirs[row] / counts[row]))
                .toArray();
        double rivalError = Errors.rootMeanSquare(rivalErrors);
        return rivalError > 0
                ? Optional.of(new Match(
                        phrase,
                        isSeasonal,
                        rows.length,
                        Errors.rootMeanSquare(errors),
                        rivalError,
                        Advantage.isClear(errors, rivalErrors),
                        Advantage.isClear(rivalErrors, errors),
                        failsLately(errors, rivalErrors)))
                : Optional.empty();
    }

    private static boolean failsLately(double[] own, double[] theirs) {
        int latest = (int) ((1 - LATEST_SHARE) * own.length);
        double error = Errors.rootMeanSquare(Arrays.copyOfRange(own, latest, own.length));
        return error > LEAST_BREAKDOWN
                && error > Errors.rootMeanSquare(Arrays.copyOfRange(theirs, latest, own.length))
                && error > BREAKDOWN * Errors.rootMeanSquare(Arrays.copyOf(own, latest));
    }
}
