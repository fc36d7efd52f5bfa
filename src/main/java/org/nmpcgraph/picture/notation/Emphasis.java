package org.nmpcgraph.picture.notation;

import java.util.Set;
import org.nmpcgraph.graph.Link;

/**
 * What stands out in the picture.
 *
 * @param spotlight whether everything else fades
 */
public record Emphasis(Set<String> components, Set<Link> links, boolean spotlight) {
    public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), false);

    double opacity(boolean emphasised) {
        return spotlight && !emphasised ? 0.3 : 1;
    }
}
