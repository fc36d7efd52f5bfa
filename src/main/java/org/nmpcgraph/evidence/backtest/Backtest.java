package org.nmpcgraph.evidence.backtest;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.spelling.Counts;

/**
 * How a graph would have forecast the later part of its history, beside baselines that need no graph.
 *
 * @param origins the times from which forecasts were made, as the data spell them
 * @param calibrations how often the graph was calibrated anew
 * @param horizon the furthest that a forecast went, in rows
 */
public record Backtest(
        List<String> origins, int calibrations, int horizon, List<Output> outputs, List<String> warnings) {
    /**
     * The results for one measured parameter.
     *
     * @param spread its standard deviation
     * @param inBand the share of its measurements within the graph's 90% band
     * @param conclusion a sentence on how the graph did against the best baseline
     */
    public record Output(
            Parameter parameter,
            double spread,
            Score overall,
            List<Score> byHorizon,
            double inBand,
            String conclusion) {
        /** An error for a table: all have the same decimals, enough to show the least to two digits. */
        public String figure(double error) {
            double least = Math.max(overall.error(overall.best()), 1e-3 * spread);
            int decimals = 1 - (int) Math.floor(Math.log10(least));
            return String.format(
                    Locale.ROOT, Math.abs(decimals) > 5 ? "%.2e" : "%." + Math.max(decimals, 0) + "f", error);
        }

        public String bandRemark() {
            return Math.round(100 * inBand) + "% of the measurements lay within the 90% band.";
        }

        /** The seasonal baseline is absent where there is no season. */
        public List<Contender> contenders() {
            return List.copyOf(overall.errors().keySet());
        }
    }

    /**
     * The errors of all forecasts from {@code nearest} to {@code furthest} rows ahead.
     *
     * @param count how many values each contender forecast
     * @param errors root mean squares in the parameter's unit, in the contenders' order
     */
    public record Score(int nearest, int furthest, int count, Map<Contender, Double> errors) {
        public Score {
            errors = Collections.unmodifiableMap(new EnumMap<>(errors));
        }

        /** NaN for a contender that did not take part. */
        public double error(Contender contender) {
            return errors.getOrDefault(contender, Double.NaN);
        }

        public Contender best() {
            return Collections.min(errors.keySet(), Comparator.comparingDouble(this::error));
        }

        /** "1", or "5-8". */
        public String rowsAhead() {
            return nearest == furthest ? Integer.toString(nearest) : nearest + "-" + furthest;
        }
    }

    public Backtest {
        origins = List.copyOf(origins);
        outputs = List.copyOf(outputs);
        warnings = List.copyOf(warnings);
    }

    /** The contender's error over the spread, averaged over the outputs; NaN unless it took part in all. */
    public double error(Contender contender) {
        return outputs.stream()
                .mapToDouble(output -> output.overall().error(contender) / output.spread())
                .average()
                .orElse(Double.NaN);
    }

    /** What was done, in a sentence. */
    public String method() {
        return "Forecasts of up to " + Counts.of(horizon, "row") + " from " + Counts.of(origins.size(), "origin")
                + " between " + origins.get(0) + " and " + origins.get(origins.size() - 1) + ", with "
                + Counts.of(calibrations, "calibration") + " on earlier rows only.";
    }
}
