package org.nmpcgraph.ui.canvas;

import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.picture.notation.Painter;
import org.nmpcgraph.picture.notation.Surface;
import org.nmpcgraph.ui.common.Theme;

/** A still picture of a graph, scaled to fit but no larger than life. */
public final class GraphThumbnail extends Canvas {
    private static final double MARGIN = 16;

    /** A graph without positions is laid out on the spot, so the caller gives it positions if that must not wait. */
    public GraphThumbnail(Graph graph, double width, double height, ObservableValue<Theme> theme) {
        super(width, height);
        Diagram diagram = new Diagram(AutoLayout.complete(graph));
        Viewport viewport = Viewport.INITIAL.resized(width, height).fitted(diagram.bounds(MARGIN));
        GraphicsContext graphics = getGraphicsContext2D();
        Surface surface = new CanvasSurface(graphics, () -> theme.getValue().isDark());
        // Off screen it lets go of the theme, which outlives it.
        theme.when(sceneProperty().isNotNull()).subscribe(current -> {
            graphics.setTransform(1, 0, 0, 1, 0, 0);
            graphics.clearRect(0, 0, width, height);
            graphics.setTransform(
                    viewport.zoom(),
                    0,
                    0,
                    viewport.zoom(),
                    viewport.origin().x(),
                    viewport.origin().y());
            new Painter(surface, Annotations.NONE, Emphasis.NONE, viewport.zoom())
                    .paint(diagram, viewport.visibleArea());
        });
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Graph " + graph.name());
    }
}
