package org.nmpcgraph.ui.canvas.popups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.graph.simple.CausalArrow;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.canvas.Adding;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Commands;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.GraphClipboard;
import org.nmpcgraph.ui.canvas.Spot;
import org.nmpcgraph.ui.canvas.gestures.KeyboardLink;
import org.nmpcgraph.ui.canvas.gestures.Snap;
import org.nmpcgraph.ui.canvas.gestures.Tether;
import org.nmpcgraph.ui.canvas.links.LinkEditor;
import org.nmpcgraph.ui.canvas.links.TraitMenu;
import org.nmpcgraph.ui.canvas.painting.Symbols;

/** The context menu of whatever is selected, or of the bare paper. */
public record CanvasMenu(CanvasView view, Commands commands) {

    /** Selects what lies at the point, unless it is selected already, and shows its menu. */
    public void showFor(Position point) {
        Drawing drawing = view.drawing();
        Spot spot = Spot.at(view, point);
        if (spot instanceof Spot.OnLink onLink) {
            drawing.select(onLink.route().link());
        } else if (spot instanceof Spot.OnArc onArc) {
            drawing.select(onArc.arc().arrow());
        } else if (spot.owner()
                .filter(figure -> drawing.selection().contains(figure.id()))
                .isEmpty()) {
            drawing.select(spot.owner().map(Figure::id).stream().toList());
        }
        show(point);
    }

    public void showForSelection() {
        view.reveal(view.drawing().selection());
        show(view.diagram().figures().stream()
                .filter(figure -> view.drawing().selection().contains(figure.id()))
                .map(Figure::centre)
                .findFirst()
                .or(() -> view.drawing().selectedArc().map(Arc::signAt))
                .or(() -> view.drawing()
                        .selectedLink()
                        .flatMap(view.diagram()::find)
                        .map(Route::head))
                .orElseGet(() -> view.viewport().toGraph(view.viewport().middle())));
    }

    /** Renames a parameter, or offers the other kinds of a coupling or operator. */
    public void editInPlace(Figure figure) {
        if (figure.component() instanceof Parameter parameter) {
            NameEditor.rename(view, parameter);
        } else {
            CanvasPopups.show(view, otherKindsOf(figure.component()), figure.centre());
        }
    }

    private void show(Position at) {
        Drawing drawing = view.drawing();
        List<MenuItem> items = new ArrayList<>();
        if (drawing.selectedArc().isPresent()) {
            addFor(drawing.selectedArc().get(), items);
        } else if (drawing.selectedLink().isPresent()) {
            addFor(drawing.selectedLink().get(), items);
        } else if (drawing.selection().isEmpty()) {
            addForPaper(at, items);
        } else {
            drawing.selectedComponent()
                    .flatMap(component -> view.diagram().find(component.id()))
                    .ifPresent(figure -> addFor(figure.component(), items));
            items.add(item("Cut", "Shortcut+X", Feather.SCISSORS, commands::cut));
            items.add(item("Copy", "Shortcut+C", Feather.COPY, commands::copy));
            items.add(item("Duplicate", "Shortcut+D", Feather.PLUS_SQUARE, commands::duplicate));
            items.add(item("Delete", "Delete", Feather.TRASH_2, commands::delete));
        }
        CanvasPopups.show(view, items, at);
    }

    private List<MenuItem> otherKindsOf(Component component) {
        List<MenuItem> items = new ArrayList<>();
        if (component instanceof Coupling coupling) {
            Arrays.stream(Coupling.Kind.values())
                    .filter(kind -> kind != coupling.kind())
                    .forEach(kind -> items.add(changeTo(Stencil.of(kind), coupling.withKind(kind))));
        } else if (component instanceof Operator operator) {
            Arrays.stream(Operator.Kind.values())
                    .filter(kind -> kind != operator.kind())
                    .forEach(kind -> items.add(changeTo(Stencil.of(kind), operator.withKind(kind))));
        } else if (view.drawing().graph().get(component.id()) instanceof Parameter parameter) {
            boolean measured = parameter.measured();
            items.add(changeTo(measured ? Stencil.LATENT : Stencil.MEASURED, parameter.withMeasured(!measured)));
        }
        return items;
    }

    private MenuItem changeTo(Stencil stencil, Component changed) {
        return CanvasPopups.item(
                "Change to “" + stencil.title() + "”",
                Symbols.of(stencil),
                () -> view.drawing().edit("Change kind", graph -> graph.with(changed)));
    }

    private void addFor(Component component, List<MenuItem> items) {
        if (component instanceof Parameter parameter) {
            items.add(item("Rename", "F2", Feather.EDIT_2, () -> NameEditor.rename(view, parameter)));
        } else if (component instanceof Coupling) {
            items.add(flip(new Arrow(component.id(), Arrow.OUTPUT)));
        }
        items.add(item(
                "Link to…",
                "L",
                Feather.ARROW_RIGHT,
                () -> KeyboardLink.begin(view, Tether.from(view, component.id()))));
        items.addAll(otherKindsOf(component));

        items.add(new SeparatorMenuItem());
        if (component instanceof Coupling) {
            Link.into(component).forEach(link -> addTraitsOf(link, items));
        }
    }

    private void addTraitsOf(Link link, List<MenuItem> items) {
        LinkEditor.of(view.drawing(), link).ifPresent(editor -> {
            items.addAll(TraitMenu.of(editor));
            items.add(new SeparatorMenuItem());
        });
    }

    private void addReconnecting(Function<Boolean, Tether> byHead, List<MenuItem> items) {
        items.add(item(
                "Move its start to…", Feather.CORNER_DOWN_LEFT, () -> KeyboardLink.begin(view, byHead.apply(false))));
        items.add(item(
                "Move its end to…", Feather.CORNER_DOWN_RIGHT, () -> KeyboardLink.begin(view, byHead.apply(true))));
        items.add(new SeparatorMenuItem());
    }

    private void addFor(Arc arc, List<MenuItem> items) {
        CausalArrow arrow = arc.arrow();
        Drawing drawing = view.drawing();
        if (arrow.canFlip(drawing.graph())) {
            items.add(item("Flip arrow", "F", Feather.REPEAT, () -> drawing.flip(arrow)));
        }
        items.add(CanvasPopups.item(
                "Modulate by…",
                Symbols.of(Stencil.MODULATOR),
                () -> KeyboardLink.begin(view, Tether.modulating(view, arc))));
        addReconnecting(byHead -> Tether.of(view, arrow, byHead), items);
        addTraitsOf(arrow.handles().get(0), items);
        items.add(item("Delete arrow", "Delete", Feather.TRASH_2, commands::delete));
    }

    private void addFor(Link link, List<MenuItem> items) {
        Graph graph = view.drawing().graph();
        if (!(graph.get(link.target()) instanceof Parameter)) {
            items.add(flip(Arrow.of(graph, link)));
        }
        addReconnecting(byHead -> Tether.of(view, link, byHead), items);
        addTraitsOf(link, items);
        items.add(item("Delete link", "Delete", Feather.TRASH_2, commands::delete));
        items.add(item(
                "Remove the whole influence",
                Feather.X,
                () -> view.drawing().edit("Remove influence", current -> Removal.influence(current, link))));
    }

    private void addForPaper(Position at, List<MenuItem> items) {
        Position onGrid = Snap.onGrid(at);
        for (Stencil stencil : view.drawing().isSimple()
                ? EnumSet.of(Stencil.MEASURED, Stencil.LATENT)
                : EnumSet.allOf(Stencil.class)) {
            items.add(CanvasPopups.item(
                    "Add “" + stencil.title() + "”",
                    Symbols.of(stencil),
                    () -> new Adding(view).add(stencil, onGrid, Optional.empty())));
        }
        items.add(new SeparatorMenuItem());
        MenuItem paste = item("Paste", "Shortcut+V", Feather.CLIPBOARD, () -> commands.pasteAt(onGrid));
        paste.setDisable(!GraphClipboard.isFilled());
        items.add(paste);
        items.add(item("Select all", "Shortcut+A", Feather.CHECK_SQUARE, commands::selectAll));
        items.add(item(
                view.drawing().isSimple() ? "Full notation" : "Simple view", "V", Feather.EYE, commands::switchView));
        items.add(item("Tidy layout", "Shortcut+T", Feather.GRID, commands::tidy));
        items.add(item("Fit", "Shortcut+Shift+F", Feather.MAXIMIZE, commands::fit));
    }

    private MenuItem flip(Arrow arrow) {
        return item("Flip arrow", "F", Feather.REPEAT, () -> view.drawing().flip(arrow));
    }

    /** The keys are only shown; the canvas and the menu bar act on them. */
    private static MenuItem item(String text, String keys, Feather icon, Runnable action) {
        MenuItem item = item(text, icon, action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    private static MenuItem item(String text, Feather icon, Runnable action) {
        StackPane graphic = new StackPane(new FontIcon(icon));
        graphic.setMinWidth(22);
        return CanvasPopups.item(text, graphic, action);
    }
}
