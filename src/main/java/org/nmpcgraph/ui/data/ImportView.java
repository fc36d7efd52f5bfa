package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Theme;

/** Previews a file as it is understood, puts the reader's questions, and reads it again after each correction. */
final class ImportView {
    private static final ButtonType USE = new ButtonType("Use this table", ButtonBar.ButtonData.OK_DONE);

    private final Path file;
    private final Dialog<ButtonType> dialog;
    private final SettingsForm form = new SettingsForm(this::correct);
    private final VBox verdict = new VBox();
    private final ProgressBar progress = new ProgressBar();
    private final Tab understood = new Tab("As understood");
    private final Tab written = new Tab("As written");
    private final TabPane previews = new TabPane(understood, written);
    private final VBox notices = new VBox();
    private final ScrollPane noticesPane = new ScrollPane(notices);
    private final Background.Slot reader = new Background.Slot();
    private ReadOptions options;
    private Optional<DataSource> source = Optional.empty();

    /** When the view closes, {@code onClose} gets the data that the user accepted, if any. */
    ImportView(Dialogs dialogs, Path file, ReadOptions options, Consumer<Optional<DataSource>> onClose) {
        this.file = file;
        this.options = options;
        dialog = dialogs.adopt(new Dialog<>());
        dialog.setTitle("Import " + TableReader.nameOf(file));

        DialogPane pane = dialog.getDialogPane();
        pane.getStyleClass().add("import-view");
        pane.getStylesheets().add(Theme.stylesheet(ImportView.class, "data.css"));
        pane.getButtonTypes().setAll(USE, Dialogs.CANCEL);
        pane.setContent(layOut());
        dialog.setOnHidden(event -> {
            reader.cancel();
            onClose.accept(source.filter(accepted -> USE.equals(dialog.getResult())));
        });
    }

    void show(ReadingAttempt attempt) {
        present(attempt);
        dialog.show();
    }

    void readAndShow() {
        read();
        dialog.show();
    }

    private Node layOut() {
        previews.setAccessibleText("Previews");
        previews.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.progressProperty()
                .bind(reader.current().flatMap(Worker::progressProperty).orElse(0));
        progress.visibleProperty().bind(reader.busyProperty());
        progress.getStyleClass().add(Styles.SMALL);
        notices.getStyleClass().add("notices");
        noticesPane.getStyleClass().add("notices-pane");
        noticesPane.managedProperty().bind(noticesPane.visibleProperty());
        VBox.setVgrow(previews, Priority.ALWAYS);
        BorderPane layout = new BorderPane(new VBox(verdict, previews, noticesPane));
        layout.setTop(progress);
        layout.setRight(form);
        return layout;
    }

    private void correct(Setting setting, String value) {
        try {
            // What was settled for one sheet says nothing about another.
            options = (setting == Setting.SHEET ? ReadOptions.AUTOMATIC : options).with(setting, value);
            read();
        } catch (InputException mistyped) {
            reader.cancel();
            offer(Optional.empty());
            verdict.getChildren().setAll(box(Styles.DANGER, String.valueOf(mistyped.getMessage()), List.of()));
        }
    }

    private void read() {
        offer(Optional.empty());
        reader.start(
                ReadingAttempt.task(file, options),
                this::present,
                reason -> verdict.getChildren().setAll(box(Styles.DANGER, reason, List.of())));
    }

    private void present(ReadingAttempt attempt) {

        form.show(options, attempt.log());
        written.setContent(Previews.asWritten(attempt.log().excerpt()));
        understood.setDisable(attempt instanceof ReadingAttempt.Failure);
        if (attempt instanceof ReadingAttempt.Success success) {
            offer(Optional.of(success.source()));
            verdict.getChildren().clear();
            understood.setContent(Previews.asUnderstood(success.rows()));
            previews.getSelectionModel().select(understood);
            notices.getChildren().setAll(Notices.of(success.source()));
        } else if (attempt instanceof ReadingAttempt.Failure failure) {
            offer(Optional.empty());
            verdict.getChildren().setAll(explain(failure));
            previews.getSelectionModel().select(written);
        }
        noticesPane.setVisible(attempt instanceof ReadingAttempt.Success);
    }

    private void offer(Optional<DataSource> read) {
        source = read;
        dialog.getDialogPane().lookupButton(USE).setDisable(read.isEmpty());
    }

    private Node explain(ReadingAttempt.Failure failure) {
        if (!(failure.fault() instanceof Question question)) {
            return box(Styles.DANGER, String.valueOf(failure.fault().getMessage()), List.of());
        }
        List<Button> answers = question.answers().stream()
                .map(answer -> new Action(
                                Labels.capitalised(answer.meaning()), () -> correct(answer.setting(), answer.value()))
                        .button())
                .toList();
        return box(Styles.WARNING, question.situation(), answers);
    }

    private static Node box(String tone, String message, List<Button> answers) {
        Label text = Notices.sentence(message);
        text.getStyleClass().remove(Styles.TEXT_MUTED);
        VBox box = new VBox(text);
        box.getStyleClass().addAll("question", tone);
        if (!answers.isEmpty()) {
            box.getChildren().add(new FlowPane(8, 8, answers.toArray(Node[]::new)));
        }
        return box;
    }
}
