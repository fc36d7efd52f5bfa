package org.nmpcgraph.ui.start;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.common.TextScroller;
import org.nmpcgraph.ui.data.Notices;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** Asks which columns of the loaded data to forecast, and names those that are of no use. */
public final class DraftQuestion {

    private static final ButtonType DRAFT = new ButtonType("Draft a graph", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType BY_HAND = new ButtonType("Draw it myself", ButtonBar.ButtonData.CANCEL_CLOSE);
    private static final double WIDTH = 440;
    private static final double GREATEST_HEIGHT = 340;

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Consumer<Runnable> settleRecords;
    private final Consumer<List<String>> onAnswer;

    /** {@code settleRecords} comes first, and then runs the question. {@code onAnswer} gets the names of one or more columns. */
    public DraftQuestion(
            Workspace workspace, Dialogs dialogs, Consumer<Runnable> settleRecords, Consumer<List<String>> onAnswer) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.settleRecords = settleRecords;
        this.onAnswer = onAnswer;
    }

    public Action action() {
        return new Action("Draft a graph…", () -> settleRecords.accept(this::ask))
                .withIcon(Feather.DATABASE)
                .unless(workspace.documentProperty().map(DraftQuestion::obstacleIn));
    }

    private static String obstacleIn(Document document) {
        if (document.data().table().isEmpty()) {
            return "Load data first: a table with the history of what you want to forecast.";
        }
        return document.graph().components().isEmpty() ? "" : "A draft would replace the graph that you have drawn.";
    }

    private void ask() {
        Dataset data = workspace.document().data();
        List<Column> columns = data.numbers();
        List<CheckBox> boxes = columns.stream()
                .filter(DraftQuestion::varies)
                .map(DraftQuestion::boxFor)
                .toList();
        Dialog<ButtonType> dialog = dialogs.compose(
                Feather.TRENDING_UP,
                Styles.ACCENT,
                "What do you want to forecast?",
                body(boxes, remarksOn(data, columns)),
                DRAFT,
                BY_HAND);

        Node draft = dialog.getDialogPane().lookupButton(DRAFT);
        boxes.forEach(box -> box.setSelected(boxes.size() == 1));
        Runnable check = () -> draft.setDisable(boxes.stream().noneMatch(CheckBox::isSelected));
        boxes.forEach(box -> box.selectedProperty().subscribe((before, after) -> check.run()));
        check.run();
        dialog.setOnHidden(event -> {
            if (DRAFT.equals(dialog.getResult())) {
                onAnswer.accept(boxes.stream()
                        .filter(CheckBox::isSelected)
                        .map(box -> (String) box.getUserData())
                        .toList());
            }
        });
        dialog.show();
    }

    private static Node body(List<CheckBox> boxes, List<String> remarks) {
        VBox choices = new VBox(8);
        choices.setPadding(new Insets(4));
        choices.getChildren().addAll(boxes);
        remarks.forEach(remark -> choices.getChildren().add(Notes.paragraph(remark, "note", Styles.TEXT_MUTED)));
        TextScroller scroller = new TextScroller(choices, WIDTH, GREATEST_HEIGHT);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        return new VBox(
                10,
                Dialogs.text("Tick one or more columns. The others are tried as causes, and those that help are kept."),
                scroller);
    }

    /** The reader's notices name the columns of text, which never reach the table. */
    private static List<String> remarksOn(Dataset data, List<Column> columns) {
        return Stream.concat(
                        columns.stream()
                                .filter(column -> !varies(column))
                                .map(column -> "“" + column.name() + "” is left out: it is "
                                        + (column.isEmpty() ? "empty." : "constant.")),
                        data.sources().stream()
                                .flatMap(source -> source.reading().notices().stream())
                                .map(Notices::withoutOptions))
                .toList();
    }

    private static boolean varies(Column column) {
        return Arrays.stream(column.values())
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(2)
                        .count()
                == 2;
    }

    private static CheckBox boxFor(Column column) {
        CheckBox box = new CheckBox(Prose.of(Labels.withUnit(column.name(), column.unit())));
        box.setMnemonicParsing(false);
        box.setUserData(column.name());
        return box;
    }
}
