package org.nmpcgraph.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Copying;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.picture.layout.SimpleLayout;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.gestures.Snap;

/** What menus, toolbar and keys can ask of the canvas. A command that has nothing to act on does nothing. */
public final class Commands {
    private static final double[] ZOOM_STEPS = {0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4};
    private static final double GAP_TO_COPY = 30;

    private final CanvasView view;
    private final Drawing drawing;

    Commands(CanvasView view) {
        this.view = view;
        this.drawing = view.drawing();
    }

    public void cut() {
        copy();
        if (!drawing.selection().isEmpty()) {
            drawing.delete("Cut");
        }
    }

    public void copy() {
        if (!drawing.selection().isEmpty()) {
            GraphClipboard.put(excerpt());
        }
    }

    public void paste() {
        GraphClipboard.get().map(this::asShown).ifPresent(excerpt -> insert("Paste", excerpt, stepIntoView(excerpt)));
    }

    public void pasteAt(Position centre) {
        GraphClipboard.get().map(this::asShown).ifPresent(excerpt -> insert("Paste", excerpt, stepTo(excerpt, centre)));
    }

    public void duplicate() {
        Graph excerpt = asShown(excerpt());
        insert("Duplicate", excerpt, stepIntoView(excerpt));
    }

    public void delete() {
        drawing.delete("Delete");
    }

    public void selectAll() {
        drawing.select(view.diagram().figures().stream().map(Figure::id).toList());
    }

    public void switchView() {
        GraphView other = drawing.workspace().document().view().other();
        drawing.workspace().setView(other);
        drawing.workspace().chosenViewProperty().set(other);
    }

    public void tidy() {
        drawing.tidy(view::fit);
    }

    public void fit() {
        view.fit();
    }

    public void zoomIn() {
        Arrays.stream(ZOOM_STEPS)
                .filter(step -> step > view.viewport().zoom() * 1.01)
                .min()
                .ifPresent(this::zoomTo);
    }

    public void zoomOut() {
        Arrays.stream(ZOOM_STEPS)
                .filter(step -> step < view.viewport().zoom() / 1.01)
                .max()
                .ifPresent(this::zoomTo);
    }

    public void actualSize() {
        zoomTo(1);
    }

    private void zoomTo(double zoom) {
        view.look(view.viewport().zoomed(zoom, view.viewport().middle()));
    }

    private Graph excerpt() {
        Set<String> chosen = drawing.selection();
        return Copying.excerpt(
                drawing.graph(), drawing.isSimple() ? new CausalView(drawing.graph()).withArrowsAmong(chosen) : chosen);
    }

    /** What the simple view hides of a copy has no place in it, and finds one in the full notation by itself. */
    private Graph asShown(Graph excerpt) {
        if (!drawing.isSimple()) {
            return excerpt;
        }
        CausalView causal = new CausalView(excerpt);
        return excerpt.withComponents(SimpleLayout.shown(excerpt).components().stream()
                .map(component -> causal.shows(component.id()) ? component : component.withPosition(null))
                .toList());
    }

    private void insert(String label, Graph excerpt, Position step) {
        if (excerpt.components().isEmpty()) {
            return;
        }
        int present = drawing.graph().components().size();
        view.arrange(label, graph -> Copying.paste(graph, excerpt, stepToRoom(excerpt, step)));
        List<Component> all = drawing.graph().components();
        drawing.select(Ids.of(all.subList(present, all.size())).stream()
                .filter(id -> view.diagram().find(id).isPresent())
                .toList());
        view.reveal(drawing.selection());
    }

    /** A copy goes where it came from, or into view if that is out of sight. */
    private Position stepIntoView(Graph excerpt) {
        Viewport viewport = view.viewport();
        return viewport.visibleArea().intersects(areaOf(excerpt))
                ? Position.ORIGIN
                : stepTo(excerpt, viewport.toGraph(viewport.middle()));
    }

    private Position stepTo(Graph excerpt, Position centre) {
        Rectangle2D area = areaOf(excerpt);
        return Snap.onGrid(centre.plus(-area.getCenterX(), -area.getCenterY()));
    }

    private Rectangle2D areaOf(Graph excerpt) {
        return new Diagram(excerpt, view.diagram().view()).bounds(GAP_TO_COPY / 2);
    }

    /** The wished step, and from there down until the copy is clear. */
    private Position stepToRoom(Graph excerpt, Position wish) {
        Rectangle2D area = areaOf(excerpt);
        Position home = new Position(area.getX(), area.getY());
        Position step = wish;
        List<Figure> fromTheTop = view.diagram().figures().stream()
                .sorted(Comparator.comparingDouble(figure -> figure.bounds(0).getMinY()))
                .toList();
        for (Figure figure : fromTheTop) {
            area.setRect(home.x() + step.x(), home.y() + step.y(), area.getWidth(), area.getHeight());
            if (figure.touches(area)) {
                step = step.plus(0, Snap.onGrid(figure.bounds(GAP_TO_COPY / 2).getMaxY() - area.getY()));
            }
        }
        return step;
    }
}
