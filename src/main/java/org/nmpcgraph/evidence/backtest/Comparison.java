package org.nmpcgraph.evidence.backtest;

import java.util.List;
import java.util.function.Function;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.evidence.Spread;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Percent;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;

/**
 * Graphs ranked by their forecasts of the same held-back rows.
 *
 * @param time up to the last measurement
 * @param scored the columns that every graph forecasts
 * @param firstOrigin the last row that no forecast covers
 * @param ranking the best first; of equals, the one given first
 */
public record Comparison(
        TimeAxis time, List<Column> scored, int firstOrigin, List<Entry> ranking, List<String> warnings) {
    /**
     * One graph's result.
     *
     * @param error the root mean square error over the standard deviation, averaged over the scored columns
     * @param forecasts for each scored column a value a row, NaN where none was made. Never written to.
     */
    public record Entry(Hypothesis hypothesis, double error, Standing standing, List<double[]> forecasts) {}

    /** How a graph stands against the best. */
    public enum Standing {
        BEST("best"),
        WITHIN_NOISE("within noise of the best"),
        WORSE("clearly worse");

        private final String phrase;

        Standing(String phrase) {
            this.phrase = phrase;
        }

        public String phrase() {
            return phrase;
        }
    }

    public Comparison {
        scored = List.copyOf(scored);
        ranking = List.copyOf(ranking);
        warnings = List.copyOf(warnings);
    }

    /** The same results under other names. */
    public Comparison renamed(Function<Hypothesis, String> name) {
        List<Entry> entries = ranking.stream()
                .map(entry -> new Entry(
                        entry.hypothesis().withName(name.apply(entry.hypothesis())),
                        entry.error(),
                        entry.standing(),
                        entry.forecasts()))
                .toList();
        return new Comparison(time, scored, firstOrigin, entries, warnings);
    }

    /** In the unit of the scored column, or as a share of the spread if there are several. */
    public String errorOf(Entry entry) {
        Column first = scored.get(0);
        return scored.size() == 1
                ? new Spread(Scale.of(first.values()).spread(), first.unit()).amountOf(entry.error())
                : Percent.of(entry.error()) + " of the spread";
    }

    public String conclusion() {
        String best = quoted(ranking.get(0));
        List<String> level = ranking.stream()
                .filter(entry -> entry.standing() == Standing.WITHIN_NOISE)
                .map(Comparison::quoted)
                .toList();
        if (ranking.size() == 1) {
            return "There is no other graph to compare " + best + " with.";
        }
        return level.isEmpty()
                ? best + " forecasts clearly best."
                : best + " forecasts best, but its lead over " + Labels.list(level) + " is within noise.";
    }

    private static String quoted(Entry entry) {
        return "“" + entry.hypothesis().name() + "”";
    }
}
