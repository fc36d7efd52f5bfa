package org.nmpcgraph.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.ErrorLog;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;

/** Logs an exception that nothing caught, and tells the user. Edits are pure functions, so the document is intact. */
final class FaultReporter implements Thread.UncaughtExceptionHandler {
    private static final ButtonType COPY = new ButtonType("Copy details", ButtonData.OTHER);

    private final Desktop desktop;
    private final AtomicBoolean showing = new AtomicBoolean();

    FaultReporter(Desktop desktop) {
        this.desktop = desktop;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        if (fault instanceof InputException) {
            Platform.runLater(
                    () -> desktop.dialogs().showError("That cannot be done", String.valueOf(fault.getMessage())));
            return;
        }
        Optional<Path> log = new ErrorLog(desktop.folder()).record(fault);
        // A fault in every frame must not bury the window in dialogs.
        if (showing.compareAndSet(false, true)) {
            Platform.runLater(() -> show(fault, log));
        }
    }

    private void show(Throwable fault, Optional<Path> log) {
        String message =
                "This is a fault in the program. Your graph and data are intact, and you can go on or save.\n\n" + fault
                        + log.map(file -> "\n\nThe details are in " + file).orElse("");
        Dialog<ButtonType> dialog = desktop.dialogs()
                .compose(
                        Feather.ALERT_OCTAGON,
                        Styles.DANGER,
                        "Something went wrong",
                        Dialogs.text(message),
                        COPY,
                        Dialogs.OK);
        dialog.getDialogPane().lookupButton(COPY).addEventFilter(ActionEvent.ACTION, click -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, ErrorLog.report(fault)));
            click.consume();
        });
        dialog.setOnHidden(event -> showing.set(false));
        dialog.show();
    }
}
