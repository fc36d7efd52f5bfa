package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;

/**
 * One forecast of rows of the history, in the user's units.
 *
 * @param values for each output and row after the origin; NaN once the run has failed
 */
public record Hindcast(Fold.Span span, double[][] values) {
    /** A run that fails is as wrong as this, in standard deviations, and no error counts for more. */
    public static final double WORST_ERROR = 10;

    /** Forecasts with one fit, just as a user's forecast would be made. The problem has all of its measurements. */
    public static List<Hindcast> allOf(FitProblem problem, Fit fit, List<Fold.Span> spans) {
        ExtendedKalmanFilter filter = FilteredRun.filterFor(problem, fit);
        Simulator knowing = problem.simulator(fit.substeps());
        List<Gauge> gauges = problem.gauges(fit.weights());
        List<MonotoneFunction> functions = fit.constants().functions();
        double[] doubts = filter.firstDoubts();
        Simulator.Outcome outcome = filter.start(functions, 0, fit.constants().initialState(), doubts);
        List<Hindcast> hindcasts = new ArrayList<>();
        for (Fold.Span span : spans) {
            int first = problem.timeline().startOfRecord(span.origin());
            if (filter.row() < first) {
                outcome = filter.start(functions, first, fit.constants().initialState(), doubts);
            }
            while (outcome != Simulator.Outcome.DIVERGED && filter.row() < span.origin()) {
                outcome = filter.advance();
            }
            double[][] values = Vectors.table(gauges.size(), output -> Column.blank(span.end() - span.origin() - 1));
            if (outcome != Simulator.Outcome.DIVERGED) {
                Simulator simulator = span.guessed().isEmpty()
                        ? knowing
                        : span.seenIn(problem).simulator(fit.substeps());
                filter.estimate().runOn(simulator, functions, (step, disturbances) -> {
                    int row = simulator.row();
                    for (int output = 0; step == Simulator.Outcome.SOLVED && output < values.length; output++) {
                        Gauge gauge = gauges.get(output);
                        values[output][row - span.origin() - 1] =
                                gauge.expectedAt(row, simulator.value(gauge.node()), disturbances.onReading(output));
                    }
                    return step == Simulator.Outcome.SOLVED && row + 1 < span.end();
                });
            }
            Arrays.setAll(values, output -> problem.valuesOf(output, values[output]));
            hindcasts.add(new Hindcast(span, values));
        }
        return hindcasts;
    }

    public int origin() {
        return span.origin();
    }

    /** In standard deviations, one for each row after the origin; NaN where nothing was measured. */
    public double[] errorsIn(History history, int output) {
        return errorsOf(span.rows().of(history.measured(output)), values[output], history.spreadOf(output));
    }

    /** In standard deviations; NaN where nothing was measured. */
    public static double[] errorsOf(double[] measured, double[] values, double spread) {
        Range counted = new Range(-WORST_ERROR, WORST_ERROR);
        return Vectors.of(
                measured.length,
                row -> Double.isNaN(values[row]) && !Double.isNaN(measured[row])
                        ? WORST_ERROR
                        : counted.clamp((measured[row] - values[row]) / spread));
    }
}
