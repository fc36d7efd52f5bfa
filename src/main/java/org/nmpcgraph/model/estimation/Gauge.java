package org.nmpcgraph.model.estimation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.model.simulation.Network;

/**
 * One output's measurements, in standard scores.
 *
 * @param values one a row, NaN where there is none
 */
public record Gauge(String id, int node, double[] values, List<Shift> shifts) {
    /** The indices of the gauges, each after those that it reads at the same instant, unless they read each other. */
    public static int[] causalOrder(Network network, List<Gauge> gauges) {
        return IntStream.range(0, gauges.size())
                .boxed()
                .sorted(Comparator.comparing((Integer gauge) -> network.stockAt(gauges.get(gauge).node) < 0)
                        .thenComparing(gauge -> gauges.get(gauge).node))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** For a filter that begins where a fit did: a measured stock yields to its first reading, and all else is known. */
    public static double[] doubtsOnMeasuredStocks(Network network, List<Gauge> gauges) {
        double[] doubts = new double[network.stateCount()];
        gauges.stream()
                .mapToInt(gauge -> network.stockAt(gauge.node))
                .filter(state -> state >= 0)
                .forEach(state -> doubts[state] = 1);
        return doubts;
    }

    /** The size of the shift at a row, or 0. */
    double shiftAt(int row) {
        for (int index = 0; index < shifts.size(); index++) {
            if (shifts.get(index).row() == row) {
                return shifts.get(index).size();
            }
        }
        return 0;
    }
}
