package org.nmpcgraph.calibration.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Errors;

/** Finds, with no fit, the lags at which a driver's changes show most clearly in the outputs behind a link. */
final class CrossCorrelation {
    private CrossCorrelation() {}

    /** Each with the lag before it, since a stock shows a change only in the row after. */
    static IntStream lagsOf(FitProblem problem, Coupling link, int longest) {
        Network network = problem.network();
        double[] driver = problem.timeline()
                .seriesAt(network, network.nodeOf(link.sources().get(0)))
                .orElseThrow();
        Set<String> reached = Reach.downstream(network.structure().graph(), List.of(link));
        // A valley's two sides cancel in the driver's own changes, but not in those of its distance from the middle.
        List<double[]> causes = List.of(
                Errors.changesOf(driver),
                Errors.changesOf(Arrays.stream(driver).map(Math::abs).toArray()));
        IntStream.Builder lags = IntStream.builder();
        for (int output = 0; output < problem.outputs().size(); output++) {
            if (reached.contains(problem.outputs().get(output).id())) {
                double[] change = Errors.changesOf(problem.measured()[output]);
                for (double[] effect : List.of(change, Errors.changesOf(change))) {
                    causes.forEach(cause -> lags.add(clearest(cause, effect, longest)));
                }
            }
        }
        return lags.build().flatMap(lag -> IntStream.of(Math.max(0, lag - 1), lag));
    }

    private static int clearest(double[] cause, double[] effect, int longest) {
        int clearest = 0;
        double strongest = 0;
        for (int lag = 0; lag <= longest; lag++) {
            double sum = 0;
            for (int row = lag; row < effect.length; row++) {
                double product = cause[row - lag] * effect[row];
                sum += Double.isNaN(product) ? 0 : product;
            }
            if (Math.abs(sum) > strongest) {
                strongest = Math.abs(sum);
                clearest = lag;
            }
        }
        return clearest;
    }
}
