package org.nmpcgraph.benchmark;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.CalibrationListener;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.HypothesisTest;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.evidence.KnownSystem.Drawing;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/**
 * Measures on simulated systems how often bands, verdicts and link findings are right. The system property {@code
 * seeds} sets how many histories each system gets (default 4).
 */
public final class EvidenceBenchmark {
    private static final int HISTORY_ROWS = 300;
    private static final int FORECAST_ROWS = 100;
    private static final double NOISE = 0.15;
    private static final double PERSISTENT = 0.9;

    /** By measure, then by system. */
    private final Map<String, Map<KnownSystem, DoubleSummaryStatistics>> results = new LinkedHashMap<>();

    private EvidenceBenchmark() {}

    public static void main(String[] args) {
        EvidenceBenchmark benchmark = new EvidenceBenchmark();
        int seeds = Integer.getInteger("seeds", 4);
        for (int seed = 1; seed <= seeds; seed++) {
            for (KnownSystem system : KnownSystem.values()) {
                long own = 100L * seed + system.ordinal();
                benchmark.trySystem(system, own, "white noise", 0);
                benchmark.trySystem(system, own, "persistent noise", PERSISTENT);
                benchmark.tryUnrelated(system, own, "noise alone", 0);
                benchmark.tryUnrelated(system, own, "unrelated random walk", 1);
            }
            System.err.println("Seed " + seed + " of " + seeds + " is done");
        }
        benchmark.print();
    }

    private void trySystem(KnownSystem system, long seed, String noise, double persistence) {
        Table all = system.history(seed, HISTORY_ROWS + FORECAST_ROWS, NOISE, persistence);
        Table history = all.slice(0, HISTORY_ROWS);
        CalibratedModel truth = calibrate(system.graph(), history);
        Assessment flipped =
                calibrate(system.graph(Drawing.HEAT_FLIPPED), history).assessment();
        Assessment lured = calibrate(system.graph(Drawing.DECOY_ADDED), history).assessment();
        add(noise + ": in the 90% band", system, inBand(truth, all));
        add(noise + ": true graph supported", system, truth.assessment().verdict() == Verdict.SUPPORTED);
        add(noise + ": flipped graph not supported", system, flipped.verdict() != Verdict.SUPPORTED);
        truth.assessment().links().stream()
                .flatMap(link -> link.inputs().stream())
                .forEach(finding -> {
                    add(noise + ": true arrow supported", system, finding == Finding.SUPPORTED);
                    add(noise + ": true arrow not contradicted", system, finding != Finding.CONTRADICTED);
                });
        add(
                noise + ": flipped arrow contradicted",
                system,
                finds(flipped, KnownSystem.HEAT_LINK, Finding.CONTRADICTED));
        add(noise + ": irrelevant driver flat", system, finds(lured, KnownSystem.DECOY_LINK, Finding.FLAT));
    }

    private void tryUnrelated(KnownSystem system, long seed, String kind, double persistence) {
        Verdict verdict = calibrate(system.graph(), KnownSystem.unrelated(seed, HISTORY_ROWS, persistence))
                .assessment()
                .verdict();
        add(kind + ": not supported", system, verdict != Verdict.SUPPORTED);
        add(kind + ": rejected", system, verdict == Verdict.REJECTED);
    }

    private static CalibratedModel calibrate(Graph graph, Table history) {
        return HypothesisTest.run(graph, history, CalibrationOptions.defaults(), CalibrationListener.SILENT);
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

    private void add(String measure, KnownSystem system, boolean right) {
        add(measure, system, right ? 1 : 0);
    }

    private void add(String measure, KnownSystem system, double value) {
        results.computeIfAbsent(measure, key -> new EnumMap<>(KnownSystem.class))
                .computeIfAbsent(system, key -> new DoubleSummaryStatistics())
                .accept(value);
    }

    private void print() {
        System.out.printf(Locale.ROOT, "%-48s", "");
        Arrays.stream(KnownSystem.values()).forEach(system -> System.out.printf(Locale.ROOT, "%9s", system));
        System.out.printf(Locale.ROOT, "%9s%7s%n", "all", "cases");
        results.forEach((measure, bySystem) -> {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            System.out.printf(Locale.ROOT, "%-48s", measure);
            for (DoubleSummaryStatistics values : bySystem.values()) {
                System.out.printf(Locale.ROOT, "%9.2f", values.getAverage());
                all.combine(values);
            }
            System.out.printf(Locale.ROOT, "%9.3f%7d%n", all.getAverage(), all.getCount());
        });
    }
}
