package org.nmpcgraph.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.series.Clock;

/**
 * A graph with its learned functions: all that a forecast needs but the data. Rates are for each unit of the clock.
 *
 * @param substeps the simulation's steps for each usual row
 * @param startTime the first row of the history, on the clock
 * @param members equally good fits, the best first. The first is the one that is shown, and sets the latent units.
 * @param uncertainty by parameter id, for each output that had measurements
 * @param coverage by link id and for each input, evenly spaced quantiles of what the first member's function was given
 */
public record Model(
        Graph graph,
        Clock clock,
        Scaling scaling,
        int substeps,
        double startTime,
        List<Member> members,
        Map<String, Uncertainty> uncertainty,
        Map<String, List<double[]>> coverage) {

    public Model {
        members = List.copyOf(members);
        uncertainty = Collections.unmodifiableMap(new LinkedHashMap<>(uncertainty));
        coverage = Collections.unmodifiableMap(new LinkedHashMap<>(coverage));
    }

    public Member lead() {
        return members.get(0);
    }

    public Network compile() {
        return Network.compile(new Structure(graph), scaling);
    }

    /** Where the data lay on one input of a link: ascending quantiles from the least value to the greatest. */
    public double[] coverageOf(String linkId, int input) {
        return Objects.requireNonNull(coverage.get(linkId), linkId).get(input);
    }
}
