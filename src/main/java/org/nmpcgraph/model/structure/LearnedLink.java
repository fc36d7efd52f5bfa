package org.nmpcgraph.model.structure;

import java.util.List;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Sign;

/**
 * A coupling or modulator: a component whose function calibration learns.
 *
 * @param inputs the state variables it reads, each by the id of its origin
 * @param directions whether the function rises or falls with each input
 */
public record LearnedLink(String id, ComponentType type, List<String> inputs, List<Sign> directions) {}
