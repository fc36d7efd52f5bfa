package org.nmpcgraph.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.PopOver;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.FxTest;

class DialogsTest extends FxTest {
    @Test
    void theWindowTakesNoClickWhileItsDialogIsOpen() {
        AtomicInteger clicks = new AtomicInteger();
        Button button = onFx(() -> new Action("Count", clicks::incrementAndGet).button());
        show(() -> new VBox(button), 1000, 700);

        interact(() -> desktop.dialogs().showError("Failed", "For a reason."));
        clickOn(button);
        assertThat(clicks).hasValue(0);

        answer("OK");
        clickOn(button);
        assertThat(clicks).hasValue(1);
    }

    @Test
    void aDialogCannotCollapse() {
        show(VBox::new, 1000, 700);
        Stage shown = onFx(() -> {
            VBox rows = new VBox(
                    Stream.generate(() -> new CheckBox("Column")).limit(60).toArray(Node[]::new));
            Dialog<ButtonType> dialog = desktop.dialogs()
                    .compose(Feather.INFO, Styles.ACCENT, "Which?", new TextScroller(rows, 440, 300), Dialogs.OK);

            dialog.show();
            return (Stage) dialog.getDialogPane().getScene().getWindow();
        });

        assertThat(shown.getMinHeight()).isBetween(300.0, 500.0);
        assertThat(shown.getHeight()).isBetween(300.0, 500.0);
    }

    @Test
    void anUnavailableButtonShowsItsReasonOnce() {
        Button button = onFx(() -> new Action("Go", () -> {})
                .unless(new SimpleStringProperty("Not yet."))
                .button());
        show(() -> new VBox(button), 600, 400);

        IntStream.range(0, 3).forEach(click -> interact(button::fire));

        assertThat(onFx(() -> List.copyOf(Window.getWindows())))
                .filteredOn(PopOver.class::isInstance)
                .hasSize(1);
    }
}
