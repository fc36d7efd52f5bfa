package org.nmpcgraph.forecast.scenario;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/**
 * From when and how far to forecast. Whatever is left open is chosen so that there is a forecast to see.
 *
 * @param origin a row of the table; by default the last with a measurement. With -1, all rows are forecast.
 * @param extraRows rows to add after the table's last, or if negative to leave out at its end. By default as many as
 *     the scenarios give values for, or else none, unless that would leave nothing to forecast.
 */
public record Horizon(OptionalInt origin, OptionalInt extraRows) {
    public static final Horizon AUTOMATIC = new Horizon(OptionalInt.empty(), OptionalInt.empty());
    public static final int MOST_EXTRA_ROWS = 100_000;

    public Horizon from(OptionalInt row) {
        return new Horizon(row, extraRows);
    }

    public Horizon adding(int rows) {
        return new Horizon(origin, OptionalInt.of(rows));
    }

    public Horizon addingNoneUnasked() {
        return adding(extraRows.orElse(0));
    }

    /** Settles the rows to add, if that is still open and a scenario has values beyond the table. */
    public Horizon reaching(List<Scenario> scenarios, TimeAxis time) {
        return reachingAll(scenarios.stream().flatMap(Scenario::givenTimes).toList(), time);
    }

    /**
     * Settles the rows to add, if that is still open, so that they reach a time that the user typed.
     *
     * @throws InputException if the text is no time
     */
    public Horizon reaching(String typedTime, TimeAxis time) {
        if (extraRows.isPresent()) {
            return this;
        }
        int rows = 0;
        TimeAxis extended = time;
        while (extended.lastRowAtOrBefore(typedTime) == extended.size() - 1 && rows < MOST_EXTRA_ROWS) {
            rows = Math.min(MOST_EXTRA_ROWS, 2 * rows + 1);
            extended = time.extendedBy(rows);
        }
        return adding(Math.max(0, extended.lastRowAtOrBefore(typedTime) + 1 - time.size()));
    }

    /** Like {@link #reaching(String, TimeAxis)} for the latest of some times, if that lies beyond the table. */
    public Horizon reachingAll(List<String> typedTimes, TimeAxis time) {
        int rows = typedTimes.stream()
                .mapToInt(typed -> reachOf(typed, time))
                .max()
                .orElse(0);
        return extraRows.isEmpty() && rows > 0 ? adding(rows) : this;
    }

    /** A time that does not suit the data is complained of where it is used. */
    private static int reachOf(String typedTime, TimeAxis time) {
        try {
            return AUTOMATIC.reaching(typedTime, time).extraRows().orElseThrow();
        } catch (InputException unsuitable) {
            return 0;
        }
    }

    /** This horizon, which goes by the rows of a long table, for one of its records. */
    public Horizon within(TimeAxis record, TimeAxis whole) {
        return from(origin.stream()
                .map(row -> (int) IntStream.range(0, record.size())
                                .filter(own -> record.at(own) <= whole.at(row))
                                .count()
                        - 1)
                .findFirst());
    }

    /** May be slow. */
    public ScenarioRunner outset(Model model, Table table) {
        int start = origin.orElseGet(() -> Math.max(
                model.scaling().byRecord() ? -1 : 0,
                Measurements.lastRow(model.graph(), BoundData.of(model.graph(), table))));
        boolean nothingAhead = start == table.rowCount() - 1 && table.rowCount() > 1;
        int extra = extraRows.orElse(nothingAhead ? Math.max(4, Math.min(table.rowCount() / 10, 1000)) : 0);
        int kept = Math.min(table.rowCount(), Math.max(start + 2, table.rowCount() + extra));
        Table extended = extra == 0
                ? table
                : extra < 0 ? table.slice(0, kept) : table.extendedBy(extra, outputsOf(model, table));
        Table rows = start < 0 ? extended.precededByAnInstant() : extended;
        return new ScenarioRunner(model, rows, Forecaster.from(model, rows, Math.max(0, start)));
    }

    private static List<double[]> outputsOf(Model model, Table table) {
        BoundData data = BoundData.of(model.graph(), table);
        return model.graph().outputs().stream()
                .map(output -> data.values(output.id()))
                .toList();
    }
}
