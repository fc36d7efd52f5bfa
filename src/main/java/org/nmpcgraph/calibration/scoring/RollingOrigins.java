package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.Stretch;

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

    /** With more measurements than this, a renewed fit would be much the same, and is not worth its time. */
    private static final int PLENTY = 10_000;

    private static final int ORIGINS = 48;

    /** Every so many origins, the forecast runs to the end of the history. From the others it runs so many rows. */
    private static final int ORIGINS_PER_LONG_ONE = 4;

    /** Of several records, two in every so many are also held back whole, and forecast from their first quarter. */
    private static final int RECORDS_IN_TURN = 5;

    /** One record gets so many folds. */
    public static RollingOrigins of(History history, int count) {
        FitProblem whole = history.problem(false, false);
        return new RollingOrigins(
                history,
                history.hasRecords()
                        ? foldsOfRecords(history, whole)
                        : foldsOf(history, whole, whole.measurements() > PLENTY ? 1 : count),
                Fold.of(
                        history,
                        whole,
                        List.of(),
                        spansIn(
                                restsOf(whole.records(), whole),
                                Math.max(1, ORIGINS / whole.records().size()),
                                whole)));
    }

    private static List<Fold> foldsOf(History history, FitProblem whole, int count) {
        List<Stretch> stretches = Stretch.heldBackOf(whole.measuredRows(), count);
        return stretches.stream()
                .map(stretch -> {
                    int end = stretches.get(stretches.size() - 1).to();
                    return Fold.of(
                            history,
                            whole,
                            List.of(new Stretch(stretch.from(), end)),
                            spansIn(stretch, end, ORIGINS / count, whole));
                })
                .toList();
    }

    /**
     * The first fold forecasts the last rows of every record, unless these are a phase that each run goes through. Each
     * further fold forecasts the later rows of records that it has not seen at all.
     */
    private static List<Fold> foldsOfRecords(History history, FitProblem whole) {
        List<Stretch> records = whole.records();
        List<List<Stretch>> strangers = IntStream.of(1, 3)
                .limit(whole.measurements() > PLENTY ? 1 : 2)
                .mapToObj(first -> IntStream.iterate(
                                first, index -> index < records.size(), index -> index + RECORDS_IN_TURN)
                        .mapToObj(records::get)
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
        List<Stretch> ends = whole.heldBack(2).stream()
                .flatMap(own -> own.stream().skip(Math.max(0, own.size() - 1L)))
                .toList();
        List<Fold> folds = new ArrayList<>();
        if (!history.hasRuns()) {
            folds.add(Fold.of(
                    history,
                    whole,
                    Stream.concat(ends.stream(), strangers.stream().flatMap(List::stream))
                            .toList(),
                    spansIn(ends, Math.max(1, ORIGINS / FOLDS / records.size()), whole)));
        }
        for (int group = 0; group < strangers.size(); group++) {
            folds.add(Fold.of(
                    history,
                    whole,
                    strangers.stream().skip(group).flatMap(List::stream).toList(),
                    spansIn(restsOf(strangers.get(group), whole), 2 * ORIGINS_PER_LONG_ONE, whole)));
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

    /** The first origin is the last measured row before the stretch. */
    private static List<Fold.Span> spansIn(Stretch stretch, int end, int count, FitProblem problem) {
        int first = stretch.from() - 1;
        while (!problem.isMeasured(first)) {
            first--;
        }
        int[] rows = IntStream.range(first, stretch.to() - 1)
                .filter(problem::isMeasured)
                .toArray();
        Map<Integer, Fold.Span> byOrigin = new TreeMap<>();
        for (int index = count - 1; index >= 0; index--) {
            int origin = rows[index * rows.length / count];
            boolean isLong = index % ORIGINS_PER_LONG_ONE == 0;
            if (isLong || !byOrigin.containsKey(origin)) {
                byOrigin.put(
                        origin,
                        new Fold.Span(origin, isLong ? end : Math.min(end, origin + 1 + ORIGINS_PER_LONG_ONE), isLong));
            }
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
