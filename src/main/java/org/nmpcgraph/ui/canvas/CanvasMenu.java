package org.nmpcgraph.ui.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.nmpcgraph.picture.notation.Figure;

/** The context menu of whatever is selected, or of the bare paper. */
record CanvasMenu(CanvasView view, Commands commands) {

    /** Selects what lies at the point, unless it is selected already, and shows its menu. */
    void showFor(Position point) {
        Drawing drawing = view.drawing();
        Spot spot = Spot.at(view, point);
        if (spot instanceof Spot.OnLink onLink) {
            drawing.select(onLink.route().link());
        } else if (spot.owner()
                .filter(figure -> drawing.selection().contains(figure.id()))
                .isEmpty()) {
            drawing.select(spot.owner().map(Figure::id).stream().toList());
        }
        show(point);
    }

    void showForSelection() {
        view.reveal(view.drawing().selection());
        show(view.diagram().figures().stream()
                .filter(figure -> view.drawing().selection().contains(figure.id()))
                .map(Figure::centre)
                .findFirst()
                .or(() -> view.drawing()
                        .selectedLink()
                        .map(link -> view.diagram().route(link).head()))
                .orElseGet(() -> view.viewport().toGraph(view.viewport().middle())));
    }

    /** Renames a parameter, or offers the other kinds of a coupling or operator. */
    void editInPlace(Figure figure) {
        if (figure.component() instanceof Parameter parameter) {
            NameEditor.rename(view, parameter);
        } else {
            Menus.show(view, otherKindsOf(figure.component()), figure.centre());
        }
    }

    private void show(Position at) {
        Drawing drawing = view.drawing();
        List<MenuItem> items = new ArrayList<>();
        if (drawing.selectedLink().isPresent()) {
            addFor(drawing.selectedLink().get(), items);
        } else if (drawing.selection().isEmpty()) {
            addForPaper(at, items);
        } else {
            drawing.selectedComponent().ifPresent(component -> addFor(component, items));
            items.add(item("Cut", "Shortcut+X", Feather.SCISSORS, commands::cut));
            items.add(item("Copy", "Shortcut+C", Feather.COPY, commands::copy));
            items.add(item("Duplicate", "Shortcut+D", Feather.PLUS_SQUARE, commands::duplicate));
            items.add(item("Delete", "Delete", Feather.TRASH_2, commands::delete));
        }
        Menus.show(view, items, at);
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
        } else if (component instanceof Parameter parameter) {
            boolean measured = parameter.measured();
            items.add(changeTo(measured ? Stencil.LATENT : Stencil.MEASURED, parameter.withMeasured(!measured)));
        }
        return items;
    }

    private MenuItem changeTo(Stencil stencil, Component changed) {
        return Menus.item(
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
        items.add(item("Link to…", "L", Feather.ARROW_RIGHT, () -> KeyboardLink.begin(view, component.id())));
        items.addAll(otherKindsOf(component));
        items.add(new SeparatorMenuItem());
    }

    private void addFor(Link link, List<MenuItem> items) {
        Graph graph = view.drawing().graph();
        if (!(graph.get(link.target()) instanceof Parameter)) {
            items.add(flip(Arrow.of(graph, link)));
        }
        items.add(item("Delete link", "Delete", Feather.TRASH_2, commands::delete));
        items.add(item(
                "Remove the whole influence",
                Feather.X,
                () -> view.drawing().edit("Remove influence", current -> Removal.influence(current, link))));
    }

    private void addForPaper(Position at, List<MenuItem> items) {
        Position onGrid = Snap.onGrid(at);
        for (Stencil stencil : Stencil.values()) {
            items.add(Menus.item(
                    "Add “" + stencil.title() + "”",
                    Symbols.of(stencil),
                    () -> new Adding(view).add(stencil, onGrid, Optional.empty())));
        }
        items.add(new SeparatorMenuItem());
        MenuItem paste = item("Paste", "Shortcut+V", Feather.CLIPBOARD, () -> commands.pasteAt(onGrid));
        paste.setDisable(!GraphClipboard.isFilled());
        items.add(paste);
        items.add(item("Select all", "Shortcut+A", Feather.CHECK_SQUARE, commands::selectAll));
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
        return Menus.item(text, graphic, action);
    }
}
