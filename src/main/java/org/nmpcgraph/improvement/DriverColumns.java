package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.statistics.CauseScreen;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;

/** The columns by which a broad fit tries one driver: now, in the last rows, averaged over several spans, and bent. */
final class DriverColumns {
    private static final List<Double> SPANS = List.of(3.0, 10.0, 30.0, 100.0);
    private static final int LAGS = 3;

    /** In about how many ways a driver is read. */
    static final int WAYS = LAGS + SPANS.size() + 2;

    /** The shares of the values that lie below the corners of a bend. */
    private static final double[] CORNERS = {0.15, 0.4, 0.6, 0.85};

    /** The driver as a link would read it, and then its distances from the corners if it may bend. */
    private record Reading(Delay delay, double[] scores, List<RegressorGroup> groups) {
        double[] effectIn(Fit fit) {
            double[] effect = new double[scores.length];
            groups.stream()
                    .filter(fit::keeps)
                    .forEach(own -> Vectors.addMultiple(1, own.effectBy(fit.weights(), effect.length), effect));
            return effect;
        }
    }

    final Parameter driver;
    final String outputId;
    private final CauseScreen.Lead lead;
    private final List<Reading> readings = new ArrayList<>();

    /** The lead is the driver's best match with what the output's own past leaves open. */
    DriverColumns(Parameter driver, double[] values, CauseScreen.Lead lead, String outputId, SearchRows rows) {
        this.driver = driver;
        this.outputId = outputId;
        this.lead = lead;
        double[] scores = Vectors.map(Errors.standardised(values), Scaling::rounded);
        Set<Delay> delays = new LinkedHashSet<>();
        IntStream.rangeClosed(0, LAGS).forEach(lag -> delays.add(TimingEdits.ofRows(lag)));
        delays.add(TimingEdits.ofRows(lead.lag()));
        double length = (double) rows.measuredRows() / rows.history().names().size();
        SPANS.stream().filter(span -> 6 * span < length).forEach(span -> delays.add(new Delay.Average(span)));
        boolean varies = rows.showShapes() && Arrays.stream(values).distinct().count() > 2L * CORNERS.length;
        for (Delay delay : rows.showShapes() ? delays : Set.of(Delay.NONE)) {
            double[] read = rows.history().timeline().delayed(scores, driver.between(), delay);
            String name = driver.id() + " " + delay;
            List<RegressorGroup> groups = new ArrayList<>();
            groups.add(RegressorGroup.of(outputId, name, read.length, row -> new double[] {read[row]}));
            if (varies
                    && (delay instanceof Delay.Average own ? own.rows() <= SPANS.get(1) : delay.equals(Delay.NONE))) {
                double[] corners = Arrays.stream(CORNERS)
                        .map(share -> Errors.percentile(read, share))
                        .distinct()
                        .toArray();
                groups.add(RegressorGroup.of(
                        outputId,
                        name + " bent",
                        read.length,
                        row -> Vectors.map(corners, corner -> Math.abs(read[row] - corner))));
            }
            readings.add(new Reading(delay, read, groups));
        }
    }

    /**
     * What is left of the time before a record. Without it, the first rows of any average would be used to make that
     * up.
     */
    static RegressorGroup startOf(String outputId, Timeline timeline) {
        return RegressorGroup.of(outputId, "start", timeline.rows(), row -> {
            double time = timeline.time(row) - timeline.time(timeline.startOfRecord(row));
            double[] spans = {1, SPANS.get(0), SPANS.get(1)};
            return Vectors.map(spans, span -> Scaling.rounded(Math.exp(-time / span)));
        });
    }

    List<RegressorGroup> groups() {
        return readings.stream().flatMap(reading -> reading.groups.stream()).toList();
    }

    /** Those that a fit has kept. An effect turns round if it goes back by a fifth of how far it goes in all. */
    List<Response> responsesIn(Fit fit) {
        List<Response> responses = new ArrayList<>();
        for (Reading reading : readings) {
            double[] effect = Vectors.at(reading.effectIn(fit), Vectors.order(reading.scores));
            double rise = 0;
            double fall = 0;
            // The extremes are few, and would decide.
            for (int rank = effect.length / 50 + 1; rank < effect.length - effect.length / 50; rank++) {
                rise += Math.max(0, effect[rank] - effect[rank - 1]);
                fall += Math.max(0, effect[rank - 1] - effect[rank]);
            }
            if (Errors.varies(effect)) {
                boolean turns = Math.min(rise, fall) > 2 * Thresholds.NOTABLE * (rise + fall);
                boolean bends = reading.groups.stream().skip(1).anyMatch(fit::keeps);
                responses.add(new Response(reading.delay, rise > fall ? Sign.PLUS : Sign.MINUS, turns, bends));
            }
        }
        return responses;
    }

    /** With no delay: the way that the output first moves, if that shows, or else what a lasting rise does in a fit. */
    Response atOnceIn(Fit fit) {
        double[] slopes = Vectors.of(
                readings,
                own -> Vectors.dot(Errors.standardised(own.scores), own.effectIn(fit))
                        / Scale.of(own.scores).spread());
        Sign lasting = StatUtils.sum(slopes) < 0 ? Sign.MINUS : Sign.PLUS;
        return new Response(
                Delay.NONE, lead.strength() > Thresholds.LUCK && !lead.turns() ? lead.sign() : lasting, false, true);
    }
}
