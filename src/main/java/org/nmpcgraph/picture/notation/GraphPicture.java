package org.nmpcgraph.picture.notation;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.layout.AutoLayout;

/** A graph as a picture to export, in the light theme. It needs no display. */
public final class GraphPicture {
    private static final double MARGIN = 32;
    private static final double PNG_SCALE = 2;
    private static final double LONGEST_PNG_SIDE = 16_000;
    private static final double MOST_PNG_PIXELS = 40e6;

    private final Diagram diagram;
    private final Annotations annotations;
    private final Rectangle2D area;

    /** Components that have no position are laid out first. */
    public GraphPicture(Graph graph, Annotations annotations) {
        this(graph, GraphView.FULL, annotations);
    }

    /** As it is exported. The simple view shows strengths and findings, if there is a model for this graph. */
    public static GraphPicture of(Graph graph, GraphView view, Optional<CalibratedModel> model) {
        return new GraphPicture(
                graph,
                view,
                model.filter(calibrated -> view == GraphView.SIMPLE
                                && Meaning.of(calibrated.model().graph()).equals(Meaning.of(graph)))
                        .map(Annotations::of)
                        .orElse(Annotations.NONE));
    }

    private GraphPicture(Graph graph, GraphView view, Annotations annotations) {
        this.diagram = Diagram.of(AutoLayout.complete(graph), view);
        this.annotations = annotations;
        this.area = diagram.bounds(MARGIN);
        if (annotations.rejected()) {
            area.add(area.getX(), area.getMaxY() + MARGIN / 2);
        }
    }

    public String svg() {
        return SvgSurface.document(area, diagram.graph().name(), this::paintOn);
    }

    /** At twice the size on screen, or as large as fits in memory. */
    public byte[] png() {
        double scale = Math.min(
                Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(area.getWidth(), area.getHeight())),
                Math.sqrt(MOST_PNG_PIXELS / (area.getWidth() * area.getHeight())));
        BufferedImage image = new BufferedImage(
                Math.max(1, (int) (area.getWidth() * scale)),
                Math.max(1, (int) (area.getHeight() * scale)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        graphics.translate(-area.getX(), -area.getY());
        paintOn(new RasterSurface(graphics));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    private void paintOn(DrawingSurface surface) {
        surface.fill(area, Ink.PAPER);
        new Painter(surface, annotations, Emphasis.NONE, 1).paint(diagram, area);
        if (annotations.rejected()) {
            Position foot = new Position(area.getCenterX(), area.getMaxY() - MARGIN / 2);
            surface.text(Verdict.REJECTED.sentence(), foot, DrawingSurface.Lettering.NAME, Ink.BAD);
        }
    }
}
