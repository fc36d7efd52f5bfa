package org.nmpcgraph.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.law.Law;

/** One of the paper's six building blocks. Links are stored at their target, as the ids that it reads. */
public sealed interface Component permits Parameter, Coupling, Operator {
    String id();

    /** The centre on the canvas, or null until the graph is laid out. */
    @Nullable
    Position position();

    /** The user's free text; empty for none. */
    String note();

    /** The ids of the components that feed this one, in input order. */
    List<String> sources();

    /** A coupling's or modulator's formula, or null if its function is learned freely. */
    default @Nullable Law law() {
        return null;
    }

    Component withPosition(@Nullable Position newPosition);

    Component withNote(String newNote);
}
