package org.nmpcgraph.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.series.Clock;

/**
 * A graph with its learned functions: all that a forecast needs but the data. Rates are for each unit of the clock.
 *
 * @param substeps the simulation's steps for each usual row
 * @param history tells the record that was calibrated on from any other
 * @param members unlike fits, the weightiest first. The first is the one that is shown, and sets the latent units.
 * @param reach how many spreads from the members' median a member can pull the forecast; infinite for a plain mean
 * @param locksteps how drivers moved together in the history
 * @param uncertainty by parameter id, for each output that had measurements
 * @param coverage by link id and for each input, evenly spaced quantiles of what the first member's function was given
 */
public record Model(
        Graph graph,
        Clock clock,
        Scaling scaling,
        int substeps,
        Landmarks history,
        List<Member> members,
        double reach,
        List<Lockstep> locksteps,
        Map<String, Uncertainty> uncertainty,
        Map<String, List<double[]>> coverage) {

    public Model {
        members = List.copyOf(members);
        locksteps = List.copyOf(locksteps);
        uncertainty = Collections.unmodifiableMap(new LinkedHashMap<>(uncertainty));
        coverage = Collections.unmodifiableMap(new LinkedHashMap<>(coverage));
    }

    public Member lead() {
        return members.get(0);
    }

    /** Whether a state variable has data, and so a unit of its own. */
    public boolean isMeasured(Structure structure, String variable) {
        return structure.namesOf(variable).stream()
                .anyMatch(name -> name.isDriver() || uncertainty.containsKey(name.id()));
    }

    /** Pools what some of the members make of a state variable, in the unit that the user sees. */
    public Pool poolFor(Structure structure, String variable, List<Member> some) {
        Scale scale = isMeasured(structure, variable) ? scaling.of(variable) : lead().usual(variable);
        return new Pool(some.stream().mapToDouble(Member::weight).toArray(), reach * scale.spread());
    }

    public Network compile() {
        return Network.compile(new Structure(graph), scaling);
    }

    /** Where the data lay on one input of a link: ascending quantiles from the least value to the greatest. */
    public double[] coverageOf(String linkId, int input) {
        return Objects.requireNonNull(coverage.get(linkId), linkId).get(input);
    }
}
