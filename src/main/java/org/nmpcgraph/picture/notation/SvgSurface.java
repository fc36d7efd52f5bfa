package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.xml.XmlElement;

/** Collects the drawing as SVG elements, with text kept as text. */
public final class SvgSurface implements DrawingSurface {
    private final List<XmlElement> elements = new ArrayList<>();
    private double opacity = 1;

    private SvgSurface() {}

    /** A document with no XML declaration, so that it can stand in an HTML page as well as in a UTF-8 file. */
    public static String document(Rectangle2D area, String title, Consumer<DrawingSurface> content) {
        SvgSurface surface = new SvgSurface();
        surface.elements.add(XmlElement.of("title", Caption.printable(title)));
        content.accept(surface);
        String width = SvgPath.number(area.getWidth());
        String height = SvgPath.number(area.getHeight());
        return XmlElement.of("svg", surface.elements)
                .with("role", "img")
                .with("width", width)
                .with("height", height)
                .with(
                        "viewBox",
                        String.join(" ", SvgPath.number(area.getX()), SvgPath.number(area.getY()), width, height))
                .with("font-family", "Inter, system-ui, sans-serif")
                .with("text-anchor", "middle")
                .with("stroke-linecap", "round")
                .with("stroke-linejoin", "round")
                .fragment("http://www.w3.org/2000/svg");
    }

    @Override
    public void opacity(double newOpacity) {
        opacity = newOpacity;
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        elements.add(painted(path(shape), "fill", ink));
    }

    @Override
    public void stroke(Shape shape, Ink ink, double width, boolean dashed) {
        XmlElement line =
                painted(path(shape).with("fill", "none"), "stroke", ink).with("stroke-width", SvgPath.number(width));
        elements.add(dashed ? line.with("stroke-dasharray", SvgPath.number(DASH)) : line);
    }

    @Override
    public void text(String text, Position anchor, Lettering lettering, Ink ink) {
        XmlElement plain = XmlElement.of("text", Caption.printable(text))
                .with("x", SvgPath.number(anchor.x()))
                .with("y", SvgPath.number(anchor.y()))
                .with("font-size", SvgPath.number(lettering.size()));
        XmlElement weighted = lettering.bold() ? plain.with("font-weight", "600") : plain;
        elements.add(painted(
                lettering.underlined() ? weighted.with("text-decoration", "underline") : weighted, "fill", ink));
    }

    private static XmlElement path(Shape shape) {
        return XmlElement.of("path").with("d", SvgPath.of(shape));
    }

    private XmlElement painted(XmlElement element, String role, Ink ink) {
        XmlElement opaque = element.with(role, String.format(Locale.ROOT, "#%06x", ink.rgb(false)));
        return opacity < 1 ? opaque.with("opacity", SvgPath.number(opacity)) : opaque;
    }
}
