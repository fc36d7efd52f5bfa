package org.nmpcgraph.ui.problems;

import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.GraphCanvas;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;

/** Lists every problem and every next step. Choosing one goes to it on the canvas. */
public final class ProblemsPanel extends StackPane {

    public ProblemsPanel(Drawing drawing, GraphCanvas canvas) {
        ListView<Problem> list = new ListView<>();
        list.setId("problems");
        list.setAccessibleText("To do");
        list.getStyleClass().addAll("rows", Tweaks.EDGE_TO_EDGE);
        list.setCellFactory(owner -> new ProblemCell(drawing));
        EmptyState done = new EmptyState(Feather.CHECK_CIRCLE, "The graph is well formed", "");
        list.setPlaceholder(done);
        Runnable goToChosen = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(problem -> canvas.goTo(problem.components()));
        list.setOnMouseClicked(event -> goToChosen.run());
        list.setOnKeyReleased(event -> {
            if (event.getCode().isNavigationKey()) {
                goToChosen.run();
            }
        });
        list.setOnKeyPressed(event -> {
            Problem chosen = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER
                    && chosen != null
                    && event.getTarget().equals(list)) {
                ProblemCell.cure(drawing, chosen);
            }
        });
        drawing.observe(() -> {
            done.explain(afterDrawing(drawing.workspace()));
            if (!list.getItems().equals(drawing.workspace().problems())) {
                list.getSelectionModel().clearSelection();
                list.getItems().setAll(drawing.workspace().problems());
            }
        });
        // A step's words and its button depend on the graph and the view too.
        drawing.workspace().documentProperty().subscribe((before, after) -> list.refresh());
        getStylesheets().add(GraphCanvas.stylesheet());
        getChildren().add(list);
    }

    private static String afterDrawing(Workspace workspace) {
        if (workspace.document().data().table().isEmpty()) {
            return "Next, load its history under Data, or drop the file on the window.";
        }
        return workspace.freshness() == Freshness.CURRENT
                ? "It is checked again after every edit."
                : "Next, press Calibrate.";
    }
}
