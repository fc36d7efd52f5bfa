package org.nmpcgraph.decision.impact;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Hindsight;
import org.nmpcgraph.decision.RecordSums;
import org.nmpcgraph.evidence.backtest.Recalibrations;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;

/** Calibrates on the rows before an event, and sets what was measured after it against the forecast. */
public final class EventStudy {
    /** With fewer measured rows before a date, too few can be held back to size a range. */
    static final int FEWEST_ROWS = 8;

    /** They lie back to back, within the later half of the rows before the event. */
    private static final int PLACEBOS = 3;

    private final Graph graph;
    private final Records records;
    private final Recalibrations recalibrations;
    private final Set<String> warnings = new LinkedHashSet<>();

    private EventStudy(Graph graph, UsableRecords usable, Recalibrations recalibrations) {
        this.graph = graph;
        records = usable.records();
        warnings.addAll(usable.notices());
        this.recalibrations = recalibrations;
    }

    /**
     * Takes as long as a calibration for the event and one for each placebo.
     *
     * @throws InputException if the graph is ill formed, or the data have too little before or nothing in the period
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public static Impact run(
            Graph graph,
            Table table,
            Period event,
            boolean withPlacebos,
            CalibrationOptions options,
            CalibrationListener listener) {
        WellFormedness.require(graph);
        UsableRecords usable = UsableRecords.of(graph, table);
        int[] measured = usable.records().tables().stream()
                .flatMapToInt(record -> measuredRowsOf(graph, record, table.time()))
                .sorted()
                .distinct()
                .toArray();
        int first = event.firstRowIn(table.time());
        int end = event.endIn(table.time());
        int[] before = Arrays.stream(measured).filter(row -> row < first).toArray();
        int after = (int)
                Arrays.stream(measured).filter(row -> row >= first && row < end).count();
        requireEnough(event, table.time(), measured, before.length, after);
        List<Period> earlier = withPlacebos ? placebosIn(table.time(), before, after) : List.of();
        return new EventStudy(graph, usable, new Recalibrations(options, listener, 1 + earlier.size()))
                .impactOf(event, earlier);
    }

    private static IntStream measuredRowsOf(Graph graph, Table record, TimeAxis whole) {
        BoundData data = BoundData.of(graph, record);
        int[] places = RecordSums.rowsOf(record.time(), whole);
        return IntStream.range(0, places.length)
                .filter(row ->
                        graph.outputs().stream().anyMatch(output -> !Double.isNaN(data.values(output.id())[row])))
                .map(row -> places[row]);
    }

    private static void requireEnough(Period event, TimeAxis time, int[] measured, int before, int after) {
        if (before < FEWEST_ROWS) {
            throw new InputException(
                    "There is too little history to say what would have happened: " + Counts.of(before, "measured row")
                            + " before " + (event.from().isEmpty() ? time.label(0) : event.from()) + ", where at least "
                            + FEWEST_ROWS + " are needed. Load earlier data.");
        }
        if (after == 0) {
            throw new InputException("Nothing is measured from " + event.from()
                    + (event.until().isEmpty() ? " on" : " until " + event.until()) + ". The measurements run from "
                    + time.label(measured[0]) + " to " + time.label(measured[measured.length - 1]) + ".");
        }
    }

    /** As long as the event's period, where the history has room for that. */
    private static List<Period> placebosIn(TimeAxis time, int[] before, int rows) {
        int length = Math.min(rows, before.length / (2 * PLACEBOS));
        return IntStream.range(0, PLACEBOS)
                .map(placebo -> before.length - (PLACEBOS - placebo) * length)
                .filter(start -> start >= FEWEST_ROWS)
                .mapToObj(start -> Period.of(time, before[start], before[start + length - 1]))
                .toList();
    }

    private Impact impactOf(Period event, List<Period> earlier) {
        Map<String, ScenarioForecast> byName = hindsightOf(event);
        List<ScenarioForecast> prospects = List.copyOf(byName.values());
        List<Effect> effects = effectsIn(prospects);
        if (effects.isEmpty()) {
            throw new InputException("No output is measured both before " + event.from() + " and from then on.");
        }
        List<String> absent = records.names().stream()
                .filter(name -> !byName.containsKey(name))
                .toList();
        if (!absent.isEmpty()) {
            warnings.add("Records with no rows on one side of the event are left out: " + Names.listed(absent) + ".");
        }
        warnings.addAll(new RecordForecasts(records.only(byName::containsKey), byName).warnings());
        List<Effect> placebos =
                earlier.stream().flatMap(period -> placeboIn(period).stream()).toList();
        return new Impact(
                effects,
                placebos,
                DriverJumps.in(prospects.stream().map(ScenarioForecast::outset).toList()),
                List.copyOf(warnings));
    }

    private List<Effect> placeboIn(Period period) {
        try {
            return effectsIn(List.copyOf(hindsightOf(period).values()));
        } catch (InputException unsuited) {
            warnings.add("The check from " + period.from() + " is left out. " + unsuited.getMessage());
            return List.of();
        }
    }

    private Map<String, ScenarioForecast> hindsightOf(Period period) {
        Calibration calibration = recalibrations.on(graph, Hindsight.before(period, records));
        if (calibration.summary().stoppedEarly()) {
            warnings.add("Calibration was stopped early, so the ranges cannot be relied on.");
        }
        return Hindsight.of(period, records, calibration.model());
    }

    private static List<Effect> effectsIn(List<ScenarioForecast> prospects) {
        return prospects.stream()
                .limit(1)
                .map(first -> first.outset().model())
                .flatMap(model -> model.uncertainty().keySet().stream()
                        .map(id -> prospects.stream()
                                .map(prospect -> Course.of(prospect.forecast(), id))
                                .filter(course ->
                                        course.comparedRows().findAny().isPresent())
                                .toList())
                        .filter(courses -> !courses.isEmpty())
                        .map(courses -> Effect.of(courses, RecordSums.under(model))))
                .toList();
    }
}
