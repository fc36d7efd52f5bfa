package org.nmpcgraph.ui.canvas.painting;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.TextDirection;
import org.nmpcgraph.picture.Typeface;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.ui.canvas.Viewport;

/** Draws the notation on a JavaFX canvas. */
public final class CanvasSurface implements DrawingSurface {
    private static final int MOST_REMEMBERED_WIDTHS = 20_000;

    private final GraphicsContext graphics;
    private final BooleanSupplier dark;
    private final Map<Lettering, Font> fonts = new HashMap<>();
    private final Map<String, Double> underlineWidths = new HashMap<>();
    private final double[] points = new double[6];

    CanvasSurface(GraphicsContext graphics, BooleanSupplier dark) {
        this.graphics = graphics;
        this.dark = dark;
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setTextAlign(TextAlignment.CENTER);
    }

    /** From now on, coordinates are the graph's. */
    void lookThrough(Viewport viewport) {
        graphics.setTransform(
                viewport.zoom(),
                0,
                0,
                viewport.zoom(),
                viewport.origin().x(),
                viewport.origin().y());
    }

    Color colourOf(Ink ink) {
        int rgb = ink.rgb(dark.getAsBoolean());
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    @Override
    public void opacity(double opacity) {
        graphics.setGlobalAlpha(opacity);
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        graphics.setFill(colourOf(ink));
        trace(shape);
        graphics.fill();
    }

    @Override
    public void stroke(Shape shape, Ink ink, double width, boolean dashed) {
        graphics.setStroke(colourOf(ink));
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashed ? new double[] {DASH} : new double[0]);
        trace(shape);
        graphics.stroke();
    }

    @Override
    public void text(String text, Position anchor, Lettering lettering, Ink ink) {
        Font font = fonts.computeIfAbsent(lettering, CanvasSurface::fontFor);
        graphics.setFont(font);
        graphics.setFill(colourOf(ink));
        graphics.fillText(TextDirection.leftToRight(text), anchor.x(), anchor.y());
        if (lettering.underlined()) {
            double width = widthOf(text, font);
            graphics.fillRect(anchor.x() - width / 2, anchor.y() + 2, width, 1);
        }
    }

    private static Font fontFor(Lettering lettering) {
        return Font.font(Typeface.FAMILY, lettering.bold() ? FontWeight.BOLD : FontWeight.NORMAL, lettering.size());
    }

    private double widthOf(String text, Font font) {
        if (underlineWidths.size() > MOST_REMEMBERED_WIDTHS) {
            underlineWidths.clear();
        }
        return underlineWidths.computeIfAbsent(font.getSize() + text, unmeasured -> {
            Text node = new Text(text);
            node.setFont(font);
            return node.getLayoutBounds().getWidth();
        });
    }

    private void trace(Shape shape) {
        graphics.beginPath();
        for (PathIterator pieces = shape.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            switch (pieces.currentSegment(points)) {
                case PathIterator.SEG_MOVETO -> graphics.moveTo(points[0], points[1]);
                case PathIterator.SEG_LINETO -> graphics.lineTo(points[0], points[1]);
                case PathIterator.SEG_QUADTO -> graphics.quadraticCurveTo(points[0], points[1], points[2], points[3]);
                case PathIterator.SEG_CUBICTO ->
                    graphics.bezierCurveTo(points[0], points[1], points[2], points[3], points[4], points[5]);
                default -> graphics.closePath();
            }
        }
    }
}
