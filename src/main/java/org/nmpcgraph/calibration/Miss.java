package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nmpcgraph.model.simulation.Timeline;

/**
 * One forecast value that was checked against its measurement, in standard scores.
 *
 * @param section the latest of all origins before its row. Each forecast that reaches a section covers the same rows.
 * @param first whether it was made from that origin, which is so for one miss a row
 * @param horizon in usual steps
 */
record Miss(int section, boolean first, double horizon, double forecast, double error) {
    static List<Miss> allOf(FitProblem problem, int output, List<ForecastErrors.Attempt> attempts) {
        Timeline timeline = problem.timeline();
        Set<Integer> origins =
                Set.copyOf(attempts.stream().map(ForecastErrors.Attempt::origin).toList());
        List<Miss> misses = new ArrayList<>();
        for (ForecastErrors.Attempt attempt : attempts) {
            int section = attempt.origin();
            int row = attempt.origin();
            for (double error : attempt.errors()[output]) {
                section = origins.contains(row) ? row : section;
                row++;
                if (!Double.isNaN(error)) {
                    double horizon = timeline.time(row) - timeline.time(attempt.origin());
                    misses.add(new Miss(
                            section,
                            section == attempt.origin(),
                            horizon,
                            problem.measured()[output][row] - error,
                            error));
                }
            }
        }
        return misses;
    }

    Miss withError(double newError) {
        return new Miss(section, first, horizon, forecast, newError);
    }
}
