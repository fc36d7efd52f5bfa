package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.Shift;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;

/**
 * What a method is asked to fit, in standard scores. The arrays are never written to.
 *
 * @param outputs the measured parameters that have an input and some values
 * @param measured for each output a value a row, NaN where there is none
 * @param shifts for each output, the lasting shifts that are known of it
 */
public record FitProblem(
        Network network, Timeline timeline, List<Parameter> outputs, double[][] measured, List<List<Shift>> shifts) {

    public FitProblem(Network network, Timeline timeline, List<Parameter> outputs, double[][] measured) {
        this(network, timeline, outputs, measured, Collections.nCopies(outputs.size(), List.of()));
    }

    public static FitProblem of(Network network, BoundData data, Clock clock) {
        Structure structure = network.structure();
        List<Parameter> outputs = structure.graph().outputs().stream()
                .filter(output -> Arrays.stream(data.values(output.id())).anyMatch(Double::isFinite))
                .toList();
        double[][] measured = outputs.stream()
                .map(output -> network.scaling().scores(structure.originOf(output.id()), data.values(output.id())))
                .toArray(double[][]::new);
        return new FitProblem(network, Timeline.of(network, data.time().on(clock), data::values), outputs, measured);
    }

    public List<LearnedLink> links() {
        return network.structure().links();
    }

    public int[] outputNodes() {
        return outputs.stream().mapToInt(output -> network.nodeOf(output.id())).toArray();
    }

    /**
     * Whether another output reads this node at once, outside a loop. The data cannot then tell an error of reading from
     * a weak effect, so it is taken as measured.
     */
    public boolean isGoBetween(int node) {
        return Arrays.stream(outputNodes())
                .anyMatch(other -> network.stockAt(node) < 0
                        && network.readsAtOnce(other, node)
                        && !network.readsAtOnce(node, other));
    }

    public Scale scaleOf(int output) {
        return network.scaling()
                .of(network.structure().originOf(outputs.get(output).id()));
    }

    /** The rows that hold a value of any output. */
    public int[] measuredRows() {
        return IntStream.range(0, timeline.rows()).filter(this::isMeasured).toArray();
    }

    public boolean isMeasured(int row) {
        for (double[] values : measured) {
            if (!Double.isNaN(values[row])) {
                return true;
            }
        }
        return false;
    }

    /** How many measurements there are, of all outputs together. */
    public int records() {
        return Arrays.stream(measured).mapToInt(Errors::count).sum();
    }

    public FitProblem withMeasured(double[][] newMeasured) {
        return new FitProblem(network, timeline, outputs, newMeasured, shifts);
    }

    /** The same problem, knowing of the shifts that a free run shows. */
    public FitProblem withShiftsIn(Trajectory run) {
        double[][] residuals = residuals(run);
        return withShifts(IntStream.range(0, measured.length)
                .mapToObj(output -> Shift.in(measured[output], residuals[output]))
                .toList());
    }

    public FitProblem withShifts(List<List<Shift>> newShifts) {
        return new FitProblem(network, timeline, outputs, measured, newShifts);
    }

    public boolean hasShifts() {
        return shifts.stream().anyMatch(own -> !own.isEmpty());
    }

    /** The same problem with the measurements from a row on held back. */
    public FitProblem before(int row) {
        double[][] rest = Arrays.stream(measured).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(rest).forEach(values -> Arrays.fill(values, row, values.length, Double.NaN));
        return withMeasured(rest);
    }

    /** The same problem with one of so many folds left out, each made of three stretches spread over the history. */
    public FitProblem withoutFold(int fold, int folds) {
        int[] rows = measuredRows();
        double[][] rest = Arrays.stream(measured).map(double[]::clone).toArray(double[][]::new);
        // The first measurements stay, since they alone tell the starting state.
        for (int index = 2; index < rows.length; index++) {
            if (3L * folds * index / rows.length % folds == fold) {
                for (double[] values : rest) {
                    values[rows[index]] = Double.NaN;
                }
            }
        }
        return withMeasured(rest);
    }

    /** The outputs as the state filter takes them. */
    public List<Gauge> gauges() {
        int[] nodes = outputNodes();
        return IntStream.range(0, nodes.length)
                .mapToObj(output ->
                        new Gauge(outputs.get(output).id(), nodes[output], measured[output], shifts.get(output)))
                .toList();
    }

    public int lastMeasuredRow() {
        int row = timeline.rows() - 1;
        while (row > 0 && !isMeasured(row)) {
            row--;
        }
        return row;
    }

    /** The same problem with all measurements after so many measured rows left out. */
    public FitProblem firstMeasuredRows(int count) {
        int[] rows = measuredRows();
        return rows.length <= count ? this : before(rows[count]);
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
        Range range = network.rangeOf(network.nodeOf(outputs.get(output).id()));
        double declared = range.max() - range.min();
        DoubleSummaryStatistics seen =
                Arrays.stream(measured[output]).filter(Double::isFinite).summaryStatistics();
        double width = Double.isFinite(declared) ? declared : seen.getMax() - seen.getMin();
        return width > 0 ? width : 1;
    }
}
