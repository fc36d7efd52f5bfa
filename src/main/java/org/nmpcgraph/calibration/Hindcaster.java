package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.StateEstimate;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.Column;

/** Forecasts parts of the history with one fit, just as a user's forecast would be made. */
record Hindcaster(FitProblem problem, int substeps, Workers workers) {

    /** A forecast from a row, for the rows after it up to but not including the end. */
    record Span(int origin, int end, boolean isLong) {}

    /**
     * What one fit made of the spans.
     *
     * @param values for each span, output and row after the origin; NaN once the run has failed
     * @param filtered what the filter expected at each row, as far as it got
     */
    record Result(List<double[][]> values, Trajectory filtered) {}

    /** Filters up to the given row. The spans are in the order of their origins, which they may share. */
    Result run(Candidate fit, List<Span> spans, int lastRow) {
        Constants constants = fit.constants();
        ExtendedKalmanFilter filter = FilteredRun.filterFor(problem, substeps, fit.noise());
        Simulator simulator = problem.simulator(substeps);
        Trajectory filtered =
                new Trajectory(problem.network().nodeCount(), problem.timeline().rows());
        List<double[][]> values = new ArrayList<>();

        double[] doubts = Gauge.doubtsOnMeasuredStocks(problem.network(), problem.gauges());
        Simulator.Outcome outcome = filter.start(constants.functions(), 0, constants.initialState(), doubts);
        while (outcome != Simulator.Outcome.DIVERGED) {
            filter.recordInto(filtered);

            while (values.size() < spans.size() && spans.get(values.size()).origin() == filter.row()) {
                workers.checkCancelled();
                values.add(forecast(simulator, constants, filter.estimate(), spans.get(values.size())));
            }
            if (filter.row() == lastRow) {
                return new Result(values, filtered);
            }
            outcome = filter.advance();
        }
        spans.stream().skip(values.size()).map(this::blank).forEach(values::add);
        return new Result(values, filtered);
    }

    private double[][] forecast(Simulator simulator, Constants constants, StateEstimate start, Span span) {
        int[] nodes = problem.outputNodes();
        double[][] values = blank(span);
        start.runOn(simulator, problem.timeline(), constants.functions(), (outcome, disturbances) -> {
            for (int output = 0; outcome == Simulator.Outcome.SOLVED && output < nodes.length; output++) {
                values[output][simulator.row() - span.origin() - 1] = simulator.value(nodes[output]);
            }
            return outcome == Simulator.Outcome.SOLVED && simulator.row() + 1 < span.end();
        });
        return values;
    }

    private double[][] blank(Span span) {
        return Stream.generate(() -> Column.blank(span.end() - span.origin() - 1))
                .limit(problem.outputs().size())
                .toArray(double[][]::new);
    }
}
