package org.nmpcgraph.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.EffectSize;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.evidence.KnownSystem.Drawing;
import org.nmpcgraph.evidence.LateStop;
import org.nmpcgraph.evidence.Situation;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/**
 * Measures on simulated data how often bands, verdicts, link findings and the ranges of effects are right. The system
 * property {@code seeds} sets how many histories each subject gets (default 4). The property {@code situations} chooses
 * subjects, with commas between: names of a {@link KnownSystem} or a {@link Situation}, and {@code LATE_STOP}. Each
 * miss in a situation is told on standard error.
 */
public final class EvidenceBenchmark {
    private static final int HISTORY_ROWS = 300;
    private static final int FORECAST_ROWS = 100;
    private static final double NOISE = 0.15;
    private static final double PERSISTENT = 0.9;

    /** A flipped graph, stopped while its links are tested. */
    private static final String LATE_STOP = "LATE_STOP";

    private final Tally systems = new Tally();
    private final Tally situations = new Tally();

    private EvidenceBenchmark() {}

    public static void main(String[] args) {
        EvidenceBenchmark benchmark = new EvidenceBenchmark();
        List<LongConsumer> trials = chosenAmong(benchmark.trials());
        int seeds = Integer.getInteger("seeds", 4);
        for (int seed = 1; seed <= seeds; seed++) {
            for (LongConsumer trial : trials) {
                trial.accept(seed);
            }
            System.err.println("Seed " + seed + " of " + seeds + " is done");
        }
        benchmark.systems.print();
        benchmark.situations.print();
    }

    /** By subject; each takes a seed. */
    private Map<String, LongConsumer> trials() {
        Map<String, LongConsumer> trials = new LinkedHashMap<>();
        for (KnownSystem system : KnownSystem.values()) {
            trials.put(system.name(), seed -> {
                long own = 100 * seed + system.ordinal();
                trySystem(system, own, "white noise", 0);
                trySystem(system, own, "persistent noise", PERSISTENT);
                tryUnrelated(system, own, "noise alone", 0);
                tryUnrelated(system, own, "unrelated random walk", 1);
            });
        }
        for (Situation situation : Situation.values()) {
            trials.put(situation.name(), seed -> trySituation(situation, 100 * seed + situation.ordinal()));
        }
        trials.put(LATE_STOP, this::tryLateStop);
        return trials;
    }

    private static List<LongConsumer> chosenAmong(Map<String, LongConsumer> trials) {
        List<String> names = List.of(System.getProperty("situations", String.join(",", trials.keySet()))
                .toUpperCase(Locale.ROOT)
                .split(","));
        if (!trials.keySet().containsAll(names)) {
            throw new IllegalArgumentException("Choose among " + trials.keySet());
        }
        return names.stream().map(trials::get).toList();
    }

    private void trySituation(Situation situation, long seed) {
        Situation.Example example = situation.example(seed, HISTORY_ROWS);
        Assessment assessment = calibrate(example.graph(), example.history()).assessment();
        boolean findingsRight = true;
        for (Map.Entry<String, DoubleUnaryOperator> effect : example.effects().entrySet()) {
            boolean found = finds(assessment, effect.getKey(), Finding.SUPPORTED);
            situations.add("true link supported", situation, found);
            findingsRight &= found;
            sizeOf(assessment, effect.getKey()).ifPresent(size -> {
                // A size that names no step cannot be checked, and counts as a miss.
                double truth =
                        size.step().orElse(Double.NaN) * effect.getValue().applyAsDouble(size.after());
                situations.add("range holds the true size", situation, holds(size, truth));
                if (!holds(size, truth)) {
                    System.err.println(situation + " " + seed + ": " + truth + " is outside " + size);
                }
            });
        }
        for (String link : example.useless()) {
            situations.add("useless link supported", situation, finds(assessment, link, Finding.SUPPORTED));
            findingsRight &= finds(assessment, link, Finding.FLAT);
        }
        boolean verdictRight = example.verdicts().contains(assessment.verdict());
        situations.add("findings right", situation, findingsRight);
        situations.add("verdict right", situation, verdictRight);
        situations.add("both right", situation, findingsRight && verdictRight);
        situations.add("verdict is supported", situation, assessment.verdict() == Verdict.SUPPORTED);
        if (!findingsRight || !verdictRight) {
            System.err.println(situation + " " + seed + ": " + assessment.verdict() + " " + assessment.reasons() + " "
                    + assessment.links().stream()
                            .map(link -> link.id() + " " + link.finding() + " " + link.basis())
                            .toList());
        }
    }

    private void tryLateStop(long seed) {
        LateStop stop = new LateStop(
                KnownSystem.TANK.graph(Drawing.HEAT_FLIPPED), KnownSystem.TANK.history(seed, HISTORY_ROWS, NOISE, 0));
        Verdict stopped = stop.stoppedAfter(new SplittableRandom(seed).nextDouble(0.9))
                .assessment()
                .verdict();
        Verdict finished = stop.finished().assessment().verdict();
        situations.add("verdict right", LATE_STOP, stopped == Verdict.UNDETERMINED || stopped == finished);
        situations.add("verdict is supported", LATE_STOP, stopped == Verdict.SUPPORTED);
    }

    private static Optional<EffectSize> sizeOf(Assessment assessment, String link) {
        return assessment.link(link).flatMap(found -> found.arrows().get(0).size());
    }

    private static boolean holds(EffectSize size, double truth) {
        return size.low() <= truth && truth <= size.high();
    }

    private void trySystem(KnownSystem system, long seed, String noise, double persistence) {
        Table all = system.history(seed, HISTORY_ROWS + FORECAST_ROWS, NOISE, persistence);
        Table history = all.slice(0, HISTORY_ROWS);
        CalibratedModel truth = calibrate(system.graph(), history);
        Assessment flipped =
                calibrate(system.graph(Drawing.HEAT_FLIPPED), history).assessment();
        Assessment lured = calibrate(system.graph(Drawing.DECOY_ADDED), history).assessment();
        systems.add(noise + ": in the 90% band", system, inBand(truth, all));
        systems.add(noise + ": true graph supported", system, truth.assessment().verdict() == Verdict.SUPPORTED);
        systems.add(noise + ": flipped graph not supported", system, flipped.verdict() != Verdict.SUPPORTED);
        truth.assessment().links().stream()
                .flatMap(link -> link.inputs().stream())
                .forEach(finding -> {
                    systems.add(noise + ": true arrow supported", system, finding == Finding.SUPPORTED);
                    systems.add(noise + ": true arrow not contradicted", system, finding != Finding.CONTRADICTED);
                });
        systems.add(
                noise + ": flipped arrow contradicted",
                system,
                finds(flipped, KnownSystem.HEAT_LINK, Finding.CONTRADICTED));
        systems.add(noise + ": irrelevant driver flat", system, finds(lured, KnownSystem.DECOY_LINK, Finding.FLAT));
        sizeOf(truth.assessment(), KnownSystem.RAIN_LINK).ifPresent(size -> {
            double effect = system.effectOfRain(
                    seed, all.rowCount(), HISTORY_ROWS, size.step().orElseThrow(), (int) Math.round(size.after()));
            systems.add(noise + ": range holds the true size", system, holds(size, effect));
        });
    }

    private void tryUnrelated(KnownSystem system, long seed, String kind, double persistence) {
        Verdict verdict = calibrate(system.graph(), KnownSystem.unrelated(seed, HISTORY_ROWS, persistence))
                .assessment()
                .verdict();
        systems.add(kind + ": not supported", system, verdict != Verdict.SUPPORTED);
        systems.add(kind + ": rejected", system, verdict == Verdict.REJECTED);
    }

    private static CalibratedModel calibrate(Graph graph, Table history) {
        return GraphEvaluation.run(graph, history, CalibrationOptions.defaults(), CalibrationListener.SILENT);
    }

    private static boolean finds(Assessment assessment, String link, Finding expected) {
        return assessment
                .link(link)
                .filter(found -> found.inputs().get(0) == expected)
                .isPresent();
    }

    private static double inBand(CalibratedModel calibrated, Table all) {
        Track level = Forecaster.from(calibrated.model(), all, HISTORY_ROWS - 1)
                .forecast()
                .track("Level")
                .orElseThrow();
        double[] measured = all.column("Level").orElseThrow().values();
        return IntStream.range(HISTORY_ROWS, all.rowCount())
                .map(row -> level.low()[row] <= measured[row] && measured[row] <= level.high()[row] ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
