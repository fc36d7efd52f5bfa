package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.simulation.Simulator;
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
        double[] doubts = FilteredRun.firstDoubts(problem, fit);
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
            double[][] values = new double[gauges.size()][];
            Arrays.setAll(values, output -> Column.blank(span.end() - span.origin() - 1));
            if (outcome != Simulator.Outcome.DIVERGED) {
                Simulator simulator = span.guessed().isEmpty()
                        ? knowing
                        : span.seenIn(problem).simulator(fit.substeps());
                filter.estimate().runOn(simulator, functions, (step, disturbances) -> {
                    int row = simulator.row();
                    for (int output = 0; step == Simulator.Outcome.SOLVED && output < values.length; output++) {
                        Gauge gauge = gauges.get(output);
                        double score =
                                gauge.expectedAt(row, simulator.value(gauge.node()), disturbances.onReading(output));
                        values[output][row - span.origin() - 1] = score;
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
        double[] errors = new double[values[output].length];
        Arrays.setAll(
                errors,
                ahead -> errorOf(
                        history.measured(output)[origin() + 1 + ahead],
                        values[output][ahead],
                        history.spreadOf(output)));
        return errors;
    }

    /** In standard deviations; NaN if nothing was measured. */
    public static double errorOf(double measured, double value, double spread) {
        return Double.isNaN(value) && !Double.isNaN(measured)
                ? WORST_ERROR
                : Math.max(-WORST_ERROR, Math.min(WORST_ERROR, (measured - value) / spread));
    }
}
