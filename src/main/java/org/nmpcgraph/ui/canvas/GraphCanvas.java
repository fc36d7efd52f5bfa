package org.nmpcgraph.ui.canvas;

import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.graph.loops.Loop;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.ui.canvas.gestures.ColumnDrop;
import org.nmpcgraph.ui.canvas.gestures.KeyControl;
import org.nmpcgraph.ui.canvas.gestures.MouseControl;
import org.nmpcgraph.ui.canvas.gestures.StencilGesture;
import org.nmpcgraph.ui.canvas.painting.Annotator;
import org.nmpcgraph.ui.canvas.painting.Symbols;
import org.nmpcgraph.ui.canvas.popups.CanvasMenu;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Theme;

/** The canvas as the other panels see it. */
public final class GraphCanvas extends StackPane {
    private final CanvasView view;
    private final Commands commands;
    private final MouseControl mouse;

    public GraphCanvas(Drawing drawing) {
        view = new CanvasView(drawing, new Annotator(drawing).annotations());
        commands = new Commands(view);
        CanvasMenu menu = new CanvasMenu(view, commands);
        mouse = new MouseControl(view, menu, new KeyControl(view, commands, menu)::isPanKeyDown);
        new ColumnDrop(view).install();

        EmptyState invitation = new EmptyState(
                Feather.EDIT_3,
                "Draw what drives what",
                "Double-click to add a quantity. Then drag from each cause to its effect.");
        invitation.setMouseTransparent(true);
        Label waiting = new Label("Laying out the graph…");
        getChildren().addAll(view, invitation, waiting, rejection());
        getStyleClass().add("graph-canvas");
        getStylesheets().add(stylesheet());
        setMinSize(0, 0);
        view.setId("canvas");
        view.setAccessibleRoleDescription("Graph canvas");
        view.setAccessibleHelp("N adds a parameter, L links the selected component, and Page Down selects the next.");
        Runnable update = () -> {
            invitation.setVisible(drawing.graph().components().isEmpty() && !view.isBusy());
            waiting.setVisible(drawing.isAwaitingLayout());
            view.setAccessibleText(Description.ofSelection(view));
        };
        drawing.observe(update);
        view.busyProperty().subscribe(busy -> update.run());
    }

    private Label rejection() {
        Label label = new Label(Verdict.REJECTED.sentence(), new FontIcon(Feather.X_CIRCLE));
        label.getStyleClass().add("rejection");
        label.setMouseTransparent(true);
        label.visibleProperty().bind(view.annotationsProperty().map(Annotations::rejected));
        setAlignment(label, Pos.TOP_CENTER);
        return label;
    }

    /** Whether it shows only parameters and arrows. */
    public ObservableValue<Boolean> simpleProperty() {
        return view.drawing().workspace().documentProperty().map(document -> document.view() == GraphView.SIMPLE);
    }

    /** The rules for {@link Symbols}, which any panel that shows them needs. */
    public static String stylesheet() {
        return Theme.stylesheet(GraphCanvas.class, "canvas.css");
    }

    @Override
    public void requestFocus() {
        view.requestFocus();
    }

    public Commands commands() {
        return commands;
    }

    /** 1 stands for 100%. */
    public ObservableValue<Double> zoomProperty() {
        return view.viewportProperty().map(Viewport::zoom);
    }

    /** Lets a button be dragged onto the canvas, and makes a click on it add the component in the middle of the view. */
    public void offer(Button button, Stencil stencil) {
        mouse.follow(button, event -> new StencilGesture(view, stencil));
        button.setOnAction(event -> {
            view.requestFocus();
            new Adding(view).add(stencil);
        });
    }

    /** Selects the components and brings them into view. */
    public void goTo(List<String> ids) {
        view.drawing().select(ids);
        view.reveal(ids);
    }

    /** Fades everything but the loop, until the user next does something on the canvas. */
    public void highlight(Loop loop) {
        Set<String> components = Set.copyOf(loop.components());
        view.spotlight(new Emphasis(components, Set.copyOf(loop.links()), true));
        view.reveal(components);
    }

    public void clearHighlight() {
        view.spotlight(Emphasis.NONE);
    }

    public ObservableValue<Boolean> highlightingProperty() {
        return view.spotlightProperty().map(Emphasis::spotlight);
    }

    CanvasView view() {
        return view;
    }
}
