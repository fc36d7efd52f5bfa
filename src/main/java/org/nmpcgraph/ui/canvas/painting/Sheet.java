package org.nmpcgraph.ui.canvas.painting;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.ui.canvas.Viewport;

/**
 * The pixels: dotted paper with the diagram on it, and a clear film above for what follows the pointer. The paper is
 * painted again only when something on it has changed, so a drag costs the same in a graph of any size.
 */
public final class Sheet extends Group {
    private static final double DOT_SPACING = 20;
    private static final double LEAST_DOT_PIXELS = 16;

    private final Canvas paper = new Canvas();
    private final Canvas film = new Canvas();
    private final BooleanSupplier dark;
    private final CanvasSurface onPaper;
    private final CanvasSurface onFilm;
    private List<Object> painted = List.of();

    public Sheet(BooleanSupplier dark) {
        this.dark = dark;
        onPaper = new CanvasSurface(paper.getGraphicsContext2D(), dark);
        onFilm = new CanvasSurface(film.getGraphicsContext2D(), dark);
        film.setMouseTransparent(true);
        getChildren().addAll(paper, film);
    }

    /** Paints only if the view, the theme or the subject, which is all that the content depends on, has changed. */
    public void paintPaper(Viewport viewport, List<Object> subject, Consumer<DrawingSurface> content) {
        List<Object> wanted = List.of(viewport, dark.getAsBoolean(), subject);
        if (wanted.equals(painted)) {
            return;
        }
        painted = wanted;
        GraphicsContext graphics = cleared(paper, viewport);
        graphics.setFill(onPaper.colourOf(Ink.PAPER));
        graphics.fillRect(0, 0, viewport.width(), viewport.height());
        paintDots(graphics, viewport);
        onPaper.lookThrough(viewport);
        content.accept(onPaper);
    }

    public void paintFilm(Viewport viewport, Consumer<DrawingSurface> content) {
        cleared(film, viewport);
        onFilm.lookThrough(viewport);
        content.accept(onFilm);
    }

    private static GraphicsContext cleared(Canvas canvas, Viewport viewport) {
        canvas.setWidth(viewport.width());
        canvas.setHeight(viewport.height());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.setGlobalAlpha(1);
        graphics.clearRect(0, 0, viewport.width(), viewport.height());
        return graphics;
    }

    private void paintDots(GraphicsContext graphics, Viewport viewport) {
        double spacing = DOT_SPACING * viewport.zoom();
        while (spacing < LEAST_DOT_PIXELS) {
            spacing *= 2;
        }
        graphics.setFill(onPaper.colourOf(Ink.GRID));
        for (double x = viewport.origin().x() % spacing; x < viewport.width(); x += spacing) {
            for (double y = viewport.origin().y() % spacing; y < viewport.height(); y += spacing) {
                graphics.fillRect(Math.floor(x), Math.floor(y), 1.5, 1.5);
            }
        }
    }
}
