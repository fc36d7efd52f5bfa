package org.nmpcgraph.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Painter;
import org.nmpcgraph.picture.notation.Parts;
import org.nmpcgraph.picture.notation.Proposal;
import org.nmpcgraph.ui.canvas.painting.Sheet;

/**
 * Shows the drawing through a viewport, with the feedback of whatever the user is doing. Only one thing is under way at
 * a time, and any change to the graph abandons it.
 */
public final class CanvasView extends Pane {
    private static final double MARGIN = 24;

    private final Drawing drawing;
    private final Sheet sheet;
    private final HintLabel hint = new HintLabel();
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.INITIAL);
    private final ObjectProperty<Emphasis> spotlight = new SimpleObjectProperty<>(Emphasis.NONE);
    private final ObjectProperty<Optional<Runnable>> underWay = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Annotations> annotations;
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            paint();
        }
    };
    private Diagram diagram;
    private Feedback feedback = Feedback.NONE;

    private Optional<Proposal> proposal = Optional.empty();
    private int fittedOpening = -1;
    private boolean keepFitted;
    private Viewport chosen = Viewport.INITIAL;

    CanvasView(Drawing drawing, ObservableValue<Annotations> annotations) {
        this.drawing = drawing;
        this.annotations = annotations;
        this.diagram = drawing.diagram();
        this.sheet = new Sheet(() -> drawing.workspace().themeProperty().get().isDark());
        sheet.setManaged(false);
        getChildren().addAll(sheet, hint);
        setMinSize(0, 0);
        setFocusTraversable(true);
        layoutBoundsProperty().subscribe(this::resized);
        Stream.of(viewport, spotlight, annotations, drawing.workspace().themeProperty())
                .forEach(property -> property.addListener((observable, before, after) -> nextFrame.start()));
        drawing.observe(this::follow);
        drawing.afterInsertion(this::keepInView);
        drawing.workspace().previewProperty().subscribe(preview -> propose());
    }

    public Drawing drawing() {
        return drawing;
    }

    public Diagram diagram() {
        return drawing.diagram();
    }

    ObservableValue<Annotations> annotationsProperty() {
        return annotations;
    }

    Annotations annotations() {
        return annotations.getValue();
    }

    public Viewport viewport() {
        return viewport.get();
    }

    public ObservableValue<Viewport> viewportProperty() {
        return viewport;
    }

    public void look(Viewport newViewport) {
        keepFitted = false;
        chosen = newViewport;
        viewport.set(newViewport);
    }

    /** Shows the whole graph, and goes on doing so as the canvas is resized, until the user edits or looks elsewhere. */
    void fit() {
        keepFitted = !diagram().figures().isEmpty();
        viewport.set(
                keepFitted
                        ? viewport().fitted(diagram().bounds(MARGIN))
                        : Viewport.INITIAL.resized(getWidth(), getHeight()));
        chosen = viewport();
    }

    public void reveal(Collection<String> ids) {
        diagram().figures().stream()
                .filter(figure -> ids.contains(figure.id()))
                .map(figure -> figure.bounds(MARGIN / 2))
                .reduce(Rectangle2D::createUnion)
                .ifPresent(this::reveal);
    }

    /** Makes an edit that may insert components and push others aside, and loses none of either from view. */
    public void insert(String label, UnaryOperator<Graph> edit) {
        drawing.insert(label, drawing.arrangement().asShown(edit));
    }

    /** Makes an edit that moves components in the view that is shown. */
    public void arrange(String label, UnaryOperator<Graph> edit) {
        drawing.edit(label, drawing.arrangement().asShown(edit));
    }

    private void keepInView(Diagram before) {
        Rectangle2D visible = viewport().visibleArea();
        List<Figure> wanted = diagram().figures().stream()
                .filter(figure -> before.find(figure.id()).isEmpty()
                        || visible.contains(before.figure(figure.id()).bounds(0)))
                .toList();
        if (!wanted.stream().allMatch(figure -> visible.contains(figure.bounds(0)))) {
            reveal(wanted.stream().map(Figure::id).collect(Collectors.toSet()));
        }
    }

    public void reveal(Rectangle2D area) {
        if (!viewport().visibleArea().contains(area)) {
            look(viewport().revealing(area));
        }
    }

    public Point2D toScreen(Position point) {
        Position pixel = viewport().toPixel(point);
        return localToScreen(pixel.x(), pixel.y());
    }

    public void show(Feedback newFeedback) {
        if (!feedback.equals(newFeedback)) {
            feedback = newFeedback;
            nextFrame.start();
        }
    }

    public void spotlight(Emphasis newSpotlight) {
        spotlight.set(newSpotlight);
    }

    ObservableValue<Emphasis> spotlightProperty() {
        return spotlight;
    }

    /** Starts something that lasts until {@link #end}, which runs its clean-up. */
    public void begin(Runnable cleanUp) {
        end();
        spotlight(Emphasis.NONE);
        endPreview();
        underWay.set(Optional.of(cleanUp));
    }

    public boolean isBusy() {
        return underWay.get().isPresent();
    }

    ObservableValue<Boolean> busyProperty() {
        return underWay.map(Optional::isPresent);
    }

    /** Clears away whatever is under way. It changes nothing in the document. */
    public void end() {
        Optional<Runnable> cleanUp = underWay.get();
        underWay.set(Optional.empty());
        show(Feedback.NONE);
        cleanUp.ifPresent(Runnable::run);
    }

    /** Ends what was begun with this clean-up, unless something else has taken its place. */
    public void end(Runnable cleanUp) {
        if (underWay.get().equals(Optional.of(cleanUp))) {
            end();
        }
    }

    private void follow() {
        if (!diagram.equals(diagram())) {
            boolean switched = diagram.view() != diagram().view();
            diagram = diagram();
            keepFitted = false;
            chosen = viewport();
            end();
            propose();
            if (switched) {
                fit();
            }
        }
        if (fittedOpening != drawing.workspace().opening() && !drawing.isAwaitingLayout()) {
            fittedOpening = drawing.workspace().opening();
            fit();
        }
        nextFrame.start();
    }

    /** A preview moves things about, so it gives way as soon as the user turns to the canvas. */
    public void endPreview() {
        drawing.workspace().previewProperty().set(Optional.empty());
    }

    Optional<Proposal> proposal() {
        return proposal;
    }

    private void propose() {
        proposal = drawing.workspace()
                .previewProperty()
                .get()
                .filter(graph -> !drawing.isAwaitingLayout())
                .map(graph -> new Proposal(diagram, drawing.arrangement().diagramOf(graph)));
        nextFrame.start();
    }

    /** The viewport yields for as long as the proposal is shown, and is then as it was. */
    private void paint(Proposal shown) {
        Viewport wide = viewport().revealing(shown.bounds(MARGIN / 2));
        sheet.paintPaper(
                wide,
                List.of(shown, annotations()),
                surface -> shown.paint(surface, annotations(), wide.zoom(), wide.visibleArea()));
        sheet.paintFilm(wide, surface -> {});
    }

    /** What the user last had in view stays in view, and the zoom comes back when the room does. */
    private void resized(Bounds bounds) {
        setClip(new Rectangle(bounds.getWidth(), bounds.getHeight()));
        viewport.set(chosen.resizedAround(diagram().figures(), bounds.getWidth(), bounds.getHeight()));
        if (keepFitted) {
            fit();
        }
    }

    private void paint() {
        if (proposal.isPresent()) {
            paint(proposal.get());
            return;
        }

        Optional<Link> link = drawing.selectedLink();
        Emphasis resting = spotlight.get().spotlight()
                ? spotlight.get()
                : new Emphasis(drawing.selection(), link.map(Set::of).orElse(Set.of()), false);
        Emphasis emphasis = Objects.requireNonNullElse(feedback.emphasis(), resting);
        Diagram shown = Objects.requireNonNullElse(feedback.preview(), diagram);
        Parts still = shown.parts().sharedWith(diagram.parts());
        BiConsumer<DrawingSurface, Parts> painting = (surface, parts) -> new Painter(
                        surface, annotations(), emphasis, viewport().zoom())
                .paint(shown, parts, viewport().visibleArea());
        sheet.paintPaper(
                viewport(),
                List.of(diagram, still, annotations(), emphasis),
                surface -> painting.accept(surface, still));
        sheet.paintFilm(viewport(), surface -> {
            painting.accept(surface, shown.parts().without(still));
            if (feedback.preview() == null) {
                Handles.paint(surface, viewport(), drawing.selectedEnds());
            }
            feedback.overlay().accept(surface);
        });
        hint.show(feedback.hint(), viewport());
    }
}
