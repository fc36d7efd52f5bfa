package org.nmpcgraph.decision.track;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Hindsight;
import org.nmpcgraph.decision.RecordSums;
import org.nmpcgraph.evidence.backtest.Recalibrations;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.TimeLabels;

/** An issued forecast beside newer data. */
public final class Tracking {
    private final Records records;

    /** For each parameter, its course in each record by the record's name. */
    private final List<Map<String, Course>> courses;

    private Tracking(Records records, List<Map<String, Course>> courses) {
        this.records = records;
        this.courses = courses;
    }

    /**
     * Follows those of its parameters for which the graph finds a column.
     *
     * @throws InputException if there are none, or the data have other records or count time differently
     */
    public static Tracking of(IssuedForecast issued, Graph graph, Table table) {
        Records records = Records.of(graph, table);
        List<String> issuedFor = issued.series().stream()
                .map(IssuedForecast.Series::record)
                .distinct()
                .toList();
        boolean oneToOne =
                issuedFor.size() == 1 && records.names().size() == 1 && (issuedFor.contains("") || !records.areNamed());
        Map<String, String> byKey =
                records.names().stream().collect(Collectors.toMap(Names::key, name -> name, (one, other) -> one));
        Map<String, Map<String, Course>> courses = new LinkedHashMap<>();
        for (IssuedForecast.Series series : issued.series()) {
            String name = oneToOne
                    ? records.names().get(0)
                    : records.byName().containsKey(series.record())
                            ? series.record()
                            : byKey.get(Names.key(series.record()));
            if (name != null && !series.rows().isEmpty()) {
                Table own = records.named(name);
                Bindings.of(graph, own)
                        .columnOf(series.parameterId())
                        .ifPresent(column -> courses.computeIfAbsent(series.parameterId(), id -> new LinkedHashMap<>())
                                .put(
                                        name,
                                        courseOf(
                                                series,
                                                (Parameter) graph.get(series.parameterId()),
                                                own.time(),
                                                column)));
            }
        }
        if (courses.isEmpty()) {
            throw mismatchOf(issued, issuedFor, records);
        }
        return new Tracking(records, List.copyOf(courses.values()));
    }

    /** The same with no graph: each parameter's id is the name of its column. */
    public static Tracking of(IssuedForecast issued, Table table) {
        return of(
                issued,
                new Graph(
                        "",
                        idsIn(issued).stream()
                                .<Component>map(name -> Parameter.of(name, name))
                                .toList()),
                table);
    }

    private static List<String> idsIn(IssuedForecast issued) {
        return issued.series().stream()
                .map(IssuedForecast.Series::parameterId)
                .distinct()
                .toList();
    }

    private static InputException mismatchOf(IssuedForecast issued, List<String> issuedFor, Records records) {
        Function<List<String>, String> kind =
                names -> names.contains("") ? "one series" : "the records " + Names.listed(names);
        return new InputException(
                Collections.disjoint(issuedFor, records.names())
                        ? "The forecast is of " + kind.apply(issuedFor) + ", and the data are "
                                + kind.apply(records.names())
                                + ". Read them as they were read for the forecast (--record-column)."
                        : "The data have no column for what was forecast, " + Names.listed(idsIn(issued))
                                + ". They have "
                                + Names.listed(records.tables().get(0).columns().stream()
                                        .map(Column::name)
                                        .toList()) + ".");
    }

    private static Course courseOf(
            IssuedForecast.Series series, Parameter parameter, TimeAxis measuredTimes, Column column) {
        Map<Double, IssuedForecast.Row> byTime = new TreeMap<>();
        series.rows().forEach(row -> byTime.put(TimeLabels.positionOf(row.time(), measuredTimes.isCalendar()), row));
        List<String> labels =
                byTime.values().stream().map(IssuedForecast.Row::time).toList();
        TimeAxis issuedTimes = measuredTimes.isCalendar()
                ? TimeAxis.ofCalendar(
                        "time",
                        labels.stream().mapToLong(TimeLabels::millisOf).toArray(),
                        labels.get(0).endsWith("Z"))
                : TimeAxis.ofNumbers(
                        "time",
                        byTime.keySet().stream().mapToDouble(time -> time).toArray());
        TimeAxis time = RecordSums.timesOf(List.of(measuredTimes, issuedTimes));
        double[] measured = Column.blank(time.size());
        int[] places = RecordSums.rowsOf(measuredTimes, time);
        IntStream.range(0, places.length).forEach(row -> measured[places[row]] = column.values()[row]);
        Estimate[] expected = IntStream.range(0, time.size())
                .mapToObj(row -> byTime.get(time.at(row)))
                .map(row -> row == null ? Estimate.UNKNOWN : new Estimate(row.value(), row.low(), row.high()))
                .toArray(Estimate[]::new);
        return Course.of(parameter, time, RecordSums.rowsOf(issuedTimes, time)[0], measured, expected);
    }

    /** One for each parameter. */
    public List<Outcome> outcomes() {
        return courses.stream()
                .map(byRecord -> Outcome.of(List.copyOf(byRecord.values())))
                .toList();
    }

    /** The same, with the cause of each alarm. The model is the one that the forecast came from. */
    public List<Outcome> explainedBy(Model model) {
        return explained(known -> model);
    }

    /**
     * The same where that model is gone. If there is an alarm, the graph is calibrated on the rows that it knew, which is slow.
     *
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public List<Outcome> explainedBy(Graph graph, CalibrationOptions options, CalibrationListener listener) {
        return explained(known ->
                new Recalibrations(options, listener, 1).on(graph, known).model());
    }

    /** Forecasts again from the same origin, with the drivers as they were measured since. */
    private List<Outcome> explained(Function<Table, Model> modelOn) {
        List<Outcome> outcomes = outcomes();
        Optional<Period> missed = outcomes.stream()
                .filter(Outcome::alarm)
                .map(Outcome::course)
                .findFirst()
                .map(course -> Period.of(
                        course.time(),
                        course.first(),
                        course.comparedRows().max().orElseThrow()))
                .filter(period -> records.tables().stream().anyMatch(own -> period.firstRowIn(own.time()) > 0));
        try {
            return missed.map(period -> Hindsight.of(
                                    period,
                                    records.only(courses.get(0)::containsKey),
                                    modelOn.apply(Hindsight.before(period, records)))
                            .values())
                    .filter(again -> !again.isEmpty()
                            && again.stream()
                                    .allMatch(own -> own.outset()
                                            .unknownDrivers(Scenario.AS_IN_DATA)
                                            .isEmpty()))
                    .map(again -> outcomes.stream()
                            .map(outcome -> outcome.alarm() ? explained(outcome, List.copyOf(again)) : outcome)
                            .toList())
                    .orElse(outcomes);
        } catch (InputException unsuited) {
            // The score stands without a cause, which needs the drivers too.
            return outcomes;
        }
    }

    /** The drivers are to blame if the true ones take away most of the squared misses. */
    private static Outcome explained(Outcome outcome, List<ScenarioForecast> hindsight) {
        String id = outcome.parameter().id();
        if (hindsight.get(0).forecast().track(id).isEmpty()) {
            return outcome;
        }
        double left = Outcome.of(hindsight.stream()
                                .map(own -> Course.of(own.forecast(), id))
                                .toList())
                        .error()
                / outcome.error();
        return outcome.owedTo(
                2 * left * left < 1
                                && !hindsight
                                        .get(0)
                                        .outset()
                                        .driversReaching(id)
                                        .isEmpty()
                        ? Outcome.Cause.DRIVERS
                        : Outcome.Cause.MODEL);
    }
}
