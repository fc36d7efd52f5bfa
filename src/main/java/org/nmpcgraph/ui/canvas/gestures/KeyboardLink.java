package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;
import org.nmpcgraph.ui.canvas.Navigation;

/** Draws or reconnects a link without dragging: the arrow keys or the pointer choose the target, and Enter or a click takes it. */
public final class KeyboardLink {
    private final CanvasView view;
    private final Tether tether;
    private final EventHandler<KeyEvent> keys = this::press;
    private final EventHandler<MouseEvent> mouse = this::point;
    private Figure candidate;

    private KeyboardLink(CanvasView view, Tether tether) {
        this.view = view;
        this.tether = tether;
        this.candidate = tether.anchor();
    }

    public static void begin(CanvasView view, Tether tether) {
        KeyboardLink link = new KeyboardLink(view, tether);
        view.begin(() -> {
            view.removeEventFilter(KeyEvent.KEY_PRESSED, link.keys);
            view.removeEventFilter(MouseEvent.ANY, link.mouse);
        });
        view.addEventFilter(KeyEvent.KEY_PRESSED, link.keys);
        view.addEventFilter(MouseEvent.ANY, link.mouse);
        Position centre = link.candidate.centre();
        view.show(link.tether
                .feedback(centre, Optional.empty())
                .hinting(new Feedback.Hint(
                        "Choose the other end with the arrow keys and Enter, or click it", centre.plus(0, 20), false)));
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            attach();
            event.consume();
            return;
        }
        Navigation.from(view.diagram(), candidate, event.getCode()).ifPresent(next -> {
            candidate = next;
            view.reveal(Set.of(next.id()));
            view.setAccessibleText("Link to " + Labels.of(view.drawing().graph(), next.id()));
            view.show(tether.feedback(next.centre().plus(0, 20), Optional.of(next)));
        });
        if (event.getCode().isNavigationKey()) {
            event.consume();
        }
    }

    private void point(MouseEvent event) {
        Position point = view.viewport().toGraph(new Position(event.getX(), event.getY()));
        Optional<Figure> under = tether.candidateAt(point);
        if (event.getEventType().equals(MouseEvent.MOUSE_MOVED)) {
            candidate = under.orElse(candidate);
            view.show(tether.feedback(point, under));
        } else if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED) && under.isPresent()) {
            candidate = under.get();
            attach();
            event.consume();
        }
    }

    private void attach() {
        view.end();
        tether.attach(candidate);
    }
}
