package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.words.Numerals;

/**
 * Paints a diagram in the notation.
 *
 * @param zoom decides how much detail is worth painting; the surface does the scaling
 */
public record Painter(DrawingSurface surface, Annotations annotations, Emphasis emphasis, double zoom) {
    /** How far an arrow or badge may reach beyond its figure or line. */
    private static final double OVERHANG = 44;

    private static final double LEAST_ZOOM_FOR_DETAIL = 0.3;
    private static final double LINE = 1.5;

    /** Paints whatever shows in the area. */
    public void paint(Diagram diagram, Rectangle2D area) {
        Rectangle2D near = new Rectangle2D.Double(
                area.getX() - OVERHANG,
                area.getY() - OVERHANG,
                area.getWidth() + 2 * OVERHANG,
                area.getHeight() + 2 * OVERHANG);
        List<Route> routes =
                diagram.routes().stream().filter(route -> route.crosses(near)).toList();
        routes.forEach(route -> paint(route, diagram));
        ArcPainter arcPainter = new ArcPainter(this, diagram.graph());
        List<Arc> arcs =
                diagram.arcs().stream().filter(arc -> arc.crosses(near)).toList();
        arcs.forEach(arcPainter::paintLine);
        for (Figure figure : diagram.figures()) {
            if (figure.touches(near)) {
                paint(figure);
            }
        }
        for (Route route : routes) {
            ArrowFinding finding = annotations.findings().get(route.link());
            if (finding != null && isDetailed()) {
                surface.opacity(emphasis.opacity(emphasis.links().contains(route.link())));
                paint(Badge.of(finding), diagram.badgePositionOf(route.link()));
            }
        }
        if (isDetailed()) {
            arcs.forEach(arcPainter::paintMarks);
        }
        surface.opacity(1);
    }

    private void paint(Figure figure) {
        Component component = figure.component();
        boolean emphasised = emphasis.components().contains(figure.id());
        Badge problem = annotations.problems().get(figure.id());
        boolean driver = component instanceof Parameter parameter && parameter.isDriver() && parameter.measured();
        boolean latent = component instanceof Parameter parameter && !parameter.measured();
        Ink plain = problem == Badge.ERROR ? problem.ink() : Ink.OUTLINE;
        Shape outline = figure.outline(0);
        surface.opacity(emphasis.opacity(emphasised));
        surface.fill(outline, driver ? Ink.DRIVER : Ink.BODY);
        surface.stroke(
                outline,
                emphasised ? Ink.ACCENT : plain,
                visible(emphasised ? 2.2 : 1.25),
                latent || emphasis.isGhost(emphasised));
        if (isDetailed()) {
            paintInside(figure);
            if (problem != null) {
                paint(problem, figure.badgeAt());
            }
        }
    }

    private void paintInside(Figure figure) {
        Component component = figure.component();
        if (component instanceof Parameter parameter) {
            paintCaption(figure, parameter);
            return;
        }
        surface.stroke(Glyphs.at(Glyphs.of(ComponentType.of(component)), figure.centre()), Ink.TEXT, LINE);
        if (component instanceof Coupling coupling) {
            paint(coupling.variant().inputSign(), figure.arrowAt(Arrow.INPUT));
            paint(coupling.variant().outputSign(), figure.arrowAt(Arrow.OUTPUT));
            paintMarks(figure, coupling);
        }
    }

    private void paintMarks(Figure figure, Coupling coupling) {
        if (coupling.isDelayed()) {
            paintMark(Glyphs.of(LinkTrait.DELAYED), Ink.TEXT, figure.markAt(0));
        }
        if (coupling.delay() instanceof Delay.Given given) {
            surface.text(
                    Numerals.rounded(given.rows(), 4),
                    figure.markAt(0).plus(0, -12),
                    DrawingSurface.Lettering.DETAIL,
                    Ink.MUTED);
        }
        if (coupling.straight()) {
            paintMark(Glyphs.of(LinkTrait.STRAIGHT), Ink.TEXT, figure.markAt(coupling.isDelayed() ? 1 : 0));
        }
    }

    /** An open disc, unlike a badge: it is what the user says, and not what the data say. */
    void paintMark(Shape glyph, Ink ink, Position centre) {
        surface.fill(discAt(centre), Ink.BODY);
        surface.stroke(discAt(centre), ink == Ink.TEXT ? Ink.OUTLINE : ink, 1);
        surface.stroke(Glyphs.at(glyph, centre), ink, LINE);
    }

    private static Shape discAt(Position centre) {
        double radius = Badge.RADIUS;
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    private void paintCaption(Figure figure, Parameter parameter) {
        Caption caption = figure.caption();
        Sparkline sparkline = annotations.sparklines().get(parameter.id());
        double detailHeight = caption.detail().isEmpty() ? 0 : 15;
        double sparkHeight = sparkline == null ? 0 : 28 - detailHeight * 0.6;
        double height = caption.nameLines().size() * Caption.LINE_HEIGHT + detailHeight + sparkHeight;
        Position line = figure.centre().plus(0, -height / 2 - 4);
        DrawingSurface.Lettering lettering =
                parameter.measured() ? DrawingSurface.Lettering.UNDERLINED_NAME : DrawingSurface.Lettering.NAME;
        for (String name : caption.nameLines()) {
            line = line.plus(0, Caption.LINE_HEIGHT);
            surface.text(name, line, lettering, Ink.TEXT);
        }
        line = line.plus(0, detailHeight);
        if (detailHeight > 0) {
            surface.text(caption.detail(), line, DrawingSurface.Lettering.DETAIL, Ink.MUTED);
        }
        if (sparkline != null) {
            Rectangle2D inner = figure.bounds(-14);
            Rectangle2D box = new Rectangle2D.Double(inner.getX(), line.y() + 7, inner.getWidth(), sparkHeight - 5);
            surface.stroke(sparkline.in(box), sparkline.ink(), 1);
        }
    }

    private void paint(Route route, Diagram diagram) {
        Link link = route.link();
        boolean emphasised = emphasis.links().contains(link);
        Ink ink = emphasised ? Ink.ACCENT : Ink.LINK;
        surface.opacity(emphasis.opacity(emphasised));
        surface.stroke(route.course().line(), ink, visible(emphasised ? 2.4 : LINE), emphasis.isGhost(emphasised));
        if (isDetailed()) {
            surface.fill(route.arrowhead(), ink);
            if (diagram.graph().get(link.target()) instanceof Operator) {
                paint(link.signIn(diagram.graph()), route.arrowAt());
            }
        }
    }

    private void paint(Sign sign, Position centre) {
        surface.stroke(Glyphs.at(Glyphs.of(sign), centre), Ink.of(sign), 1.8);
    }

    void paint(Badge badge, Position centre) {
        Shape disc = discAt(centre);
        surface.fill(disc, badge.ink());
        surface.stroke(disc, Ink.PAPER, LINE);
        surface.stroke(Glyphs.at(Glyphs.of(badge), centre), Ink.PAPER, 1.8);
    }

    /** In an overview, text, arrows and badges are too small to read and are left out. */
    public static boolean showsDetailAt(double zoom) {
        return zoom >= LEAST_ZOOM_FOR_DETAIL;
    }

    private boolean isDetailed() {
        return showsDetailAt(zoom);
    }

    /** Keeps lines from fading away in an overview. */
    double visible(double width) {
        return Math.max(width, width * 0.5 / zoom);
    }
}
