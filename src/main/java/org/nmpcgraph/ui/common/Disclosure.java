package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.control.Button;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.series.spelling.Counts;

/** One line that opens into the sentences behind it. It takes no room while there are none. */
public final class Disclosure extends Button {

    private final Ikon icon;
    private final String tone;
    private final IntFunction<String> title;
    private List<String> sentences = List.of();
    private @Nullable PopOver open;

    private Disclosure(Ikon icon, String tone, IntFunction<String> title) {
        this.icon = icon;
        this.tone = tone;
        this.title = title;
        setGraphic(Notes.mark(icon, tone));
        getStyleClass().addAll("disclosure", Styles.FLAT, Styles.SMALL);
        setMinWidth(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        setVisible(false);
        setOnAction(event -> toggle());
    }

    public static Disclosure ofWarnings() {
        return new Disclosure(Feather.ALERT_TRIANGLE, Styles.WARNING, count -> Counts.of(count, "warning"));
    }

    public static Disclosure ofReasons() {
        return new Disclosure(Feather.INFO, Styles.ACCENT, count -> "Why?");
    }

    public Disclosure holding(List<String> newSentences) {
        if (!newSentences.equals(sentences) && open != null) {
            open.hide();
        }
        sentences = List.copyOf(newSentences);
        setText(title.apply(sentences.size()));
        setVisible(!sentences.isEmpty());
        return this;
    }

    private void toggle() {
        if (open != null && open.isShowing()) {
            open.hide();
        } else {
            open = Bubble.showAt(this, Notes.marked(sentences, icon, tone));
        }
    }
}
