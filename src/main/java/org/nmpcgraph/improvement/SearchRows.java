package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.fitting.BeyondTheData;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.KnownDrivers;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;

/** The rows that a search works on. Every graph is fitted to the same ones, and scored from the same origins. */
final class SearchRows {
    /** So many of the latest measured rows tell a graph's structure. */
    private static final int MOST_ROWS = 2500;

    /** On fewer rows, any hidden stock fits by luck, and may well run away. */
    private static final int FEWEST_FOR_SHAPES = 25;

    private final Records records;
    private final Map<String, KnownDrivers> known;
    private final Table stacked;
    private final List<String> notices;
    private final int measuredRows;
    private final UsableColumns columns;
    private final RollingOrigins origins;
    private final UnknownFutures futures;
    private final boolean beginLate;

    /** Throws an {@link InputException} if the data do not suit the graph. */
    SearchRows(Graph graph, Table whole) {
        int measured = History.of(graph, whole).plainProblem().measuredRows().length;
        if (measured < RollingOrigins.FEWEST_ROWS) {
            throw new InputException("There are only " + Counts.of(measured, "measured row")
                    + ". Comparing graphs takes at least " + RollingOrigins.FEWEST_ROWS + ".");
        }
        UsableRecords usable = UsableRecords.of(graph, whole);
        notices = usable.notices();
        int most = measured <= MOST_ROWS
                ? measured
                : Math.max(
                        FEWEST_FOR_SHAPES, MOST_ROWS / usable.records().names().size());
        records = usable.records().map((name, own) -> latest(most, graph, own));
        known = records.each((name, own) -> KnownDrivers.of(graph, own));
        measuredRows = Math.min(MOST_ROWS, measured);
        beginLate = measured > MOST_ROWS;
        stacked = records.stacked(graph);
        columns = new UsableColumns(graph, records);
        futures = new UnknownFutures(columns);
        origins = RollingOrigins.of(historyOf(graph), RollingOrigins.FOLDS);
    }

    private static Table latest(int count, Graph graph, Table record) {
        BoundData data = KnownDrivers.of(graph, record).withoutOtherOutputs(BoundData.of(graph, record));
        int[] rows = Vectors.indices(
                record.rowCount(),
                row -> graph.outputs().stream().anyMatch(output -> !Double.isNaN(data.values(output.id())[row])));
        return rows.length == 0
                ? record
                : record.slice(
                        rows.length > count
                                ? rows[rows.length - count]
                                : KnownDrivers.of(graph, record).firstRow(),
                        rows[rows.length - 1] + 1);
    }

    /** What is left out of the data, and why. */
    List<String> notes() {
        return Stream.concat(notices.stream(), columns.notes().stream()).toList();
    }

    /** For a graph with the same outputs. */
    RollingOrigins originsFor(Graph graph) {
        return futures.hiddenIn(origins.on(historyOf(graph)));
    }

    /** Known starting values do not hold for rows that begin late. */
    private History historyOf(Graph drawn) {
        Graph graph = !beginLate
                ? drawn
                : drawn.withComponents(drawn.components().stream()
                        .map(own -> own instanceof Parameter parameter ? parameter.withStart(null) : own)
                        .toList());
        return new History(
                graph,
                records.each((name, own) ->
                        Objects.requireNonNull(known.get(name)).withoutOtherOutputs(BoundData.of(graph, own))),
                Map.of(),
                List.of());
    }

    History history() {
        return origins.history();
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
        return BoundData.of(graph, stacked).values(parameter.id());
    }

    /** Whether a parameter is time itself in some form. Any more shape in its effect would only learn the past by heart. */
    boolean followsTheClock(Graph graph, Parameter parameter) {
        return CalendarDrivers.isCalendar(graph, parameter)
                || (parameter.isDriver() && BeyondTheData.isClocklike(moments().times(), valuesOf(graph, parameter)));
    }

    /** Whether a parameter takes enough values for its effect to bend or turn round. */
    boolean varies(Graph graph, Parameter parameter) {
        return graph.scoresOf(parameter.id()).isEmpty()
                && Arrays.stream(valuesOf(graph, parameter)).distinct().limit(4).count() == 4;
    }

    /** So many usual steps, as a length of time. */
    String inWords(double steps) {
        return moments().clock().inWords(steps * moments().step());
    }
}
