package org.nmpcgraph.ui.problems;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.edit.Cure;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.Rule;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.WrappingCell;
import org.nmpcgraph.ui.document.NextStep;

/** One problem or next step, with a button if its cure is obvious. */
final class ProblemCell extends WrappingCell<Problem> {
    private final Drawing drawing;

    ProblemCell(Drawing drawing) {
        this.drawing = drawing;
    }

    @Override
    protected void updateItem(@Nullable Problem problem, boolean empty) {
        super.updateItem(problem, empty);
        setGraphic(empty || problem == null ? null : rowFor(problem));
        setAccessibleText(
                problem == null ? null : kindOf(problem) + ". " + NextStep.wordsFor(drawing.graph(), problem));
    }

    /** The graph may have changed in ways that leave the message as it is, so the cure is found afresh. */
    static void cure(Drawing drawing, Problem problem) {
        cureOf(drawing, problem).ifPresent(cure -> drawing.edit(cure.title(), cure.edit()));
    }

    /** Nobody is told to undo what they have just begun, unless the simple view leaves them no way to finish it. */
    private static Optional<Cure> cureOf(Drawing drawing, Problem problem) {
        boolean canBeFinished = NextStep.isOne(problem)
                && problem.components().stream()
                        .allMatch(id -> drawing.diagram().find(id).isPresent());
        return Cure.of(drawing.graph(), problem)
                .filter(cure -> !canBeFinished || Rule.of(problem).equals(Optional.of(Rule.LATENT_DRIVER)));
    }

    private static String kindOf(Problem problem) {
        return NextStep.isOne(problem) ? "Next step" : problem.isError() ? "Error" : "Warning";
    }

    private Node rowFor(Problem problem) {
        boolean step = NextStep.isOne(problem);
        FontIcon icon = new FontIcon(
                step ? Feather.ARROW_RIGHT : problem.isError() ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE);
        icon.getStyleClass().add(step ? Styles.ACCENT : problem.isError() ? Styles.DANGER : Styles.WARNING);
        HBox row = new HBox(10, icon, Notes.paragraph(NextStep.wordsFor(drawing.graph(), problem)));
        row.setAlignment(Pos.CENTER_LEFT);
        cureOf(drawing, problem).ifPresent(cure -> {
            Button button = new Button(cure.title());
            button.getStyleClass().add(Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> cure(drawing, problem));
            row.getChildren().add(button);
        });
        return row;
    }
}
