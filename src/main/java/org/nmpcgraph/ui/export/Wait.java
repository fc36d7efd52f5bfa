package org.nmpcgraph.ui.export;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Dialogs;

/** Shows a progress bar with Cancel while a part of an export is computed. */
final class Wait {
    private static final ButtonType SKIP = new ButtonType("Leave it out", ButtonBar.ButtonData.OTHER);

    private final Dialogs dialogs;
    private final String subject;
    private final ProgressBar bar = new ProgressBar();
    private final Dialog<ButtonType> dialog;
    private Runnable onSkip = () -> {};

    Wait(Dialogs dialogs, String subject) {
        this.dialogs = dialogs;
        this.subject = subject;
        bar.setPrefWidth(440);
        bar.setMinHeight(8);
        bar.setAccessibleText("Progress");
        VBox body = new VBox(10, new Label("You can choose the file when it is ready."), bar);
        dialog = dialogs.compose(Feather.CLOCK, Styles.ACCENT, "Preparing the " + subject + "…", body, Dialogs.CANCEL);
    }

    Wait skippable(Runnable without) {
        onSkip = without;
        dialog.getDialogPane().getButtonTypes().add(SKIP);
        return this;
    }

    /** The work is interrupted if the user closes the dialog. */
    <T> void run(Function<CalibrationListener, T> work, Consumer<T> onResult) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return work.apply(progress -> updateProgress(progress.fraction(), 1));
            }
        };
        bar.progressProperty().bind(task.progressProperty());
        dialog.setOnHidden(event -> {
            task.cancel();
            if (SKIP.equals(dialog.getResult())) {
                Platform.runLater(onSkip);
            }
        });
        dialog.show();
        Background.start(
                task,
                result -> finish(() -> onResult.accept(result)),
                reason -> finish(() -> dialogs.showError("The " + subject + " cannot be made", reason)));
    }

    private void finish(Runnable next) {
        if (dialog.isShowing()) {
            dialog.close();
            next.run();
        }
    }
}
