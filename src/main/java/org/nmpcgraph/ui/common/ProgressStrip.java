package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Worker;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** What slow work is doing, how far it has come, and the buttons that end it. */
public final class ProgressStrip extends HBox {
    /** A negative fraction stands for one that is not known. */
    public ProgressStrip(
            ObservableValue<? extends Number> fraction, ObservableValue<String> activity, Button... endings) {
        getStyleClass().addAll("banner", Styles.ACCENT);
        ProgressBar bar = new ProgressBar();
        bar.setMinWidth(100);
        bar.setAccessibleText("Progress");
        bar.progressProperty().bind(fraction);
        Label words = new Label();
        words.setMaxWidth(Double.MAX_VALUE);
        words.textProperty().bind(activity);
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(bar, words);
        getChildren().addAll(endings);
    }

    /** Follows the worker's progress and message, and takes no room while it is idle. */
    public static ProgressStrip of(Background.Slot worker, Runnable cancel) {
        ProgressStrip strip = new ProgressStrip(
                worker.current().flatMap(Worker::progressProperty).orElse(0),
                worker.current().flatMap(Worker::messageProperty).map(activity -> activity + "…"),
                new Action("Cancel", cancel).withIcon(Feather.X).button());
        strip.visibleProperty().bind(worker.busyProperty());
        strip.managedProperty().bind(worker.busyProperty());
        strip.setMaxHeight(USE_PREF_SIZE);
        return strip;
    }
}
