package org.nmpcgraph.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Clock;

/**
 * A graph with its learned functions: all that a forecast needs but the data. Rates are for each unit of the clock.
 *
 * @param startTime of the history's first row, on the clock
 * @param scaling with every output as it was measured
 * @param substeps the simulation's steps for each usual row
 * @param members unlike fits. The first is the weightiest with a graph: it is shown, and sets the latent units.
 * @param reach how many spreads from the members' median a member can pull the forecast; infinite for a plain mean
 * @param draws around the first member
 * @param uncertainty by parameter id, for each output that had measurements
 * @param counts the ids of the outputs that are kept from going below zero, though they have no range
 * @param coverage by link id and for each input, evenly spaced quantiles of what the first member's function was given
 * @param sharedError among several records, the correlation between the errors of two at one time
 */
public record Model(
        Graph graph,
        Clock clock,
        double startTime,
        Scaling scaling,
        int substeps,
        List<Member> members,
        double reach,
        Draws draws,
        Map<String, Uncertainty> uncertainty,
        Set<String> counts,
        Map<String, List<double[]>> coverage,
        double sharedError) {

    public Model {
        members = List.copyOf(members);

        counts = Collections.unmodifiableSet(new LinkedHashSet<>(counts));
        uncertainty = Collections.unmodifiableMap(new LinkedHashMap<>(uncertainty));
        coverage = Collections.unmodifiableMap(new LinkedHashMap<>(coverage));
    }

    public Member lead() {
        return members.get(0);
    }

    /** The outputs that had measurements. */
    public List<Parameter> measuredOutputs() {
        return graph.outputs().stream()
                .filter(output -> uncertainty.containsKey(output.id()))
                .toList();
    }

    /** Whether a state variable has data, and so a unit of its own. */
    public boolean isMeasured(Structure structure, String variable) {
        return structure.namesOf(variable).stream()
                .anyMatch(name -> name.isDriver() || uncertainty.containsKey(name.id()));
    }

    /** Pools what some of the members make of a state variable, in the unit that the user sees. */
    public Pool poolFor(Structure structure, String variable, List<Member> some) {

        return new Pool(
                some.stream().mapToDouble(Member::weight).toArray(),
                reach * usual(structure, variable).spread());
    }

    /** The values that a forecast of a parameter may take. */
    public Range rangeOf(Structure structure, String parameterId) {
        return counts.contains(parameterId) ? new Range(0, Double.POSITIVE_INFINITY) : structure.rangeOf(parameterId);
    }

    /** The mean and spread of a state variable over the history, in the unit that the user sees. */
    public Scale usual(Structure structure, String variable) {
        return isMeasured(structure, variable) ? scaling.of(variable) : lead().usual(variable);
    }

    /** Where the data lay on one input of a link: ascending quantiles from the least value to the greatest. */
    public double[] coverageOf(String linkId, int input) {
        return Objects.requireNonNull(coverage.get(linkId), linkId).get(input);
    }
}
