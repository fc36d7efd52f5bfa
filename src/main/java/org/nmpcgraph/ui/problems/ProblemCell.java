package org.nmpcgraph.ui.problems;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.edit.Cure;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.ui.canvas.Drawing;

/** One problem, with a button if its cure is obvious. */
final class ProblemCell extends ListCell<Problem> {
    private final Drawing drawing;

    ProblemCell(Drawing drawing) {
        this.drawing = drawing;
        // With no width of its own, the cell takes the list's and its text wraps.
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Problem problem, boolean empty) {
        super.updateItem(problem, empty);
        setGraphic(empty || problem == null ? null : rowFor(problem));
        setAccessibleText(problem == null ? null : (problem.isError() ? "Error. " : "Warning. ") + problem.message());
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = getListView().getWidth() - snappedLeftInset() - snappedRightInset() - 16;
        return getGraphic() == null
                ? super.computePrefHeight(width)
                : getGraphic().prefHeight(room) + snappedTopInset() + snappedBottomInset();
    }

    private Node rowFor(Problem problem) {
        FontIcon icon = new FontIcon(problem.isError() ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE);
        icon.getStyleClass().add(problem.isError() ? Styles.DANGER : Styles.WARNING);
        Label message = new Label(problem.message());
        message.setWrapText(true);
        HBox row = new HBox(10, icon, message);
        row.setAlignment(Pos.CENTER_LEFT);
        Cure.of(drawing.graph(), problem).ifPresent(cure -> {
            Button button = new Button(cure.title());
            button.getStyleClass().add(Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            // The graph may have changed in ways that leave the message as it is, so the cure is found afresh.
            button.setOnAction(event -> Cure.of(drawing.graph(), problem)
                    .ifPresent(current -> drawing.edit(current.title(), current.edit())));
            row.getChildren().add(button);
        });
        return row;
    }
}
