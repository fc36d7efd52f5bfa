package org.nmpcgraph.ui.canvas.painting;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.common.Theme;

class StillPictureTest extends FxTest {
    @Test
    void followsTheThemeThoughGarbageWasCollectedBeforeItWasShown() {
        ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
        StillPicture picture = onFx(() ->
                new StillPicture(4, 4, theme, surface -> surface.fill(new Rectangle2D.Double(0, 0, 4, 4), Ink.PAPER)));
        System.gc();
        show(() -> new Pane(picture), 50, 50);

        interact(() -> theme.set(Theme.DARK));

        assertThat(onFx(() -> picture.snapshot(null, null).getPixelReader().getArgb(2, 2)) & 0xffffff)
                .isEqualTo(Ink.PAPER.rgb(true));
    }
}
