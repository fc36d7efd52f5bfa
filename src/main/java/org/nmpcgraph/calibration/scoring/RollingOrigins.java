package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.Stretch;

/**
 * The one scorer. The end of a history is forecast from many origins, each time by a fit that has seen none of it.
 * These forecasts weigh the members, size the band, judge the graph and accept an edit.
 *
 * @param folds the earliest first; none if the history is too short
 * @param whole for a fit that sees all rows
 */
public record RollingOrigins(History history, List<Fold> folds, Fold whole) {
    /** How often a fit is renewed as the origin moves on. */
    public static final int FOLDS = 3;

    private static final int ORIGINS = 48;

    /** Every so many origins, the forecast runs to the end of the history. From the others it runs so many rows. */
    private static final int ORIGINS_PER_LONG_ONE = 4;

    /** Of several records, two in every so many are also held back whole, and forecast from their first quarter. */
    private static final int RECORDS_IN_TURN = 5;

    public static RollingOrigins of(History history, int count) {
        FitProblem whole = history.problem(false, false);
        List<Stretch> records = whole.records();
        List<List<Stretch>> strangers = IntStream.of(1, 3)
                .mapToObj(first -> IntStream.iterate(
                                first, index -> index < records.size(), index -> index + RECORDS_IN_TURN)
                        .mapToObj(records::get)
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
        List<List<Stretch>> byRecord = whole.heldBack(strangers.isEmpty() ? count : count - 1);
        int origins = Math.max(1, ORIGINS / count / byRecord.size());
        List<Fold> folds = new ArrayList<>();
        while (byRecord.stream().anyMatch(stretches -> stretches.size() > folds.size())) {
            List<Stretch> unseen = new ArrayList<>();
            List<Fold.Span> spans = new ArrayList<>();
            for (List<Stretch> stretches : byRecord) {
                if (stretches.size() > folds.size()) {
                    Stretch stretch = stretches.get(folds.size());
                    unseen.add(new Stretch(
                            stretch.from(), stretches.get(stretches.size() - 1).to()));
                    spans.addAll(spansIn(stretch, unseen.get(unseen.size() - 1).to(), origins, whole));
                }
            }
            strangers.forEach(unseen::addAll);
            folds.add(Fold.of(history, whole, unseen, spans));
        }
        for (int group = 0; group < strangers.size(); group++) {
            List<Fold.Span> spans = new ArrayList<>();
            for (Stretch record : strangers.get(group)) {
                int[] rows = whole.measuredRowsOf(record);
                if (rows.length > 1) {
                    spans.addAll(spansIn(
                            new Stretch(rows[Math.max(1, rows.length / 4)], record.to()), record.to(), origins, whole));
                }
            }
            folds.add(Fold.of(
                    history,
                    whole,
                    strangers.stream().skip(group).flatMap(List::stream).toList(),
                    spans));
        }
        return new RollingOrigins(history, folds, Fold.of(history, whole, List.of(), List.of()));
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
