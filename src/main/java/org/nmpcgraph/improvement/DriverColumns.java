package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.pattern.Regressors;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.LinearFit;
import org.nmpcgraph.model.structure.Scaling;

/** The columns by which a broad fit tries one driver: now, in the last rows, averaged over several spans, and bent. */
final class DriverColumns {
    private static final List<Double> SPANS = List.of(3.0, 10.0, 30.0, 100.0);
    private static final int LAGS = 3;

    /** In about how many ways a driver is read. */
    static final int WAYS = LAGS + SPANS.size() + 2;

    /** The shares of the values that lie below the corners of a bend. */
    private static final double[] CORNERS = {0.15, 0.4, 0.6, 0.85};

    /** An effect turns round if it goes back by this share of how far it goes in all. */
    private static final double TURNING_SHARE = 0.2;

    /** The driver as a link would read it, and its distances from the corners if it may bend. */
    private record Reading(Delay delay, double[] scores, RegressorGroup line, Optional<RegressorGroup> bends) {}

    final Parameter driver;
    private final CauseScreen.Lead lead;
    private final List<Reading> readings = new ArrayList<>();

    /** The lead is the driver's best match with what the output's own past leaves open. */
    DriverColumns(Parameter driver, double[] values, CauseScreen.Lead lead, String outputId, SearchRows rows) {
        this.driver = driver;
        this.lead = lead;
        double[] scores =
                Arrays.stream(Errors.standardised(values)).map(Scaling::rounded).toArray();
        Stream<Delay> lags = IntStream.concat(IntStream.rangeClosed(0, LAGS), IntStream.of(lead.lag()))
                .distinct()
                .mapToObj(TimingEdits::ofRows);
        Stream<Delay> averages = SPANS.stream()
                .filter(span -> 6 * span * rows.history().names().size() < rows.measuredRows())
                .map(Delay.Average::new);
        boolean varies = Arrays.stream(values).distinct().count() > 2L * CORNERS.length;
        for (Delay delay : rows.showShapes() ? Stream.concat(lags, averages).toList() : List.of(Delay.NONE)) {
            double[] read = rows.history().delayed(scores, driver.between(), delay);
            String name = driver.id() + " " + delay;
            boolean bends = varies
                    && rows.showShapes()
                    && (delay.equals(Delay.NONE)
                            || (delay instanceof Delay.Average average && average.rows() <= SPANS.get(1)));
            readings.add(new Reading(
                    delay,
                    read,
                    new RegressorGroup(outputId, name, Regressors.Dense.ofColumn(read), Optional.empty()),
                    Optional.of(read)
                            .filter(any -> bends)
                            .map(any -> new RegressorGroup(outputId, name + " bent", bent(read), Optional.empty()))));
        }
    }

    /** What is left of the time before a record. Without it, the first rows of any average would be used to make that up. */
    static RegressorGroup startOf(String outputId, History history) {
        FitProblem problem = history.problem(false, false);
        double[][] columns = problem.records().stream()
                .flatMap(record -> IntStream.range(record.from(), record.to())
                        .mapToObj(row -> problem.timeline().time(row)
                                - problem.timeline().time(record.from())))
                .map(time -> Stream.concat(Stream.of(1.0), SPANS.stream().limit(2))
                        .mapToDouble(span -> Scaling.rounded(Math.exp(-time / span)))
                        .toArray())
                .toArray(double[][]::new);
        return new RegressorGroup(outputId, "start", new Regressors.Dense(columns), Optional.empty());
    }

    private static Regressors bent(double[] scores) {
        double[] corners = Arrays.stream(CORNERS)
                .map(share -> Errors.percentile(scores, share))
                .distinct()
                .toArray();
        return new Regressors.Dense(Arrays.stream(scores)
                .mapToObj(score -> Arrays.stream(corners)
                        .map(corner -> Math.abs(score - corner))
                        .toArray())
                .toArray(double[][]::new));
    }

    Stream<RegressorGroup> groups() {
        return readings.stream().flatMap(reading -> Stream.concat(Stream.of(reading.line()), reading.bends().stream()));
    }

    /** Those that a fit has kept. */
    List<Response> responsesIn(Fit fit) {
        List<Response> responses = new ArrayList<>();
        for (Reading reading : readings) {
            double[] effect = effectOf(reading, fit);
            int[] order = IntStream.range(0, effect.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> reading.scores()[row]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            double rise = 0;
            double fall = 0;
            // The extremes are few, and would decide.
            for (int rank = order.length / 50 + 1; rank < order.length - order.length / 50; rank++) {
                rise += Math.max(0, effect[order[rank]] - effect[order[rank - 1]]);
                fall += Math.max(0, effect[order[rank - 1]] - effect[order[rank]]);
            }
            List<Sign> signs = rise > fall ? List.of(Sign.PLUS, Sign.MINUS) : List.of(Sign.MINUS, Sign.PLUS);
            if (StatUtils.max(effect) > StatUtils.min(effect)) {
                boolean turns = Math.min(rise, fall) > TURNING_SHARE * (rise + fall);
                boolean bends =
                        reading.bends().filter(group -> fit.keeps(group)).isPresent();
                responses.add(new Response(driver, reading.delay(), signs.subList(0, turns ? 2 : 1), bends));
            }
        }
        return responses;
    }

    /** The way that the output first moves, if that shows. Else whether a lasting rise of the driver raises it in a fit. */
    Sign signIn(Fit fit) {
        if (lead.strength() > NewCauses.PROMISING && !lead.turns()) {
            return lead.sign();
        }
        double sum = readings.stream()
                .mapToDouble(reading -> LinearFit.of(List.of(centred(reading.scores())), effectOf(reading, fit))
                        .weights()[0])
                .sum();
        return sum < 0 ? Sign.MINUS : Sign.PLUS;
    }

    private static double[] centred(double[] values) {
        double mean = Errors.mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double[] effectOf(Reading reading, Fit fit) {
        double[] effect = new double[reading.scores().length];
        Stream.concat(Stream.of(reading.line()), reading.bends().stream())
                .filter(group -> fit.keeps(group))
                .forEach(group -> {
                    double[] weights = Objects.requireNonNull(fit.weights().get(group.key()));
                    Arrays.setAll(effect, row -> effect[row] + group.columns().valueAt(row, weights, 0));
                });
        return effect;
    }
}
