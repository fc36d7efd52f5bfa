package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;

/**
 * What a method is asked to fit, in standard scores: one or more records, row after row, that share all constants. The
 * arrays are never written to.
 *
 * @param outputs the measured parameters that have an input and some values
 * @param measured for each output a value a row, NaN where there is none
 * @param regressors what adds to the outputs besides the graph
 */
public record FitProblem(
        Network network,
        Timeline timeline,
        List<Parameter> outputs,
        double[][] measured,
        List<RegressorGroup> regressors) {
    public List<LearnedLink> links() {
        return network.structure().links();
    }

    public Graph graph() {
        return network.structure().graph();
    }

    public List<Noise.Source> traits() {
        return Noise.traitsOf(network, Ids.of(outputs));
    }

    /** The mean length of a record, in usual steps, and at least 2. */
    public double duration() {
        int last = lastMeasuredRow();
        long begun =
                timeline.records().stream().filter(own -> own.from() <= last).count();
        return Math.max(2, timeline.time(last) / begun);
    }

    /** For each record, its held-back end in at most so many stretches. */
    public List<List<Stretch>> heldBack(int count) {
        return timeline.records().stream()
                .map(record -> Stretch.heldBackOf(measuredRowsOf(record), count))
                .toList();
    }

    /** -1 for an output that has no graph. */
    public int[] outputNodes() {
        return Ids.of(outputs).stream().mapToInt(network::nodeOf).toArray();
    }

    public boolean isLatentStock(int node) {
        return network.stockAt(node) >= 0 && measuredAt(node).isEmpty();
    }

    /**
     * Whether another output reads this node at once, outside a loop. The data cannot then tell an error of reading
     * from a weak effect, so it is taken as measured.
     */
    public boolean isGoBetween(int node) {
        IntPredicate reads = other -> network.readAtOnce(other).contains(node)
                && !network.readAtOnce(node).contains(other);
        return network.stockAt(node) < 0 && Arrays.stream(outputNodes()).anyMatch(reads);
    }

    /** The scores that a link reads from the data on one input, if it does. */
    public Optional<double[]> driverOf(int link, int input) {
        return timeline.seriesAt(network, network.inputOfLink(link, input));
    }

    /** The scores that the data give for a node: a driver's, or an output's with their gaps. */
    public Optional<double[]> measuredAt(int node) {
        int output = Arrays.stream(outputNodes()).boxed().toList().indexOf(node);
        return output >= 0 ? Optional.of(measured[output]) : timeline.seriesAt(network, node);
    }

    /** The same for what is known to have some. */
    public double[] scoresOf(String id) {
        return measuredAt(network.nodeOf(id)).orElseThrow();
    }

    /**
     * Whether every link reads drivers alone, none builds up, and no formula has constants to learn. A fit then has one
     * minimum.
     */
    public boolean isLinear() {
        Predicate<LinkInput> readsData =
                arrow -> driverOf(arrow.link(), arrow.input()).isPresent()
                        || links().get(arrow.link()).type() == ComponentType.DIFFERENTIAL;
        return network.stateCount() == 0
                && !learnsConstants()
                && LinkInput.allOf(links()).stream().allMatch(readsData);
    }

    public boolean learnsConstants() {
        return links().stream().anyMatch(link -> !link.learnedConstants().isEmpty());
    }

    /** An output's values for standard scores, within its range. */
    public double[] valuesOf(int output, double[] scores) {
        String variable = network.structure().originOf(outputs.get(output).id());
        return Vectors.map(
                network.scaling().valuesOf(variable, scores),
                network.structure().rangeOf(variable)::clamp);
    }

    /** The rows that hold a value of any output. */
    public int[] measuredRows() {
        return Vectors.indices(timeline.rows(), this::isMeasured);
    }

    public int[] measuredRowsOf(Stretch stretch) {
        return IntStream.range(stretch.from(), stretch.to())
                .filter(this::isMeasured)
                .toArray();
    }

    /** The last measured row before a stretch. */
    public int originOf(Stretch stretch) {
        return IntStream.iterate(stretch.from() - 1, row -> row - 1)
                .filter(this::isMeasured)
                .findFirst()
                .orElseThrow();
    }

    /** From that row on, so many measured rows evenly spread, from which the stretch can be forecast. Some may coincide. */
    public IntStream originsIn(Stretch stretch, int count) {
        int[] rows = measuredRowsOf(new Stretch(originOf(stretch), stretch.to() - 1));
        return IntStream.range(0, count).map(index -> rows[index * rows.length / count]);
    }

    private boolean isMeasured(int row) {
        for (double[] values : measured) {
            if (!Double.isNaN(values[row])) {
                return true;
            }
        }
        return false;
    }

    public int lastMeasuredRow() {
        int row = timeline.rows() - 1;
        while (row > 0 && !isMeasured(row)) {
            row--;
        }
        return row;
    }

    /** Of all outputs together. */
    public int measurements() {
        return Arrays.stream(measured).mapToInt(Errors::count).sum();
    }

    public FitProblem withRegressors(List<RegressorGroup> groups) {
        return new FitProblem(network, timeline, outputs, measured, groups);
    }

    /** With only some of its regressors. */
    public FitProblem keeping(Predicate<RegressorGroup> isKept) {
        return withRegressors(regressors.stream().filter(isKept).toList());
    }

    /** The same problem with the measurements of some rows left out. */
    public FitProblem without(List<Stretch> stretches) {
        return withMeasured(Vectors.table(measured.length, output -> Stretch.blanked(measured[output], stretches)));
    }

    public FitProblem withMeasured(double[]... newMeasured) {
        return new FitProblem(network, timeline, outputs, newMeasured, regressors);
    }

    /** With only as many of the first measured rows as it takes to compare fits. */
    public FitProblem shortened() {
        int[] rows = measuredRows();
        int count = Thresholds.ENOUGH_ROWS;
        return rows.length <= count ? this : without(List.of(new Stretch(rows[count], timeline.rows())));
    }

    /** The outputs as the state filter takes them, given weights by the keys of some of the regressors. */
    public List<Gauge> gauges(Map<String, double[]> weights) {
        List<Gauge> gauges = new ArrayList<>();
        for (String id : Ids.of(outputs)) {
            double[] sum = new double[timeline.rows()];
            regressors.stream()
                    .filter(group -> group.outputId().equals(id) && weights.containsKey(group.key()))
                    .forEach(group -> Vectors.addMultiple(1, group.effectBy(weights, sum.length), sum));
            gauges.add(Gauge.of(network, id, measured[gauges.size()], sum));
        }
        return gauges;
    }

    /** One that is accurate enough for a search. */
    public Simulator simulator(int substeps) {
        return new Simulator(network, timeline, substeps, Simulator.ROUGH_TOLERANCE);
    }

    public Trajectory freeRun(Constants constants, int substeps) {
        return Trajectory.of(new Simulator(network, timeline, substeps), constants);
    }

    /** For each output, its measurements less a run's values. */
    public double[][] residuals(Trajectory run) {
        int[] nodes = outputNodes();
        return Vectors.table(nodes.length, output -> Errors.between(measured[output], run.of(nodes[output])));
    }

    /** What the paper measures an output's errors against: its range if that has two ends, else that of its values. */
    public double rangeWidth(int output) {
        Range range = gauges(Map.of()).get(output).range();
        double[] seen = Errors.present(measured[output]);
        double declared = range.max() - range.min();
        double width = Double.isFinite(declared) ? declared : StatUtils.max(seen) - StatUtils.min(seen);
        return width > 0 ? width : 1;
    }
}
