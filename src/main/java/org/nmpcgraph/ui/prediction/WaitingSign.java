package org.nmpcgraph.ui.prediction;

import atlantafx.base.theme.Styles;
import javafx.animation.FadeTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.util.Duration;

/** Says over a chart that a newer one is on its way. It fades in late, so that a quick forecast does not make it blink. */
final class WaitingSign extends Label {
    private static final Duration DELAY = Duration.millis(500);
    private static final Duration FADE = Duration.millis(150);

    WaitingSign(ObservableValue<Boolean> waiting) {
        super("Forecasting…");
        setId("waiting-sign");
        getStyleClass().addAll("banner", Styles.ACCENT);
        setMouseTransparent(true);
        FadeTransition fade = new FadeTransition(FADE, this);
        fade.setDelay(DELAY);
        fade.setToValue(1);
        waiting.subscribe(now -> {
            fade.stop();
            setOpacity(0);
            setVisible(now);
            if (now) {
                fade.play();
            }
        });
    }
}
