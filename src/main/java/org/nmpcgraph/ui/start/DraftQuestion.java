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
import javafx.scene.control.Dialog;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Notes;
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
        List<DraftColumn> boxes = columns.stream()
                .filter(DraftQuestion::varies)
                .map(column ->
                        new DraftColumn(column, workspace.graph().steering().useOf(column.name())))
                .toList();
        Dialog<ButtonType> dialog = dialogs.compose(
                Feather.TRENDING_UP,
                Styles.ACCENT,
                "What do you want to forecast?",
                body(boxes, remarksOn(data, columns)),
                DRAFT,
                BY_HAND);

        Node draft = dialog.getDialogPane().lookupButton(DRAFT);
        boxes.forEach(box -> box.predictedProperty().set(boxes.size() == 1));
        Runnable check = () -> {
            draft.setDisable(predicted(boxes).isEmpty());
            boxes.forEach(box -> box.compareWith(predicted(boxes)));
        };
        boxes.forEach(box -> box.predictedProperty().subscribe((before, after) -> check.run()));
        check.run();
        dialog.setOnHidden(event -> {
            if (DRAFT.equals(dialog.getResult())) {
                workspace.edit("Steer the search", graph -> graph.steered(steering -> withUses(boxes, steering)));
                onAnswer.accept(predicted(boxes).stream().map(Column::name).toList());
            }
        });
        dialog.show();
    }

    private static List<Column> predicted(List<DraftColumn> boxes) {
        return boxes.stream()
                .filter(DraftColumn::isPredicted)
                .map(DraftColumn::column)
                .toList();
    }

    private static Steering withUses(List<DraftColumn> boxes, Steering before) {
        Steering steering = before;
        for (DraftColumn box : boxes) {
            steering = steering.with(box.column().name(), box.use());
        }
        return steering;
    }

    private static Node body(List<DraftColumn> boxes, List<String> remarks) {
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
}
