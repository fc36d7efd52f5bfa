package org.nmpcgraph.model.estimation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.structure.Structure;

/**
 * One output's measurements, in standard scores.
 *
 * @param node -1 if the output has no graph
 * @param values one a row, NaN where there is none
 * @param patterns what the output's trend and calendar add at each row
 */
public record Gauge(String id, int node, double[] values, double[] patterns, Range range) {
    public static Gauge of(Network network, String id, double[] values, double[] patterns) {
        Structure structure = network.structure();
        return new Gauge(
                id,
                network.nodeOf(id),
                values,
                patterns,
                network.scaling().scoreRangeOf(structure, structure.originOf(id)));
    }

    /** The indices of the gauges, each after those that it reads at the same instant, unless they read each other. */
    public static int[] causalOrder(Network network, List<Gauge> gauges) {
        return IntStream.range(0, gauges.size())
                .boxed()
                .sorted(Comparator.comparing((Integer gauge) -> network.stockAt(gauges.get(gauge).node) < 0)
                        .thenComparing(gauge -> gauges.get(gauge).node))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** What it should read at a row, regardless of its range, given what the graph gives. */
    public double expectedAt(int row, double ofGraph, double ofDisturbances) {
        return ofGraph + patterns[row] + ofDisturbances;
    }

    /** Whether the measurement lies at a limit and the expected value beyond it, so that the two agree. */
    public boolean isHeldAt(int row, double expected) {
        return (expected < range.min() && values[row] <= range.min())
                || (expected > range.max() && values[row] >= range.max());
    }
}
