package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.BeyondTheData;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.UsableHistory;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.ScalingChoice;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.KnownDrivers;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;

/** The rows that a search works on: the latest are held back, and those before them choose the edits. */
final class SearchRows {
    /** Every graph is fitted to the same rows, and this many tell its structure. */
    private static final int MOST_CHOOSING = 2200;

    private static final double HELD_BACK_SHARE = 0.2;
    private static final int MOST_HELD_BACK = 700;
    private static final int FEWEST_ROWS = 10;

    /** On fewer choosing rows, any hidden stock fits by luck, and may well run away. */
    private static final int FEWEST_FOR_SHAPES = 20;

    private static final int FEWEST_RETURNS = 12;

    private final Table table;
    private final KnownDrivers known;
    private final Clock clock;
    private final int firstHeldBack;
    private final int choosing;
    private final UsableColumns columns;
    private final CalendarOptions calendar;

    /** Throws an {@link InputException} if the data do not suit the graph. */
    SearchRows(Graph graph, Table whole) {
        UsableHistory history = UsableHistory.of(graph, whole);
        int offset = KnownDrivers.of(graph, whole).firstRow();
        int[] measured = history.problem().measuredRows();
        if (measured.length < FEWEST_ROWS) {
            throw new InputException("There are only " + Counts.of(measured.length, "measured row")
                    + ". Comparing graphs takes at least " + FEWEST_ROWS + ".");
        }
        choosing = measured.length - Math.min(MOST_HELD_BACK, (int) (HELD_BACK_SHARE * measured.length));
        int first = choosing > MOST_CHOOSING ? measured[choosing - MOST_CHOOSING] : 0;
        table = whole.slice(offset + first, offset + measured[measured.length - 1] + 1);
        firstHeldBack = measured[choosing] - first;
        clock = history.clock();
        known = KnownDrivers.of(graph, table);
        columns = new UsableColumns(graph, table);
        calendar = new CalendarOptions(table.time(), firstHeldBack);
    }

    /** With the held-back rows too. */
    FitProblem problemFor(Graph graph) {
        BoundData data = known.withoutOtherOutputs(BoundData.of(graph, table));
        Structure structure = new Structure(graph);
        return FitProblem.of(Network.compile(structure, ScalingChoice.of(structure, data, clock)), data, clock);
    }

    int firstHeldBack() {
        return firstHeldBack;
    }

    /** Whether they can tell how a cause acts, and not only that it does. */
    boolean showShapes() {
        return choosing >= FEWEST_FOR_SHAPES;
    }

    UsableColumns columns() {
        return columns;
    }

    CalendarOptions calendar() {
        return calendar;
    }

    double[] valuesOf(Graph graph, Parameter parameter) {
        return BoundData.of(graph, table).values(parameter.id());
    }

    /** Blank in the held-back rows. */
    double[] choosingValuesOf(Graph graph, Parameter output) {
        double[] values = valuesOf(graph, output).clone();
        Arrays.fill(values, firstHeldBack, values.length, Double.NaN);
        return values;
    }

    /** Whether a parameter is time itself in some form. Any more shape in its effect would only learn the past by heart. */
    boolean followsTheClock(Graph graph, Parameter parameter) {
        return CalendarDrivers.isCalendar(graph, parameter) || isTime(graph, parameter);
    }

    /** Whether a parameter is a driver that only counts the time. */
    boolean isTime(Graph graph, Parameter parameter) {
        return parameter.isDriver() && BeyondTheData.isClocklike(table.time().on(clock), valuesOf(graph, parameter));
    }

    /** Whether an output seldom comes back to its mean, as one that follows an accumulation would not. */
    boolean wanders(Graph graph, Parameter output) {
        return Errors.returns(choosingValuesOf(graph, output)) < FEWEST_RETURNS;
    }

    /** Whether a parameter takes enough values for its effect to turn round. */
    boolean varies(Graph graph, Parameter parameter) {
        return Arrays.stream(valuesOf(graph, parameter)).distinct().limit(4).count() == 4;
    }

    /** So many usual steps, as a length of time. */
    String inWords(int steps) {
        double[] times = table.time().on(clock);
        double step = Errors.median(IntStream.range(1, times.length)
                .mapToDouble(row -> times[row] - times[row - 1])
                .toArray());
        return clock.inWords(steps * step);
    }
}
