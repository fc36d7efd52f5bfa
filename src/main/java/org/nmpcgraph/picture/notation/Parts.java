package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Some of a diagram's figures and lines. Two are equal if they hold the very same ones. */
public record Parts(List<Figure> figures, List<Route> routes, List<Arc> arcs) {

    /** Those that a preview has taken over as they were, given the parts of the diagram that it was made from. */
    public Parts sharedWith(Parts other) {
        return new Parts(
                sifted(figures, other.figures, true),
                sifted(routes, other.routes, true),
                sifted(arcs, other.arcs, true));
    }

    public Parts without(Parts other) {
        return new Parts(
                sifted(figures, other.figures, false),
                sifted(routes, other.routes, false),
                sifted(arcs, other.arcs, false));
    }

    Parts touching(Rectangle2D area) {
        return new Parts(
                figures.stream().filter(figure -> figure.touches(area)).toList(),
                routes.stream().filter(route -> route.crosses(area)).toList(),
                arcs.stream().filter(arc -> arc.crosses(area)).toList());
    }

    private static <T> List<T> sifted(List<T> parts, List<T> others, boolean keepShared) {
        Set<T> known = new HashSet<>(others);
        return parts.stream().filter(part -> known.contains(part) == keepShared).toList();
    }
}
