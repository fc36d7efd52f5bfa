package org.nmpcgraph.calibration.problem;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Structure;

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

    /** The rows of each record. */
    public List<Stretch> records() {
        return IntStream.iterate(0, row -> row < timeline.rows(), timeline::endOfRecord)
                .mapToObj(row -> new Stretch(row, timeline.endOfRecord(row)))
                .toList();
    }

    public List<Noise.Source> traits() {
        return Noise.traitsOf(network, Ids.of(outputs));
    }

    /** The mean length of a record, in usual steps. */
    public double duration() {
        int last = lastMeasuredRow();
        return timeline.time(last)
                / records().stream()
                        .mapToInt(Stretch::from)
                        .filter(from -> from <= last)
                        .count();
    }

    /** For each record, its held-back end in at most so many stretches. */
    public List<List<Stretch>> heldBack(int count) {
        return records().stream()
                .map(record -> Stretch.heldBackOf(measuredRowsOf(record), count))
                .toList();
    }

    /** -1 for an output that has no graph. */
    public int[] outputNodes() {
        return outputs.stream()
                .mapToInt(output -> network.nodeOrNone(output.id()))
                .toArray();
    }

    /**
     * Whether another output reads this node at once, outside a loop. The data cannot then tell an error of reading
     * from a weak effect, so it is taken as measured.
     */
    public boolean isGoBetween(int node) {
        return Arrays.stream(outputNodes())
                .anyMatch(other -> network.stockAt(node) < 0
                        && network.readsAtOnce(other, node)
                        && !network.readsAtOnce(node, other));
    }

    /** The scores that a link reads from the data on one input, if it does. */
    public Optional<double[]> driverOf(int link, int input) {
        return timeline.seriesAt(network, network.inputOfLink(link, input));
    }

    /** Whether every link reads drivers alone, none builds up, and no formula has constants to learn. A fit then has one minimum. */
    public boolean isLinear() {
        return network.stateCount() == 0
                && links().stream()
                        .allMatch(link ->
                                link.law().map(Law::learned).orElse(List.of()).isEmpty())
                && LinkInput.allOf(links()).stream()
                        .allMatch(arrow -> links().get(arrow.link()).type() == ComponentType.DIFFERENTIAL
                                || driverOf(arrow.link(), arrow.input()).isPresent());
    }

    /** An output's values for standard scores, within its range. */
    public double[] valuesOf(int output, double[] scores) {
        String variable = network.structure().originOf(outputs.get(output).id());
        return Arrays.stream(network.scaling().valuesOf(variable, scores))
                .map(network.structure().rangeOf(variable)::clamp)
                .toArray();
    }

    /** The rows that hold a value of any output. */
    public int[] measuredRows() {
        return measuredRowsOf(new Stretch(0, timeline.rows()));
    }

    public int[] measuredRowsOf(Stretch stretch) {
        return IntStream.range(stretch.from(), stretch.to())
                .filter(this::isMeasured)
                .toArray();
    }

    public boolean isMeasured(int row) {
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

    /** The same problem with the measurements of some rows left out. */
    public FitProblem without(List<Stretch> stretches) {
        double[][] rest = Arrays.stream(measured).map(double[]::clone).toArray(double[][]::new);
        for (double[] values : rest) {
            stretches.forEach(stretch -> Arrays.fill(values, stretch.from(), stretch.to(), Double.NaN));
        }
        return withMeasured(rest);
    }

    public FitProblem withMeasured(double[][] newMeasured) {
        return new FitProblem(network, timeline, outputs, newMeasured, regressors);
    }

    /** The same problem with all measurements after so many measured rows left out. */
    public FitProblem firstMeasuredRows(int count) {
        int[] rows = measuredRows();
        return rows.length <= count ? this : without(List.of(new Stretch(rows[count], timeline.rows())));
    }

    /** The outputs as the state filter takes them, given weights by the keys of some of the regressors. */
    public List<Gauge> gauges(Map<String, double[]> weights) {
        return IntStream.range(0, outputs.size())
                .mapToObj(output -> Gauge.of(
                        network, outputs.get(output).id(), measured[output], addedTo(outputs.get(output), weights)))
                .toList();
    }

    private double[] addedTo(Parameter output, Map<String, double[]> weights) {
        double[] sum = new double[timeline.rows()];
        for (RegressorGroup group : regressors) {
            double[] own = weights.get(group.key());
            boolean applies = own != null
                    && own.length == group.columns().size()
                    && group.outputId().equals(output.id());
            for (int row = 0; own != null && applies && row < sum.length; row++) {
                sum[row] += group.columns().valueAt(row, own, 0);
            }
        }
        return sum;
    }

    /** One that is accurate enough for a search, and watches the outputs alone. */
    public Simulator simulator(int substeps) {
        Simulator simulator = new Simulator(network, timeline, substeps, Simulator.ROUGH_TOLERANCE);
        simulator.watch(outputNodes());
        return simulator;
    }

    public Trajectory freeRun(Constants constants, int substeps) {
        return Trajectory.of(network, timeline, substeps, constants);
    }

    /** For each output, its measurements less a run's values. */
    public double[][] residuals(Trajectory run) {
        int[] nodes = outputNodes();
        return IntStream.range(0, nodes.length)
                .mapToObj(output -> Errors.between(measured[output], run.of(nodes[output])))
                .toArray(double[][]::new);
    }

    /** What the paper measures an output's errors against: its range if that has two ends, else that of its values. */
    public double rangeWidth(int output) {
        Structure structure = network.structure();
        Range range = network.scaling()
                .scoreRangeOf(structure, structure.originOf(outputs.get(output).id()));
        double declared = range.max() - range.min();
        DoubleSummaryStatistics seen =
                Arrays.stream(Errors.present(measured[output])).summaryStatistics();
        double width = Double.isFinite(declared) ? declared : seen.getMax() - seen.getMin();
        return width > 0 ? width : 1;
    }
}
