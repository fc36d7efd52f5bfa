package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.BoxCox;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.ScalingChoice;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.KnownDrivers;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Names;

/** The records that a graph can be fitted to, in the user's units. Rows count through all records, one after another. */
public final class History {

    /** Fewer show no common course. */
    private static final int FEWEST_RUNS = 4;

    private final Structure structure;
    private final Map<String, BoundData> byName;
    private final List<BoundData> records;
    private final BoundData stacked;
    private final Map<String, Double> learnedDelays;
    private final List<String> warnings;
    private final Moments moments;
    private final Timeline timeline;
    private final List<Parameter> outputs;
    private final double[][] measured;
    private final double[] spreads;

    /** Takes records by name, whose drivers have no gaps, and what the user should know about them. */
    public History(
            Graph graph, Map<String, BoundData> byName, Map<String, Double> learnedDelays, List<String> warnings) {
        structure = new Structure(graph);
        this.byName = byName;
        records = List.copyOf(byName.values());
        stacked = BoundData.stacked(records);
        this.learnedDelays = learnedDelays;
        this.warnings = List.copyOf(warnings);
        moments = Moments.of(records.stream().map(BoundData::time).toList());
        timeline = Timeline.of(
                records.stream().map(own -> own.time().on(moments.clock())).toList(), moments.step());
        outputs = graph.outputs().stream()
                .filter(output -> Errors.count(valuesOf(output.id())) > 0)
                .toList();
        measured = outputs.stream().map(output -> valuesOf(output.id())).toArray(double[][]::new);
        spreads = Vectors.of(List.of(measured), values -> Scale.of(values).spread());
    }

    /** Just some series, for the null and for scoring. Their values run through all records, whose times are given. */
    public static History ofSeries(
            List<Parameter> series, List<double[]> values, List<TimeAxis> times, String holidays) {
        List<Component> components = new ArrayList<>();
        for (Parameter own : series) {
            // An output needs an input, though nothing will look at it.
            String id = "series " + components.size();
            Parameter output = Parameter.of(id, own.name()).withColumn(id).withUnit(own.unit());
            components.add(
                    output.withRange(own.range()).withPatterns(own.patterns()).withInput(id + " itself"));
            components.add(Coupling.of(id + " itself", Coupling.Kind.INTEGRATIVE, Variant.PLUS_MINUS, id));
        }
        Graph graph = new Graph("", components).withHolidays(holidays);
        Map<String, BoundData> records = new LinkedHashMap<>();
        int first = 0;
        for (TimeAxis time : times) {
            Stretch rows = new Stretch(first, first + time.size());
            List<Column> columns = new ArrayList<>();
            graph.outputs().forEach(own -> columns.add(new Column(own.id(), "", rows.of(values.get(columns.size())))));
            records.put(Integer.toString(first), BoundData.of(graph, new Table(time, columns)));
            first = rows.to();
        }
        return new History(graph, records, Map.of(), List.of());
    }

    /** Some of its parameters as such series, without their values in some rows. */
    public History seriesOf(List<Parameter> series, List<Stretch> unseen) {
        List<double[]> values = series.stream()
                .map(own -> Stretch.blanked(valuesOf(own.id()), unseen))
                .toList();
        return ofSeries(series, values, records.stream().map(BoundData::time).toList(), graph().holidays());
    }
    /** The rows of a table that suit a well-formed graph.
     *
     * @throws InputException if the data do not suit it
     */
    public static History of(Graph graph, Table table) {
        UsableRecords usable = UsableRecords.of(graph, table);
        Records records = usable.records();
        Map<String, BoundData> given = records.each((name, own) -> BoundData.of(graph, own));
        List<String> mismatches = Bindings.of(graph, records.tables().get(0)).mismatches().stream()
                .map(Bindings.Mismatch::message)
                .toList();
        checksOf(graph, given).requireSomethingToLearn(mismatches);
        Map<String, List<String>> gaps = new LinkedHashMap<>();
        Map<String, List<String>> unfounded = new LinkedHashMap<>();
        Map<String, BoundData> founded = records.each((name, own) -> {
            KnownDrivers known = KnownDrivers.of(graph, own);
            BoundData data = known.withoutOtherOutputs(Objects.requireNonNull(given.get(name)));
            gaps.put(name, data.notices());
            unfounded.put(name, known.notices());
            int first = Math.min(known.firstRow(), own.rowCount() - 1);
            return data.slice(first, Math.max(first, Measurements.lastRow(graph, data)) + 1);
        });
        DataChecks checks = checksOf(graph, founded);
        checks.requireSomethingToLearn(records.notices(unfounded));
        List<String> warnings = Stream.of(
                        usable.notices(),
                        mismatches,
                        records.notices(gaps),
                        records.notices(unfounded),
                        checks.warnings())
                .flatMap(List::stream)
                .toList();
        return new History(graph, founded, Map.of(), warnings);
    }

    private static DataChecks checksOf(Graph graph, Map<String, BoundData> records) {
        return new DataChecks(graph, BoundData.stacked(List.copyOf(records.values())));
    }

    /** Whether there are several. */
    public boolean hasRecords() {
        return records.size() > 1;
    }

    /**
     * Whether the records are repeated runs, whose times are counted from their start. The next one will then go through
     * the same times, where records with dates or years go on into times that none has seen.
     */
    public boolean hasRuns() {
        return records.size() >= FEWEST_RUNS
                && moments.clock() == Clock.NUMBER
                && Math.abs(StatUtils.min(moments.times())) < StatUtils.max(moments.times()) / 2;
    }

    /** Takes one value a row. */
    public double[] inOrderOfTime(double[] values) {
        return Vectors.at(values, Vectors.order(moments.times()));
    }

    /** The same rows, read with these delays by the couplings whose delay is learned. */
    public History withLearnedDelays(Map<String, Double> delays) {
        return new History(graph(), byName, delays, warnings);
    }

    public Graph graph() {
        return structure.graph();
    }

    public List<String> warnings() {
        return warnings;
    }

    public Moments moments() {
        return moments;
    }

    /** With no drivers. */
    public Timeline timeline() {
        return timeline;
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** The measured parameters that have an input and some values. */
    public List<Parameter> outputs() {
        return outputs;
    }

    /** One value a row, NaN where there is none. The array is shared: do not write to it. */
    public double[] measured(int output) {
        return measured[output];
    }

    /** An output's standard deviation. */
    public double spreadOf(int output) {
        return spreads[output];
    }

    /** A row's time, as the data spell it. */
    public String labelOf(int row) {
        int record = timeline.recordAt(row);
        String place = hasRecords() ? " in " + Names.quoted(names().get(record)) : "";
        return records.get(record).time().label(row - timeline.startOfRecord(row)) + place;
    }

    public double[] valuesOf(String parameterId) {
        return stacked.values(parameterId);
    }

    /** The graph's problem, with every output as it was measured. */
    public FitProblem plainProblem() {
        return problemOf(structure, Map.of());
    }

    /**
     * One of the problems that are tried.
     *
     * @param withGraph whether the outputs get anything from the graph
     * @param inPercent whether those that can be are taken as logarithms, where the user has not chosen
     */
    public FitProblem problem(boolean withGraph, boolean inPercent) {
        Structure chosen = withGraph ? structure : structure.withoutGraph();
        return problemOf(chosen, logarithmsIn(chosen, inPercent));
    }

    /** Whether the evidence has any scale to choose. */
    public boolean mayBeInPercent(boolean withGraph) {
        Structure chosen = withGraph ? structure : structure.withoutGraph();
        return !logarithmsIn(chosen, true).equals(logarithmsIn(chosen, false));
    }

    private Map<String, BoxCox> logarithmsIn(Structure chosen, boolean inPercent) {
        Map<String, BoxCox> logarithms = new LinkedHashMap<>();
        for (int index = 0; index < outputs.size(); index++) {
            String variable = chosen.originOf(outputs.get(index).id());
            if (outputs.get(index).patterns().percent().overruling(inPercent) && chosen.hasOwnUnit(variable)) {
                // No growth in percent lifts a stock that is filled from outside off zero.
                boolean mayBeEmpty = chosen.stock(variable).isPresent()
                        && outputs.get(index).patterns().percent() == PatternChoices.Choice.AUTO;
                BoxCox.suiting(measured[index], 0)
                        .filter(logarithm -> !mayBeEmpty || logarithm.offset() == 0)
                        .ifPresent(logarithm -> logarithms.putIfAbsent(variable, logarithm));
            }
        }
        return logarithms;
    }

    private FitProblem problemOf(Structure chosen, Map<String, BoxCox> logarithms) {
        Scaling scaling = ScalingChoice.of(chosen, this::valuesOf, moments.step(), logarithms)
                .withLearnedDelays(learnedDelays)
                .withByRecord(hasRecords());
        Network network = Network.compile(chosen, scaling);
        Timeline read = timeline.withDrivers(network, id -> scaling.scores(id, valuesOf(id)));
        List<String> ids = Ids.of(outputs);
        double[][] scores =
                Vectors.table(ids.size(), own -> scaling.scores(chosen.originOf(ids.get(own)), measured[own]));
        return new FitProblem(network, read, outputs, scores, List.of());
    }
}
