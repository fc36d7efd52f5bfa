package org.nmpcgraph.ui.canvas.gestures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.Adding;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Commands;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.Navigation;
import org.nmpcgraph.ui.canvas.popups.CanvasMenu;

/** The canvas's keys, which between them do everything that the mouse does. */
public final class KeyControl {
    private final CanvasView view;
    private final Drawing drawing;
    private final Map<KeyCombination, Runnable> bindings = new HashMap<>();
    private boolean spaceDown;
    private boolean keyTaken;

    public KeyControl(CanvasView view, Commands commands, CanvasMenu menu) {
        this.view = view;
        this.drawing = view.drawing();
        bind("Delete", commands::delete);
        bind("Backspace", commands::delete);
        bind("Shortcut+X", commands::cut);
        bind("Shortcut+C", commands::copy);
        bind("Shortcut+V", commands::paste);
        bind("Shortcut+D", commands::duplicate);
        bind("Shortcut+A", commands::selectAll);
        bind("N", () -> new Adding(view).add(Stencil.MEASURED));
        bind("Shift+N", () -> new Adding(view).add(Stencil.LATENT));
        bind("L", () -> selected().ifPresent(figure -> KeyboardLink.begin(view, Tether.from(view, figure.id()))));
        bind("I", this::selectNextInput);
        bind("F", this::flip);
        bind("V", commands::switchView);
        bind(
                "Enter",
                () -> selected()
                        .ifPresentOrElse(
                                menu::editInPlace,
                                () -> drawing.selectedArc().ifPresent(arc -> menu.showForSelection())));
        bind("F2", () -> selected().ifPresent(menu::editInPlace));
        bind("Shift+F10", menu::showForSelection);
        bind("Context Menu", menu::showForSelection);
        view.setOnKeyPressed(this::press);
        view.setOnKeyReleased(event -> spaceDown &= event.getCode() != KeyCode.SPACE);
        view.addEventFilter(KeyEvent.ANY, this::swallowLetterOfCommand);
        view.focusedProperty().subscribe(focused -> spaceDown &= focused);
    }

    public boolean isPanKeyDown() {
        return spaceDown;
    }

    private void bind(String keys, Runnable action) {
        bindings.put(KeyCombination.valueOf(keys), action);
    }

    private void press(KeyEvent event) {
        if (!event.getTarget().equals(view) || drawing.isAwaitingLayout()) {
            return;
        }
        Optional<Runnable> action = actionFor(event);
        if (action.isPresent()) {
            action.get().run();
            keyTaken = true;
            event.consume();
        }
    }

    /** Otherwise the N that opens a name field would be its first letter. */
    private void swallowLetterOfCommand(KeyEvent event) {
        if (keyTaken && event.getEventType().equals(KeyEvent.KEY_TYPED)) {
            event.consume();
        }
        keyTaken = false;
    }

    private Optional<Runnable> actionFor(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE) {
            return Optional.of(view.isBusy() ? view::end : this::clear);
        }
        if (view.isBusy()) {
            return Optional.empty();
        }
        if (key == KeyCode.SPACE) {
            return Optional.of(() -> spaceDown = true);
        }
        Optional<Position> direction = Navigation.directionOf(key);
        if (direction.isPresent()
                && !event.isShortcutDown()
                && !drawing.selection().isEmpty()) {
            return Optional.of(() -> nudge(direction.get().times(event.isShiftDown() ? 5 * Snap.GRID : Snap.GRID)));
        }
        if (direction.isPresent() || key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP) {
            return Optional.of(() -> walk(key, event.isShiftDown()));
        }
        return bindings.entrySet().stream()
                .filter(binding -> binding.getKey().match(event))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private void clear() {
        view.spotlight(Emphasis.NONE);
        drawing.select(Set.of());
    }

    private void nudge(Position step) {
        Set<String> shown = drawing.selection().stream()
                .filter(id -> view.diagram().find(id).isPresent())
                .collect(Collectors.toSet());
        view.arrange("Move", graph -> Moves.by(graph, shown, step));
        view.reveal(drawing.selection());
    }

    private void walk(KeyCode key, boolean extending) {
        Diagram diagram = view.diagram();
        Optional<Figure> last = drawing.selection().stream()
                .reduce((earlier, later) -> later)
                .or(() -> drawing.selectedLink().map(Link::target))
                .flatMap(diagram::find)
                .or(() -> drawing.selectedArc()
                        .map(arc -> diagram.figure(arc.arrow().effect())));
        Optional<Figure> next = last.isPresent()
                ? Navigation.from(diagram, last.get(), key)
                : diagram.figures().stream().findFirst();
        next.map(Figure::id).ifPresent(id -> {
            List<String> ids = new ArrayList<>(extending ? drawing.selection() : Set.of());
            ids.remove(id);
            ids.add(id);
            drawing.select(ids);
            view.reveal(Set.of(id));
        });
    }

    /** Passes from a component through the links into it, and back to the component. */
    private void selectNextInput() {
        if (drawing.isSimple()) {
            selectNextArrow();
            return;
        }

        Optional<Link> link = drawing.selectedLink();
        link.map(Link::target)
                .map(drawing.graph()::get)
                .or(drawing::selectedComponent)
                .ifPresent(target -> Link.into(target).stream()
                        .skip(link.map(present -> present.index() + 1).orElse(0))
                        .findFirst()
                        .ifPresentOrElse(drawing::select, () -> drawing.select(Set.of(target.id()))));
    }

    private void selectNextArrow() {
        Optional<Arc> present = drawing.selectedArc();
        present.map(arc -> arc.arrow().effect())
                .or(() -> selected().map(Figure::id))
                .ifPresent(effect -> {
                    List<Arc> into = view.diagram().arcs().stream()
                            .filter(arc -> arc.arrow().effect().equals(effect))
                            .toList();
                    into.stream()
                            .skip(present.map(into::indexOf).orElse(-1) + 1L)
                            .findFirst()
                            .ifPresentOrElse(arc -> drawing.select(arc.arrow()), () -> drawing.select(Set.of(effect)));
                });
    }

    private void flip() {
        if (drawing.isSimple()) {
            drawing.selectedArc().ifPresent(arc -> drawing.flip(arc.arrow()));
            return;
        }
        drawing.selectedComponent()
                .filter(Coupling.class::isInstance)
                .map(coupling -> new Arrow(coupling.id(), Arrow.OUTPUT))
                .or(() -> drawing.selectedLink()
                        .filter(link -> !(drawing.graph().get(link.target()) instanceof Parameter))
                        .map(link -> Arrow.of(drawing.graph(), link)))
                .ifPresent(drawing::flip);
    }

    private Optional<Figure> selected() {
        return drawing.selectedComponent().flatMap(component -> view.diagram().find(component.id()));
    }
}
