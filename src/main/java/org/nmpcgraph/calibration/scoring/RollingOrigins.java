package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * The one scorer. The end of a history is forecast from many origins, each time by a fit that has seen none of it.
 * These forecasts weigh the members, size the band, judge the graph and accept an edit.
 *
 * @param folds the earliest first; none if the history is too short
 * @param whole for a fit that sees all rows, with forecasts from all but the first quarter of each record
 */
public record RollingOrigins(History history, List<Fold> folds, Fold whole) {
    /** How often a fit is renewed as the origin moves on. */
    public static final int FOLDS = 3;

    /** Fewer measured rows leave too few to hold back for a comparison. */
    public static final int FEWEST_ROWS = 10;

    private static final int ORIGINS = 48;

    /** Every so many origins, the forecast runs to the end of the history. From the others it runs so many rows. */
    private static final int ORIGINS_PER_LONG_ONE = 4;

    /** Of several records, two in every so many are also held back whole, and forecast from their first quarter. */
    private static final int RECORDS_IN_TURN = 5;

    /** One record gets so many folds, unless it is so long that a renewed fit would be much the same. */
    public static RollingOrigins of(History history, int count) {
        FitProblem whole = history.problem(false, false);
        List<Stretch> records = whole.timeline().records();
        boolean isLong = whole.measurements() > Thresholds.PLENTY_OF_ROWS;
        List<Fold> folds = history.hasRecords()
                ? foldsOfRecords(history, whole, isLong ? 1 : 2)
                : foldsOf(history, whole, isLong ? 1 : count);
        List<Fold.Span> spans = spansIn(restsOf(records, whole), Math.max(1, ORIGINS / records.size()), whole);
        return new RollingOrigins(history, folds, Fold.of(history, whole, List.of(), spans));
    }

    private static List<Fold> foldsOf(History history, FitProblem whole, int count) {
        int end = whole.lastMeasuredRow() + 1;
        return Stretch.heldBackOf(whole.measuredRows(), count).stream()
                .map(own -> Fold.of(
                        history,
                        whole,
                        List.of(new Stretch(own.from(), end)),
                        spansIn(own, end, ORIGINS / count, whole)))
                .toList();
    }

    /**
     * The first fold forecasts the last rows of every record, unless these are a phase that each run goes through. Each
     * further fold forecasts the later rows of records that it has not seen at all.
     */
    private static List<Fold> foldsOfRecords(History history, FitProblem whole, int groups) {
        List<Stretch> records = whole.timeline().records();
        List<Fold> folds = new ArrayList<>();
        List<Stretch> unseen = new ArrayList<>();
        for (int first = 2 * Math.min(groups, records.size() / 2) - 1; first > 0; first -= 2) {
            List<Stretch> strangers = IntStream.iterate(
                            first, own -> own < records.size(), own -> own + RECORDS_IN_TURN)
                    .mapToObj(records::get)
                    .toList();
            unseen.addAll(strangers);
            List<Fold.Span> spans = spansIn(restsOf(strangers, whole), 2 * ORIGINS_PER_LONG_ONE, whole);
            folds.add(0, Fold.of(history, whole, List.copyOf(unseen), spans));
        }
        if (!history.hasRuns()) {
            List<Stretch> ends = whole.heldBack(2).stream()
                    .flatMap(own -> own.stream().skip(Math.max(0, own.size() - 1L)))
                    .toList();
            unseen.addAll(ends);
            List<Fold.Span> spans = spansIn(ends, Math.max(1, ORIGINS / FOLDS / records.size()), whole);
            folds.add(0, Fold.of(history, whole, unseen, spans));
        }
        return folds;
    }

    /** Each without its first quarter. */
    private static List<Stretch> restsOf(List<Stretch> records, FitProblem whole) {
        return records.stream()
                .map(whole::measuredRowsOf)
                .filter(rows -> rows.length > 1)
                .map(rows -> new Stretch(rows[Math.max(1, rows.length / 4)], rows[rows.length - 1] + 1))
                .toList();
    }

    private static List<Fold.Span> spansIn(List<Stretch> stretches, int count, FitProblem problem) {
        return stretches.stream()
                .flatMap(stretch -> spansIn(stretch, stretch.to(), count, problem).stream())
                .toList();
    }

    private static List<Fold.Span> spansIn(Stretch stretch, int end, int count, FitProblem problem) {
        int[] origins = problem.originsIn(stretch, count).toArray();
        Map<Integer, Fold.Span> byOrigin = new TreeMap<>();
        for (int index = 0; index < count; index++) {
            boolean isLong = index % ORIGINS_PER_LONG_ONE == 0;
            int last = isLong ? end : Math.min(end, origins[index] + 1 + ORIGINS_PER_LONG_ONE);
            byOrigin.merge(
                    origins[index], new Fold.Span(origins[index], last, isLong), (one, other) -> isLong ? other : one);
        }
        return List.copyOf(byOrigin.values());
    }

    /** The fold that sees least. */
    public Fold first() {
        return folds.isEmpty() ? whole : folds.get(0);
    }

    /** The same origins for another graph of the same outputs on the same rows. */
    public RollingOrigins on(History other) {
        return new RollingOrigins(other, folds, whole);
    }
}
