package org.nmpcgraph.calibration.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.structure.LearnedLink;

/** One input of one link, by their indices. */
public record LinkInput(int link, int input) {
    public static List<LinkInput> allOf(List<LearnedLink> links) {
        return IntStream.range(0, links.size())
                .boxed()
                .flatMap(link -> IntStream.range(0, links.get(link).inputs().size())
                        .mapToObj(input -> new LinkInput(link, input)))
                .toList();
    }

    public Sign directionIn(Constants constants) {
        return constants.functions().get(link).axes().get(input).direction();
    }

    /** The constants with this input fixed at one value. */
    public Constants flattenedIn(Constants constants, double value) {
        return constants.withFunction(link, constants.functions().get(link).heldAt(input, value));
    }

    /**
     * The constants with this arrow turned round, and its function mirrored to suit it. The simulator takes a
     * function's direction from the function alone, so the network serves as it is.
     */
    public Constants turnedIn(Constants constants) {
        return constants.withFunction(link, constants.functions().get(link).turnedAlong(input));
    }
}
