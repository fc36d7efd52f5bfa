package org.nmpcgraph.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Painter;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.canvas.gestures.ClickGesture;
import org.nmpcgraph.ui.canvas.gestures.Gesture;
import org.nmpcgraph.ui.canvas.gestures.LinkGesture;
import org.nmpcgraph.ui.canvas.gestures.MoveGesture;
import org.nmpcgraph.ui.canvas.gestures.Pointer;
import org.nmpcgraph.ui.canvas.gestures.ReconnectGesture;
import org.nmpcgraph.ui.canvas.gestures.RubberBandGesture;

/** What lies under the pointer. */
public sealed interface Spot {
    /** What a press here starts. */
    Gesture press(CanvasView view, Pointer pointer);

    /** The component that the spot belongs to. */
    default Optional<Figure> owner() {
        return Optional.empty();
    }

    default Cursor cursor() {
        return Cursor.DEFAULT;
    }

    /** Empty for none. */
    default String tooltip(CanvasView view) {
        return owner().map(figure -> Description.of(view, figure.component())).orElse("");
    }

    static Spot at(CanvasView view, Position point) {
        Diagram diagram = view.diagram();
        double grip = view.viewport().span(Handles.GRIP_PIXELS);
        Optional<Figure> under = diagram.figureAt(point, 0);
        Optional<Route> route = diagram.routeAt(point, grip * 0.7);
        return view.drawing()
                .selectedLink()
                .flatMap(diagram::find)
                .filter(selected -> Math.min(
                                selected.head().distanceTo(point),
                                selected.tail().distanceTo(point))
                        < grip)
                .<Spot>map(OnLink::new)
                .or(() -> view.drawing()
                        .selectedArc()
                        .filter(selected -> Math.min(
                                        selected.head().distanceTo(point),
                                        selected.tail().distanceTo(point))
                                < grip)
                        .map(selected -> new OnArc(selected, OnArc.Part.LINE)))
                .or(() -> patternAt(view, point))
                .or(() -> arrowAt(view, point))
                .or(() -> badgeAt(view, point))
                .or(() -> OnArc.markAt(view, point))
                .or(() -> under.map(OnFigure::new))
                .or(() -> route.filter(near -> near.head().distanceTo(point) < 2 * grip)
                        .map(OnLink::new))
                .or(() -> diagram.arcAt(point, grip * 0.7)
                        .filter(near -> near.head().distanceTo(point) < 2 * grip)
                        .map(near -> new OnArc(near, OnArc.Part.LINE)))
                .or(() -> diagram.figureAt(point, grip * 1.4).map(OnRim::new))
                .or(() -> route.map(OnLink::new))
                .or(() -> diagram.arcAt(point, grip * 0.7).map(arc -> new OnArc(arc, OnArc.Part.LINE)))
                .orElseGet(OnPaper::new);
    }

    private static Optional<Spot> arrowAt(CanvasView view, Position point) {
        return view.diagram()
                .arrowAt(point)
                .filter(arrow -> Painter.showsDetailAt(view.viewport().zoom()))
                .map(arrow -> new OnArrow(view.diagram().figure(arrow.component()), arrow));
    }

    private static Optional<Spot> patternAt(CanvasView view, Position point) {
        Diagram diagram = view.diagram();
        return diagram.figureAt(point, Badge.RADIUS + 1).flatMap(figure -> {
            List<Annotations.OwnPattern> patterns = view.annotations().patternsOf(figure.id());
            return IntStream.range(0, patterns.size())
                    .filter(index -> diagram.markPositionOf(figure.id(), index).distanceTo(point) <= Badge.RADIUS)
                    .<Spot>mapToObj(
                            index -> new OnPattern(figure, patterns.get(index).words()))
                    .findFirst();
        });
    }

    private static Optional<Spot> badgeAt(CanvasView view, Position point) {
        Diagram diagram = view.diagram();
        return diagram.routes().stream()
                .map(Route::link)
                .filter(link -> view.annotations().findings().containsKey(link)
                        && Painter.showsDetailAt(view.viewport().zoom())
                        && diagram.badgePositionOf(link).distanceTo(point) <= Badge.RADIUS)
                .findFirst()
                .map(link -> new OnFinding(
                        diagram.figure(link.target()),
                        link,
                        Objects.requireNonNull(view.annotations().findings().get(link))));
    }

    record OnPaper() implements Spot {
        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new RubberBandGesture(view, pointer);
        }
    }

    /** A spot that belongs to a component. */
    sealed interface Owned extends Spot {
        Figure figure();

        @Override
        default Optional<Figure> owner() {
            return Optional.of(figure());
        }
    }

    record OnFigure(Figure figure) implements Owned {
        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new MoveGesture(view, figure, pointer);
        }
    }

    /** The mark of something that an output does by itself. */
    record OnPattern(Figure figure, String words) implements Owned {
        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new MoveGesture(view, figure, pointer);
        }

        @Override
        public String tooltip(CanvasView view) {
            return words;
        }
    }

    /** Just outside a figure, where its handles are. */
    record OnRim(Figure figure) implements Owned {
        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new LinkGesture(view, figure);
        }

        @Override
        public Cursor cursor() {
            return Cursor.CROSSHAIR;
        }

        @Override
        public String tooltip(CanvasView view) {
            return "Drag to what it influences";
        }
    }

    record OnArrow(Figure figure, Arrow arrow) implements Owned {
        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new ClickGesture(
                    new MoveGesture(view, figure, pointer), () -> view.drawing().flip(arrow));
        }

        @Override
        public Cursor cursor() {
            return Cursor.HAND;
        }

        @Override
        public String tooltip(CanvasView view) {
            return "Click to flip this arrow";
        }
    }

    record OnFinding(Figure figure, Link link, ArrowFinding finding) implements Owned {
        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new ClickGesture(
                    new MoveGesture(view, figure, pointer),
                    () -> Remedy.of(link, finding).ifPresent(remedy -> remedy.applyTo(view.drawing())));
        }

        @Override
        public Cursor cursor() {
            return Remedy.of(link, finding).isPresent() ? Cursor.HAND : Cursor.DEFAULT;
        }

        @Override
        public String tooltip(CanvasView view) {
            return Badge.inWords(finding)
                    + Remedy.of(link, finding)
                            .map(remedy -> "\nClick to " + remedy.verb().toLowerCase(Locale.ROOT) + " it.")
                            .orElse("");
        }
    }

    /** An arrow of the simple view. A click selects it; on its sign it also flips it, and on its finding acts on that. A drag reconnects it. */
    record OnArc(Arc arc, Part part) implements Spot {
        public enum Part {
            LINE,
            SIGN,
            FINDING
        }

        static Optional<Spot> markAt(CanvasView view, Position point) {
            return view.diagram()
                    .arcAt(point, Badge.RADIUS)
                    .filter(arc -> Painter.showsDetailAt(view.viewport().zoom()))
                    .flatMap(arc -> Stream.of(Part.SIGN, Part.FINDING)
                            .filter(part -> (part == Part.SIGN ? arc.signAt() : arc.badgeAt()).distanceTo(point)
                                    <= Badge.RADIUS)
                            .findFirst()
                            .map(part -> new OnArc(arc, part)));
        }

        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new ClickGesture(new ReconnectGesture(view, arc, pointer), click -> {
                view.drawing().select(arc.arrow());
                if (part == Part.SIGN) {
                    view.drawing().flip(arc.arrow());
                }
                remedy(view).ifPresent(remedy -> remedy.applyTo(view.drawing()));
            });
        }

        @Override
        public Cursor cursor() {
            return Cursor.HAND;
        }

        @Override
        public String tooltip(CanvasView view) {
            Graph graph = view.drawing().graph();
            List<String> lines = new ArrayList<>(arc.arrow().sentences(graph));
            arc.findingIn(view.annotations()).ifPresent(found -> lines.add(Badge.inWords(found.getValue())));
            if (part == Part.LINE) {
                lines.add("Drag either end to reconnect it.");
            }
            if (part == Part.SIGN && arc.arrow().canFlip(graph)) {
                lines.add("Click to flip it.");
            }
            remedy(view)
                    .ifPresent(remedy -> lines.add("Click to " + remedy.verb().toLowerCase(Locale.ROOT) + " it."));
            return String.join("\n", lines);
        }

        private Optional<Remedy> remedy(CanvasView view) {
            return arc.findingIn(view.annotations())
                    .filter(found -> part == Part.FINDING)
                    .flatMap(found -> Remedy.of(found.getKey(), found.getValue()));
        }
    }

    record OnLink(Route route) implements Spot {
        @Override
        public Gesture press(CanvasView view, Pointer pointer) {
            return new ReconnectGesture(view, route, pointer);
        }

        @Override
        public Cursor cursor() {
            return Cursor.HAND;
        }

        @Override
        public String tooltip(CanvasView view) {
            return "Drag either end to reconnect it";
        }
    }
}
