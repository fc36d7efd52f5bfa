package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.StateFilter;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;

/**
 * What a method is asked to fit, in standard scores. The arrays are never written to.
 *
 * @param outputs the measured parameters that have an input and some values
 * @param measured for each output a value a row, NaN where there is none
 */
public record FitProblem(Network network, Timeline timeline, List<Parameter> outputs, double[][] measured) {

    /** An error of this share of the spread leaves a quarter of the variance unexplained. */
    private static final double POOR_ERROR = 0.5;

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
        return new FitProblem(network, timeline, outputs, newMeasured);
    }

    /** The same problem with a stretch of measurements held back. */
    public FitProblem without(Stretch stretch) {
        double[][] rest = Arrays.stream(measured).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(rest).forEach(values -> Arrays.fill(values, stretch.from(), stretch.to(), Double.NaN));
        return withMeasured(rest);
    }

    /** The outputs as the state filter takes them, given the noise of each. */
    public List<StateFilter.Gauge> gauges(List<Noise> noise) {
        int[] nodes = outputNodes();
        return IntStream.range(0, nodes.length)
                .mapToObj(output -> new StateFilter.Gauge(nodes[output], measured[output], noise.get(output)))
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
        return rows.length <= count ? this : without(new Stretch(rows[count], timeline.rows()));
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

    /** Whether a run gets through, and stays near the measurements. */
    public boolean isFollowedBy(Trajectory run) {
        return run.isComplete()
                && Arrays.stream(residuals(run))
                                .mapToDouble(Errors::trimmedRootMeanSquare)
                                .average()
                                .orElse(0)
                        < POOR_ERROR;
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
