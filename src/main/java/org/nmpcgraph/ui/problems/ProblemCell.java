package org.nmpcgraph.ui.problems;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.edit.Cure;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.WrappingCell;

/** One problem, with a button if its cure is obvious. */
final class ProblemCell extends WrappingCell<Problem> {
    private final Drawing drawing;

    ProblemCell(Drawing drawing) {
        this.drawing = drawing;
    }

    @Override
    protected void updateItem(@Nullable Problem problem, boolean empty) {
        super.updateItem(problem, empty);
        setGraphic(empty || problem == null ? null : rowFor(problem));
        setAccessibleText(problem == null ? null : (problem.isError() ? "Error. " : "Warning. ") + problem.message());
    }

    /** The graph may have changed in ways that leave the message as it is, so the cure is found afresh. */
    static void cure(Drawing drawing, Problem problem) {
        Cure.of(drawing.graph(), problem).ifPresent(cure -> drawing.edit(cure.title(), cure.edit()));
    }

    private Node rowFor(Problem problem) {
        FontIcon icon = new FontIcon(problem.isError() ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE);
        icon.getStyleClass().add(problem.isError() ? Styles.DANGER : Styles.WARNING);
        HBox row = new HBox(10, icon, Notes.paragraph(problem.message()));
        row.setAlignment(Pos.CENTER_LEFT);
        Cure.of(drawing.graph(), problem).ifPresent(cure -> {
            Button button = new Button(cure.title());
            button.getStyleClass().add(Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> cure(drawing, problem));
            row.getChildren().add(button);
        });
        return row;
    }
}
