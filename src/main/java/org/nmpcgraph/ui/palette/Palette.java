package org.nmpcgraph.ui.palette;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.ui.canvas.GraphCanvas;
import org.nmpcgraph.ui.canvas.painting.Symbols;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Theme;

/** A button for each stencil, to drag onto the canvas or to click. */
public final class Palette extends ScrollPane {
    private final VBox column = new VBox();
    private final GraphCanvas canvas;

    public Palette(GraphCanvas canvas) {
        this.canvas = canvas;
        column.getChildren().add(viewSwitch());
        addGroup(Stencil.MEASURED, Stencil.LATENT);
        addGroup(Stencil.SYNCHRONOUS, Stencil.INTEGRATIVE, Stencil.DIFFERENTIAL);
        addGroup(Stencil.SUMMATOR, Stencil.MODULATOR);
        column.getStyleClass().add("stencils");
        getStyleClass().add("palette");
        getStylesheets().addAll(GraphCanvas.stylesheet(), Theme.stylesheet(Palette.class, "palette.css"));
        setContent(column);
        setAccessibleText("Palette");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    @Override
    public void requestFocus() {
        column.getChildren().get(0).requestFocus();
    }

    private Button viewSwitch() {
        Button button = new Button("", new FontIcon(Feather.EYE));
        button.setId("switch-view");
        button.setMaxWidth(Double.MAX_VALUE);
        button.textProperty().bind(canvas.simpleProperty().map(simple -> simple ? "Full notation" : "Simple view"));
        button.setTooltip(Action.tooltip("Switch between parameters and arrows alone, and every component (V)"));
        button.setOnAction(event -> {
            canvas.requestFocus();
            canvas.commands().switchView();
        });
        return button;
    }

    private void addGroup(Stencil... stencils) {
        List<Node> group = new ArrayList<>(List.of(new Separator()));
        for (Stencil stencil : stencils) {
            Button button = new Button(stencil.title(), Symbols.of(stencil));
            button.setId("stencil-" + stencil.name().toLowerCase(Locale.ROOT));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setTooltip(Action.tooltip(Labels.capitalised(stencil.type().noun()) + ". " + stencil.explanation()
                    + "\nDrag it onto the canvas or into a link, or click to add it."));
            button.getStyleClass().add("stencil");
            button.setMinHeight(USE_PREF_SIZE);
            button.setAccessibleText("Add " + stencil.type().noun() + ": " + stencil.title());
            button.setAccessibleHelp(stencil.explanation());
            canvas.offer(button, stencil);
            group.add(button);
        }
        column.getChildren().addAll(group);
        if (stencils[0].type() != ComponentType.PARAMETER) {
            for (Node node : group) {
                node.visibleProperty().bind(canvas.simpleProperty().map(simple -> !simple));
                node.managedProperty().bind(node.visibleProperty());
            }
        }
    }
}
