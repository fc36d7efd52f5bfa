package org.nmpcgraph.files.diagram;

import java.util.Map;
import java.util.Set;
import org.nmpcgraph.graph.Sign;

/**
 * What the user says about a diagram.
 *
 * @param directions overrule whatever the diagram gives or suggests
 * @param gradual some of the {@link DiagramImport#slowLinks}
 */
public record Answers(Map<Influence, Sign> directions, Set<Influence> gradual) {
    public static final Answers NONE = new Answers(Map.of(), Set.of());

    public Answers {
        directions = Map.copyOf(directions);
        gradual = Set.copyOf(gradual);
    }
}
