package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.Consumer;
import org.nmpcgraph.graph.Position;

/** Collects the drawing as SVG elements, with text kept as text. */
public final class SvgSurface implements DrawingSurface {
    private final StringBuilder elements = new StringBuilder();
    private double opacity = 1;

    private SvgSurface() {}

    /** A document with no XML declaration, so that it can stand in an HTML page as well as in a UTF-8 file. */
    public static String document(Rectangle2D area, String title, Consumer<DrawingSurface> content) {
        SvgSurface surface = new SvgSurface();
        content.accept(surface);
        return surface.wrapped(area, title);
    }

    private String wrapped(Rectangle2D area, String title) {
        String width = SvgPath.number(area.getWidth());
        String height = SvgPath.number(area.getHeight());
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
                + attribute("width", width)
                + attribute("height", height)
                + attribute(
                        "viewBox",
                        String.join(" ", SvgPath.number(area.getX()), SvgPath.number(area.getY()), width, height))
                + " font-family=\"Inter, system-ui, sans-serif\" text-anchor=\"middle\""
                + " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>"
                + escaped(title) + "</title>\n" + elements + "</svg>\n";
    }

    @Override
    public void opacity(double newOpacity) {
        opacity = newOpacity;
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        elements.append("<path" + attribute("d", SvgPath.of(shape)) + paint("fill", ink) + "/>\n");
    }

    @Override
    public void stroke(Shape shape, Ink ink, double width, boolean dashed) {
        elements.append("<path" + attribute("d", SvgPath.of(shape)) + attribute("fill", "none") + paint("stroke", ink)
                + attribute("stroke-width", SvgPath.number(width))
                + (dashed ? attribute("stroke-dasharray", SvgPath.number(DASH)) : "") + "/>\n");
    }

    @Override
    public void text(String text, Position anchor, Lettering lettering, Ink ink) {
        elements.append("<text" + attribute("x", SvgPath.number(anchor.x()))
                + attribute("y", SvgPath.number(anchor.y()))
                + attribute("font-size", SvgPath.number(lettering.size()))
                + (lettering.bold() ? attribute("font-weight", "600") : "")
                + (lettering.underlined() ? attribute("text-decoration", "underline") : "")
                + paint("fill", ink) + ">" + escaped(text) + "</text>\n");
    }

    private String paint(String role, Ink ink) {
        return attribute(role, String.format(Locale.ROOT, "#%06x", ink.rgb(false)))
                + (opacity < 1 ? attribute("opacity", SvgPath.number(opacity)) : "");
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String escaped(String text) {
        return Caption.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
