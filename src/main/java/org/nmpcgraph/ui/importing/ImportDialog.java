package org.nmpcgraph.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.diagram.Answers;
import org.nmpcgraph.files.diagram.DiagramImport;
import org.nmpcgraph.files.diagram.Influence;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.SegmentedChoice;

/** Asks what a diagram leaves open, and lists how the graph will differ from it. */
public final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
    private static final double WIDTH = 640;
    private static final double ROW_HEIGHT = 36;
    private static final int ROWS_SHOWN = 3;

    private final DiagramImport diagram;
    private final Map<Influence, Sign> guesses;
    private final Map<Influence, Sign> directions = new HashMap<>();
    private final Set<Influence> gradual = new HashSet<>();
    private final TextArea remarks = new TextArea();

    private ImportDialog(DiagramImport diagram) {
        this.diagram = diagram;
        guesses = diagram.questions();
    }

    /** Waits for the answers; empty if the user cancels. */
    public static Optional<Answers> ask(Dialogs dialogs, String fileName, DiagramImport diagram) {
        ImportDialog form = new ImportDialog(diagram);
        Dialog<ButtonType> dialog = dialogs.compose(
                Feather.DOWNLOAD,
                Styles.ACCENT,
                "Import " + diagram.size() + " from " + fileName,
                form.body(),
                IMPORT,
                Dialogs.CANCEL);
        dialog.setResizable(true);
        return dialog.showAndWait().filter(IMPORT::equals).map(button -> form.answers());
    }

    private Answers answers() {
        return new Answers(directions, gradual);
    }

    private Node body() {
        VBox body = new VBox(8);
        body.setPrefWidth(WIDTH);
        if (!guesses.isEmpty()) {
            body.getChildren()
                    .addAll(
                            Notes.paragraph(
                                    "Which way do these arrows act? The diagram does not say, so each shows a guess."),
                            list(List.copyOf(guesses.keySet()), this::directionRow));
        }
        if (!diagram.slowLinks().isEmpty()) {
            body.getChildren()
                    .addAll(
                            Notes.paragraph(
                                    "Should these act gradually? Each is delayed, or closes a loop with no stock."),
                            list(diagram.slowLinks(), this::gradualRow));
        }
        remarks.setEditable(false);
        remarks.setWrapText(true);
        remarks.setPrefHeight(body.getChildren().size() > 2 ? 130 : 220);
        VBox.setVgrow(remarks, Priority.ALWAYS);
        VBox.setVgrow(body, Priority.ALWAYS);
        Label heading = Notes.paragraph("What is left out, changed or guessed:");
        heading.setLabelFor(remarks);
        body.getChildren().addAll(heading, remarks);
        showRemarks();
        return body;
    }

    private void showRemarks() {
        remarks.setText(String.join("\n\n", diagram.remarks(answers())));
    }

    private Node directionRow(Influence arrow) {
        SegmentedChoice<Sign> choice =
                new SegmentedChoice<>(List.of(Sign.values()), sign -> sign == Sign.PLUS ? "Raises" : "Lowers");
        choice.valueProperty().set(directions.getOrDefault(arrow, guesses.getOrDefault(arrow, Sign.PLUS)));
        // A click on the guess confirms it.
        choice.addEventHandler(ActionEvent.ACTION, click -> {
            directions.put(arrow, choice.valueProperty().get());
            showRemarks();
        });
        choice.setMinWidth(Region.USE_PREF_SIZE);
        choice.setMaxWidth(Region.USE_PREF_SIZE);
        Label words = new Label(arrow.toString());
        words.setTooltip(Action.tooltip(arrow.toString()));
        HBox row = new HBox(10, choice, words);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private Node gradualRow(Influence arrow) {
        CheckBox box = new CheckBox(arrow.toString());
        box.setMnemonicParsing(false);
        box.setSelected(gradual.contains(arrow));
        box.setOnAction(click -> {
            if (!gradual.remove(arrow)) {
                gradual.add(arrow);
            }
            showRemarks();
        });
        return box;
    }

    /** A large diagram may have thousands of rows, so only those in view are built. */
    private static Node list(List<Influence> arrows, Function<Influence, Node> row) {
        ListView<Influence> list = new ListView<>();
        list.getItems().setAll(arrows);
        list.setFixedCellSize(ROW_HEIGHT);
        // Half a row shows that more follow.
        list.setPrefHeight(ROW_HEIGHT * Math.min(arrows.size(), ROWS_SHOWN + 0.5) + 4);
        list.setMinHeight(Region.USE_PREF_SIZE);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Influence arrow, boolean empty) {
                boolean same = arrow != null && arrow.equals(getItem());
                super.updateItem(arrow, empty);
                setPrefWidth(0);
                if (!same) {
                    setGraphic(arrow == null ? null : row.apply(arrow));
                }
            }
        });
        return list;
    }
}
