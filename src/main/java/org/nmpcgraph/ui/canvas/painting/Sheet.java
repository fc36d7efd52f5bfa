package org.nmpcgraph.ui.canvas.painting;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.FontSmoothingType;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.ui.canvas.Viewport;

/** The pixels: dotted paper with the diagram on it. */
public final class Sheet extends Canvas {
    private static final double DOT_SPACING = 20;
    private static final double LEAST_DOT_PIXELS = 16;

    private final CanvasSurface surface;

    public Sheet(BooleanSupplier dark) {
        surface = new CanvasSurface(getGraphicsContext2D(), dark);
        getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
    }

    public void paint(Viewport viewport, Consumer<DrawingSurface> content) {
        GraphicsContext graphics = getGraphicsContext2D();
        setWidth(viewport.width());
        setHeight(viewport.height());
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.setGlobalAlpha(1);
        graphics.setFill(surface.colourOf(Ink.PAPER));
        graphics.fillRect(0, 0, getWidth(), getHeight());
        paintDots(graphics, viewport);
        surface.lookThrough(viewport);
        content.accept(surface);
    }

    private void paintDots(GraphicsContext graphics, Viewport viewport) {
        double spacing = DOT_SPACING * viewport.zoom();
        while (spacing < LEAST_DOT_PIXELS) {
            spacing *= 2;
        }
        graphics.setFill(surface.colourOf(Ink.GRID));
        for (double x = viewport.origin().x() % spacing; x < getWidth(); x += spacing) {
            for (double y = viewport.origin().y() % spacing; y < getHeight(); y += spacing) {
                graphics.fillRect(Math.floor(x), Math.floor(y), 1.5, 1.5);
            }
        }
    }
}
