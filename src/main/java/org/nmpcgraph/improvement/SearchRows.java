package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.calibration.fitting.BeyondTheData;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.KnownDrivers;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;

/** The rows that a search works on. Every graph is fitted to the same ones, and scored from the same origins. */
final class SearchRows {
    /** So many of the latest measured rows tell a graph's structure. */
    private static final int MOST_ROWS = 2500;

    private static final int FEWEST_ROWS = 10;

    /** On fewer rows, any hidden stock fits by luck, and may well run away. */
    private static final int FEWEST_FOR_SHAPES = 25;

    private final Table table;
    private final KnownDrivers known;
    private final int measuredRows;
    private final UsableColumns columns;
    private final RollingOrigins origins;

    /** Throws an {@link InputException} if the data do not suit the graph. */
    SearchRows(Graph graph, Table whole) {
        int offset = KnownDrivers.of(graph, whole).firstRow();
        int[] measured = History.of(graph, whole).plainProblem().measuredRows();
        if (measured.length < FEWEST_ROWS) {
            throw new InputException("There are only " + Counts.of(measured.length, "measured row")
                    + ". Comparing graphs takes at least " + FEWEST_ROWS + ".");
        }
        measuredRows = Math.min(MOST_ROWS, measured.length);
        int first = measured.length > MOST_ROWS ? measured[measured.length - MOST_ROWS] : 0;
        table = whole.slice(offset + first, offset + measured[measured.length - 1] + 1);
        known = KnownDrivers.of(graph, table);
        columns = new UsableColumns(graph, table);
        origins = RollingOrigins.of(historyOf(graph), RollingOrigins.FOLDS);
    }

    /** For a graph with the same outputs. */
    RollingOrigins originsFor(Graph graph) {
        return origins.on(historyOf(graph));
    }

    private History historyOf(Graph graph) {
        return new History(graph, List.of(known.withoutOtherOutputs(BoundData.of(graph, table))), Map.of(), List.of());
    }

    Moments moments() {
        return origins.history().moments();
    }

    int measuredRows() {
        return measuredRows;
    }

    /** Whether they can tell how a cause acts, and not only that it does. */
    boolean showShapes() {
        return measuredRows >= FEWEST_FOR_SHAPES;
    }

    UsableColumns columns() {
        return columns;
    }

    double[] valuesOf(Graph graph, Parameter parameter) {
        return BoundData.of(graph, table).values(parameter.id());
    }

    /** Whether a parameter is time itself in some form. Any more shape in its effect would only learn the past by heart. */
    boolean followsTheClock(Graph graph, Parameter parameter) {
        return CalendarDrivers.isCalendar(graph, parameter)
                || (parameter.isDriver() && BeyondTheData.isClocklike(moments().times(), valuesOf(graph, parameter)));
    }

    /** Whether a parameter takes enough values for its effect to bend or turn round. */
    boolean varies(Graph graph, Parameter parameter) {
        return Arrays.stream(valuesOf(graph, parameter)).distinct().limit(4).count() == 4;
    }

    /** So many usual steps, as a length of time. */
    String inWords(double steps) {
        return moments().clock().inWords(steps * moments().step());
    }
}
