package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.words.Labels;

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
    private static final double THINNEST = 1.2;
    private static final double THICKEST = 5;

    /** Paints whatever shows in the area. */
    public void paint(Diagram diagram, Rectangle2D area) {
        paint(diagram, diagram.parts(), area);
    }

    public void paint(Diagram diagram, Parts parts, Rectangle2D area) {
        Rectangle2D near = new Rectangle2D.Double(
                area.getX() - OVERHANG,
                area.getY() - OVERHANG,
                area.getWidth() + 2 * OVERHANG,
                area.getHeight() + 2 * OVERHANG);
        Parts shown = parts.touching(near);
        ArcPainter arcPainter = new ArcPainter(this, diagram.graph());
        shown.routes().forEach(route -> paintLine(route, diagram.graph()));
        shown.arcs().forEach(arcPainter::paintLine);
        shown.figures().forEach(this::paint);
        if (isDetailed()) {
            shown.routes().forEach(route -> paintMarks(route, diagram));
            shown.arcs().forEach(arcPainter::paintMarks);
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
            List<Annotations.OwnPattern> patterns = annotations.patternsOf(figure.id());
            for (int index = 0; index < patterns.size(); index++) {
                paintMark(Glyphs.of(patterns.get(index).kind()), Ink.TEXT, figure.markAt(index));
            }
            return;
        }
        surface.stroke(Glyphs.at(Glyphs.of(ComponentType.of(component)), figure.centre()), Ink.TEXT, LINE);
        if (component instanceof Coupling coupling) {
            paint(coupling.variant().inputSign(), figure.arrowAt(Arrow.INPUT));
            paint(coupling.variant().outputSign(), figure.arrowAt(Arrow.OUTPUT));
            paintMarks(Mark.of(coupling), figure::markAt);
        }
        Law law = component.law();
        if (law != null) {
            surface.text(
                    Labels.shortened(Caption.printable(law.text()), 24),
                    figure.sides(13).get(2),
                    DrawingSurface.Lettering.DETAIL,
                    Ink.MUTED);
        }
    }

    void paintMarks(List<Mark> marks, IntFunction<Position> place) {
        for (int index = 0; index < marks.size(); index++) {
            Mark mark = marks.get(index);
            paintMark(mark.glyph(), Ink.TEXT, place.apply(index));
            if (!mark.label().isEmpty()) {
                surface.text(mark.label(), place.apply(index).plus(0, -12), DrawingSurface.Lettering.DETAIL, Ink.MUTED);
            }
        }
    }

    /** An open disc, unlike a badge: it describes, and does not judge. */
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
        Caption caption = figure.caption().readableAt(zoom, figure.bounds(0));
        double detailHeight = caption.detail().isEmpty() ? 0 : 15;
        double textHeight = caption.nameLines().size() * caption.lineHeight() + detailHeight;
        double sparkRoom = Math.min(28 - detailHeight * 0.6, figure.bounds(-4).getHeight() - textHeight);
        Sparkline sparkline = sparkRoom < 14 ? null : annotations.sparklines().get(parameter.id());
        double sparkHeight = sparkline == null ? 0 : sparkRoom;
        Position line = figure.centre().plus(0, -(textHeight + sparkHeight) / 2 - 4);
        DrawingSurface.Lettering lettering = new DrawingSurface.Lettering(caption.size(), true, parameter.measured());
        for (String name : caption.nameLines()) {
            line = line.plus(0, caption.lineHeight());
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

    /** The lines into and out of a coupling both show its strength. */
    private void paintLine(Route route, Graph graph) {
        Link link = route.link();
        Link judged = graph.get(link.source()) instanceof Coupling coupling
                        && !annotations.findings().containsKey(link)
                ? Link.into(coupling).stream().findFirst().orElse(link)
                : link;
        boolean emphasised = emphasis.links().contains(link);
        surface.opacity(emphasis.opacity(emphasised));
        paintLine(
                route.course().line(),
                route.head(),
                route.course().to().outward(),
                annotations.strengthOf(judged),
                emphasised);
    }

    /** The lines of a rejected graph are broken. */
    void paintLine(Shape line, Position head, Position backwards, OptionalDouble strength, boolean emphasised) {
        Ink ink = emphasised ? Ink.ACCENT : annotations.rejected() ? Ink.BAD : Ink.LINK;
        double plain = strength.isPresent() ? THINNEST + (THICKEST - THINNEST) * strength.getAsDouble() : LINE;
        double width = plain + (emphasised ? 0.9 : 0);
        surface.stroke(line, ink, visible(width), annotations.rejected() || emphasis.isGhost(emphasised));
        if (isDetailed()) {
            AffineTransform grown = AffineTransform.getTranslateInstance(head.x(), head.y());
            grown.scale(0.9 + width / 9, 0.9 + width / 9);
            surface.fill(grown.createTransformedShape(Route.arrowhead(Position.ORIGIN, backwards)), ink);
        }
    }

    private void paintMarks(Route route, Diagram diagram) {
        Link link = route.link();
        surface.opacity(emphasis.opacity(emphasis.links().contains(link)));
        if (diagram.graph().get(link.target()) instanceof Operator) {
            Sign sign = link.netSignIn(diagram.graph());
            paintMark(Glyphs.small(sign), Ink.of(sign), route.arrowAt());
        }
        ArrowFinding finding = annotations.findings().get(link);
        if (finding != null) {
            paint(Badge.of(finding), diagram.badgePositionOf(link));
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
