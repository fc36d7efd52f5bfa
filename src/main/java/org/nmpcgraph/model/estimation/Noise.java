package org.nmpcgraph.model.estimation;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.structure.Structure;

/** The ways in which a system strays from what its graph and calendar make of it. */
public enum Noise {
    /** The error of an output's reading, which touches nothing else. */
    MEASUREMENT,
    /** A fresh disturbance in each step. It stays in a stock, and passes on to whatever the output drives. */
    QUICK,
    /** What a fading disturbance gains in a step. It passes on too, and on a stock it is an unmeasured flow. */
    SLOW,
    /** The steps in which the slow disturbance fades to 1/e. */
    MEMORY,
    /** What an output's own level wanders in a step. */
    LEVEL,
    /** What the slope of that level gains in a step. */
    SLOPE,
    /** What a stock gains in a step, besides an output's quick disturbance. A file may give it, and no fit does. */
    PROCESS,
    /** How records differ in where a stock begins. This and the next two are their traits. */
    RECORD_START,
    /** How they differ in what adds to an output for good: on a stock a steady flow, and in percent a scale. */
    RECORD_LEVEL,
    /** How they differ in the logarithm of a factor on what a link gives. */
    RECORD_STRENGTH;

    /** One kind of noise at an output, a stock or a link. */
    public record Source(Noise kind, String id) {}

    public Source at(String id) {
        return new Source(this, id);
    }

    /** The traits that a network has room for; none unless it is for several records. A known start or law holds in all. */
    public static List<Source> traitsOf(Network network, Collection<String> outputIds) {
        Structure structure = network.structure();
        Stream<Source> starts = network.stateIds().stream()
                .filter(id ->
                        structure.stock(id).isPresent() && structure.startOf(id).isEmpty())
                .map(RECORD_START::at);
        Stream<Source> strengths = structure.links().stream()
                .filter(link -> link.law().isEmpty())
                .map(link -> RECORD_STRENGTH.at(link.id()));
        return Stream.of(starts, outputIds.stream().map(RECORD_LEVEL::at), strengths)
                .flatMap(traits -> network.scaling().byRecord() ? traits : Stream.empty())
                .toList();
    }
}
