package org.nmpcgraph.model.estimation;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.model.simulation.Network;

/**
 * A way in which one record differs from the others. It is drawn towards nothing, and the record's own rows reveal it.
 *
 * @param id of the stock, output or link
 */
public record Trait(Kind kind, String id) {
    /** What differs. */
    public enum Kind {
        /** Where a stock begins. */
        START,
        /** What adds to an output for good; on a stock, a steady flow. In percent, it is the record's scale. */
        LEVEL,
        /** The logarithm of a factor on what a link gives. */
        STRENGTH
    }

    /** All that a network has room for; none unless it is for several records. A known start or law holds in all. */
    public static List<Trait> allOf(Network network, Collection<String> outputIds) {
        if (!network.scaling().byRecord()) {
            return List.of();
        }
        return Stream.of(
                        IntStream.range(0, network.stateCount())
                                .filter(state -> network.stockAt(network.nodeOfState(state)) == state
                                        && network
                                                .structure()
                                                .namesOf(network.stateIds().get(state))
                                                .stream()
                                                .allMatch(name -> name.start() == null))
                                .mapToObj(state ->
                                        new Trait(Kind.START, network.stateIds().get(state))),
                        outputIds.stream().map(id -> new Trait(Kind.LEVEL, id)),
                        network.structure().links().stream()
                                .filter(link -> network.structure()
                                                .graph()
                                                .get(link.id())
                                                .law()
                                        == null)
                                .map(link -> new Trait(Kind.STRENGTH, link.id())))
                .flatMap(traits -> traits)
                .toList();
    }
}
