package org.nmpcgraph.model.structure;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.law.Law;

/**
 * A coupling or modulator: a component whose function calibration learns.
 *
 * @param inputs the state variables it reads, each by the id of its origin
 * @param directions whether the function rises or falls with each input
 */
public record LearnedLink(
        String id, ComponentType type, List<String> inputs, List<Sign> directions, Optional<Law> law) {
    /** The names of the constants that its formula leaves open. */
    public List<String> learnedConstants() {
        return law.map(Law::learned).orElse(List.of());
    }
}
