package org.nmpcgraph.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.statistics.Vectors;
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
 * @param draws the first member again, and then fits that the data leave as likely; none if that was not measured.
 *     They lie around the fit with no smoothing, and their functions need not be monotone.
 * @param uncertainty by parameter id, for each output that had measurements
 * @param counts the ids of the outputs that are kept from going below zero, though they have no range
 * @param coverage by link id and for each input, evenly spaced quantiles of what the first member's function was given
 * @param sharedError among several records, the correlation between the errors of two at one time
 */
public record Model(
        Structure structure,
        Clock clock,
        double startTime,
        Scaling scaling,
        int substeps,
        List<Member> members,
        double reach,
        List<Member> draws,
        Map<String, Uncertainty> uncertainty,
        Set<String> counts,
        Map<String, List<double[]>> coverage,
        double sharedError) {

    /** How many are drawn of anything that the data leave in doubt. */
    public static final int DRAWS = 16;

    /** A draw goes only this share of the way, so that what it changes in a forecast can be scaled up. */
    public static final double NUDGE = 0.001;

    public Model {
        members = List.copyOf(members);
        draws = List.copyOf(draws);

        counts = Collections.unmodifiableSet(new LinkedHashSet<>(counts));
        uncertainty = Collections.unmodifiableMap(new LinkedHashMap<>(uncertainty));
        coverage = Collections.unmodifiableMap(new LinkedHashMap<>(coverage));
    }

    public Graph graph() {
        return structure.graph();
    }

    public Member lead() {
        return members.get(0);
    }

    /** Of all members together. */
    public double weight() {
        return members.stream().mapToDouble(Member::weight).sum();
    }
    /** The outputs that had measurements. */
    public List<Parameter> measuredOutputs() {
        return graph().outputs().stream()
                .filter(output -> uncertainty.containsKey(output.id()))
                .toList();
    }

    /** The id of a parameter if it had measurements, or else of another name of its state variable that had. */
    public Optional<String> measuredNameOf(Parameter parameter) {
        Stream<Parameter> names = Stream.concat(Stream.of(parameter), structure.namesOf(parameter.id()).stream());
        return names.map(Parameter::id).filter(uncertainty::containsKey).findFirst();
    }

    /** Whether a component's state variable has data, and so a unit of its own. */
    public boolean isMeasured(String id) {
        return structure.namesOf(id).stream().anyMatch(name -> name.isDriver() || uncertainty.containsKey(name.id()));
    }

    /** Pools what some of the members make of a parameter, in the unit that the user sees. */
    public Pool poolFor(String id, List<Member> some) {
        return new Pool(Vectors.of(some, Member::weight), reach * usual(id).spread());
    }

    /** The values that a forecast of a parameter may take. */
    public Range rangeOf(String id) {
        return counts.contains(id) ? new Range(0, Double.POSITIVE_INFINITY) : structure.rangeOf(id);
    }

    /** The mean and spread of a component's state variable over the history, in the unit that the user sees. */
    public Scale usual(String id) {
        return isMeasured(id) ? scaling.of(structure.originOf(id)) : lead().usual(structure.originOf(id));
    }

    /** Where the data lay on one input of a link: ascending quantiles from the least value to the greatest. */
    public double[] coverageOf(String linkId, int input) {
        return Objects.requireNonNull(coverage.get(linkId), linkId).get(input);
    }
}
