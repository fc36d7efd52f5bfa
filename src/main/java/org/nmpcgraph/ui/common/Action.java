package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something the user can do, declared once for its menu items, buttons and shortcut. */
public final class Action {
    private static final PseudoClass UNAVAILABLE = PseudoClass.getPseudoClass("unavailable");

    private final StringProperty text = new SimpleStringProperty();
    private final StringProperty obstacle = new SimpleStringProperty("");
    private final Runnable effect;
    private @Nullable Ikon icon;
    private @Nullable KeyCombination shortcut;

    public Action(String text, Runnable effect) {
        this.text.set(text);
        this.effect = effect;
    }

    public Action withIcon(Ikon newIcon) {
        icon = newIcon;
        return this;
    }

    /** Keys such as {@code Shortcut+S}. They work once the action is in the menu bar. */
    public Action withShortcut(String keys) {
        shortcut = KeyCombination.valueOf(keys);
        return this;
    }

    public Action withText(ObservableValue<String> changingText) {
        text.bind(changingText);
        return this;
    }

    /** Makes the action unavailable while there is a reason against it; the empty text stands for none. */
    public Action unless(ObservableValue<String> reason) {
        obstacle.bind(reason);
        return this;
    }

    /** Does nothing while the action is unavailable. */
    public void run() {
        if (obstacle.get().isEmpty()) {
            effect.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem("", icon == null ? null : new FontIcon(icon));
        item.setMnemonicParsing(false);
        item.textProperty().bind(text);
        item.disableProperty().bind(obstacle.isNotEmpty());
        item.setAccelerator(shortcut);
        item.setOnAction(event -> run());
        return item;
    }

    /** While unavailable it only looks disabled, since a disabled control could not say why. */
    public Button button() {
        Button button = new Button("", icon == null ? null : new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.textProperty().bind(text);
        button.accessibleHelpProperty().bind(obstacle);
        Tooltip tooltip = tooltip("");
        tooltip.textProperty().bind(obstacle.flatMap(reason -> reason.isEmpty() ? text.map(this::hint) : obstacle));
        button.setTooltip(tooltip);
        obstacle.subscribe(reason -> button.pseudoClassStateChanged(UNAVAILABLE, !reason.isEmpty()));
        button.setOnAction(event -> {
            if (obstacle.get().isEmpty()) {
                effect.run();
            } else {
                Bubble.showAt(button, Notes.paragraph(obstacle.get(), "note"));
            }
        });
        return button;
    }

    /** A flat button that shows the icon alone. */
    public Button iconButton() {
        Button button = button();
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    /** A tooltip that wraps and appears promptly. */
    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(Prose.of(text));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.seconds(20));
        return tooltip;
    }

    private String hint(String label) {
        return shortcut == null ? label : label + " (" + shortcut.getDisplayText() + ")";
    }
}
