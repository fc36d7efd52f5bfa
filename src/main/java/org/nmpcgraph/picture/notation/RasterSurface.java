package org.nmpcgraph.picture.notation;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.Typeface;

/** Draws on an image through Java 2D. */
final class RasterSurface implements DrawingSurface {
    private final Graphics2D graphics;

    RasterSurface(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    @Override
    public void opacity(double opacity) {
        graphics.setComposite(AlphaComposite.SrcOver.derive((float) opacity));
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        graphics.setColor(new Color(ink.rgb(false)));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, Ink ink, double width, boolean dashed) {
        float[] dashes = dashed ? new float[] {DASH} : null;
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.setColor(new Color(ink.rgb(false)));
        graphics.draw(shape);
    }

    @Override
    public void text(String text, Position anchor, Lettering lettering, Ink ink) {
        Font font = Typeface.forText(text, lettering.bold() ? Font.BOLD : Font.PLAIN, lettering.size());
        double width =
                font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
        graphics.setFont(font);
        graphics.setColor(new Color(ink.rgb(false)));
        graphics.drawString(text, (float) (anchor.x() - width / 2), (float) anchor.y());
        if (lettering.underlined()) {
            graphics.fill(new Rectangle2D.Double(anchor.x() - width / 2, anchor.y() + 2, width, 1));
        }
    }
}
