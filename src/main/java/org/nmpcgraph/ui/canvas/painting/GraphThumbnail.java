package org.nmpcgraph.ui.canvas.painting;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.picture.notation.Painter;
import org.nmpcgraph.ui.canvas.Viewport;
import org.nmpcgraph.ui.common.Theme;

/** A still picture of a graph, scaled to fit but no larger than life. */
public final class GraphThumbnail extends StillPicture {
    private static final double MARGIN = 16;

    /** A graph without positions is laid out on the spot, so the caller gives it positions if that must not wait. */
    public GraphThumbnail(Graph graph, GraphView view, double width, double height, ObservableValue<Theme> theme) {
        this(Diagram.of(placed(graph), view), width, height, theme);
    }

    public GraphThumbnail(Diagram diagram, double width, double height, ObservableValue<Theme> theme) {
        super(width, height, theme, fitted(diagram, width, height));
        setAccessibleText("Graph " + diagram.graph().name());
    }

    /** Merely loading the layout library would hold up the start screen. */
    private static Graph placed(Graph graph) {
        return graph.components().stream().allMatch(component -> component.position() != null)
                ? graph
                : AutoLayout.complete(graph);
    }

    private static Consumer<CanvasSurface> fitted(Diagram diagram, double width, double height) {
        Viewport viewport = Viewport.INITIAL.resized(width, height).fitted(diagram.bounds(MARGIN));
        return surface -> {
            surface.lookThrough(viewport);
            new Painter(surface, Annotations.NONE, Emphasis.NONE, viewport.zoom())
                    .paint(diagram, viewport.visibleArea());
        };
    }
}
