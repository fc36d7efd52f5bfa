package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Lockstep;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.spelling.Counts;

/** Where drivers that moved together throughout the history go separate ways in a forecast. */
final class Partings {
    /** A driver may be this many times as far from its partners as it ever was, and a little more, before it counts. */
    private static final double TOLERANCE = 1.5;

    private static final double LEAST_DISTANCE = 0.1;

    /**
     * Either driver may have had all of their joint effect, which is about an output's spread for a spread of their own.
     * The forecast is then off by about this share of it.
     */
    private static final double SHARE_IN_DOUBT = 0.5;

    /** The distances are in standard scores, one a row, and 0 while the drivers are together. */
    private record Parting(Set<String> affected, double[] distances) {}

    private final List<Parting> partings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Partings(Model model, BoundData data, int origin) {
        Graph graph = model.graph();
        for (Lockstep lockstep : model.locksteps()) {
            double[] distances = lockstep.apart(id -> model.scaling().scores(id, data.values(id)));
            double limit = TOLERANCE * lockstep.tolerance() + LEAST_DISTANCE;
            Arrays.setAll(
                    distances,
                    row -> row > origin && Math.abs(distances[row]) > limit
                            ? Math.abs(distances[row]) - lockstep.tolerance()
                            : 0);
            int[] rows = IntStream.range(0, distances.length)
                    .filter(row -> distances[row] > 0)
                    .toArray();
            if (rows.length > 0) {
                partings.add(new Parting(
                        Set.copyOf(Reach.downstream(
                                graph, lockstep.ids().stream().map(graph::get).toList())),
                        distances));
                warnings.add(Labels.list(graph, lockstep.ids()) + " always moved together in the history, and part in "
                        + Counts.of(rows.length, "row") + ", first at "
                        + data.time().label(rows[0])
                        + ". The data cannot tell their effects apart, so the band is wider there.");
            }
        }
    }

    List<String> warnings() {
        return warnings;
    }

    /** What they add to a parameter's variance at a row, in squared spreads. */
    double varianceAt(Parameter parameter, int row) {
        double sum = 0;
        for (Parting parting : partings) {
            sum += parting.affected().contains(parameter.id())
                    ? Math.pow(SHARE_IN_DOUBT * parting.distances()[row], 2)
                    : 0;
        }
        return sum;
    }
}
