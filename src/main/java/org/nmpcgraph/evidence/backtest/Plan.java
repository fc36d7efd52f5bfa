package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.Stretch;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;

/**
 * Which rows are forecast from where. Every contender follows the same plan. Rows count through all records.
 *
 * @param rows those of each record
 */
record Plan(Records records, List<Stretch> rows, List<Round> rounds, int horizon) {
    private static final int FEWEST_ROWS = 10;

    /** A forecast costs far less than a calibration, and errors at short horizons need many origins. */
    private static final int ORIGINS_PER_ROUND = 6;

    /**
     * Forecasts that share one calibration.
     *
     * @param seen for each record, the rows that it is calibrated on: those up to the first origin, or none
     */
    record Round(List<Stretch> seen, List<Fold.Span> spans) {}

    /** Spreads the origins over each record's latest measured rows. Of several records, each round also leaves some out. */
    static Plan of(Records records, List<Target> targets, BacktestOptions options) {
        List<Stretch> rows = new ArrayList<>();
        for (Table record : records.tables()) {
            int first = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).to();
            rows.add(new Stretch(first, first + record.rowCount()));
        }
        List<int[]> measured = rows.stream()
                .map(own -> IntStream.range(own.from(), own.to())
                        .filter(row -> targets.stream().anyMatch(target -> !Double.isNaN(target.measured()[row])))
                        .toArray())
                .toList();
        List<List<Stretch>> heldBack = measured.stream()
                .map(own -> Stretch.heldBackOf(own, options.calibrations()))
                .toList();
        int count = measured.stream().mapToInt(own -> own.length).sum();
        int roundCount = heldBack.stream().mapToInt(List::size).max().orElse(0);
        if (count < FEWEST_ROWS || roundCount == 0) {
            throw new InputException(
                    "There are too few measurements to hold some back: " + Counts.of(count, "row") + ", where at least "
                            + FEWEST_ROWS + " are needed" + (records.areNamed() ? ", and 3 in one record." : "."));
        }
        int longest = 0;
        int furthest = 0;
        for (int record = 0; record < rows.size(); record++) {
            int[] own = measured.get(record);
            for (Stretch stretch : heldBack.get(record)) {
                int origin = own[Arrays.binarySearch(own, stretch.from()) - 1];
                longest = Math.max(longest, stretch.to() - 1 - origin);
                furthest = Math.max(furthest, own[own.length - 1] - origin);
            }
        }
        int horizon = Math.min(options.horizon().orElse(longest), furthest);
        return new Plan(
                records,
                rows,
                IntStream.range(0, roundCount)
                        .mapToObj(round -> roundOf(round, rows, measured, heldBack, horizon))
                        .toList(),
                horizon);
    }

    private static Round roundOf(
            int round, List<Stretch> rows, List<int[]> measured, List<List<Stretch>> heldBack, int horizon) {
        List<Stretch> seen = new ArrayList<>();
        List<Fold.Span> spans = new ArrayList<>();
        int origins = Math.max(1, ORIGINS_PER_ROUND / rows.size());
        for (int record = 0; record < rows.size(); record++) {
            int[] own = measured.get(record);
            int end = rows.get(record).to();
            if (round < heldBack.get(record).size()) {
                Stretch stretch = heldBack.get(record).get(round);
                int from = Arrays.binarySearch(own, stretch.from()) - 1;
                int to = Arrays.binarySearch(own, stretch.to() - 1);
                IntStream.range(0, origins)
                        .map(index -> own[from + (to - from) * index / origins])
                        .distinct()
                        .forEach(origin -> spans.add(
                                new Fold.Span(origin, Math.min(own[own.length - 1], origin + horizon) + 1, true)));
                end = own[from] + 1;
            }
            boolean isStranger = rows.size() > 2
                    && (record + 1) % BacktestOptions.USUAL_CALIBRATIONS == round % BacktestOptions.USUAL_CALIBRATIONS;
            seen.add(new Stretch(
                    rows.get(record).from(), isStranger ? rows.get(record).from() : end));
        }
        return new Round(seen, spans);
    }

    List<Fold.Span> spans() {
        return rounds.stream().flatMap(round -> round.spans().stream()).toList();
    }

    int firstOrigin() {
        return rounds.get(0).spans().get(0).origin();
    }

    /** The index of the record that holds a row. */
    int recordAt(int row) {
        int found = Collections.binarySearch(rows, new Stretch(row, row), Comparator.comparingInt(Stretch::from));
        return found >= 0 ? found : -found - 2;
    }

    /** The first row of the record that holds this one. */
    int startOf(int row) {
        return rows.get(recordAt(row)).from();
    }

    /** The rows of a span's record, up to the last that it forecasts. */
    Table tableOf(Fold.Span span) {
        return records.tables().get(recordAt(span.origin())).slice(0, span.end() - startOf(span.origin()));
    }

    String labelOf(int row) {
        return records.tables().get(recordAt(row)).time().label(row - startOf(row));
    }

    /** All that a round is calibrated on. */
    Table seenIn(Round round) {
        Map<String, Table> seen = new LinkedHashMap<>();
        Iterator<Stretch> inTurn = round.seen().iterator();
        records.byName()
                .forEach((name, table) -> Optional.of(inTurn.next())
                        .filter(own -> own.to() > own.from())
                        .ifPresent(own -> seen.put(name, table.slice(0, own.to() - own.from()))));
        return new Records(records.column(), seen).table();
    }
}
