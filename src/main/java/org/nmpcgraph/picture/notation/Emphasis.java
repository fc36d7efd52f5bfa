package org.nmpcgraph.picture.notation;

import java.util.Set;
import org.nmpcgraph.graph.Link;

/**
 * What stands out in the picture.
 *
 * @param spotlight whether everything else fades
 * @param ghostly whether what stands out is only proposed, and so is dashed and pale
 */
public record Emphasis(Set<String> components, Set<Link> links, boolean spotlight, boolean ghostly) {
    public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), false);

    public Emphasis(Set<String> components, Set<Link> links, boolean spotlight) {
        this(components, links, spotlight, false);
    }

    static Emphasis ofGhosts(Set<String> components, Set<Link> links) {
        return new Emphasis(components, links, false, true);
    }

    boolean isGhost(boolean emphasised) {
        return ghostly && emphasised;
    }

    double opacity(boolean emphasised) {
        return spotlight && !emphasised ? 0.3 : isGhost(emphasised) ? 0.75 : 1;
    }
}
