package org.nmpcgraph.ui.canvas.painting;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.nmpcgraph.ui.common.Theme;

/** A picture that changes only with the theme. */
public class StillPicture extends Canvas {

    public StillPicture(
            double width, double height, ObservableValue<Theme> theme, Consumer<? super CanvasSurface> content) {
        super(width, height);
        GraphicsContext graphics = getGraphicsContext2D();
        CanvasSurface surface =
                new CanvasSurface(graphics, () -> theme.getValue().isDark());
        // Off screen it lets go of the theme, which outlives it. The scene would hold isNotNull() only weakly.
        theme.when(sceneProperty().map(scene -> true).orElse(false)).subscribe(current -> {
            graphics.save();
            graphics.clearRect(0, 0, width, height);
            content.accept(surface);
            graphics.restore();
        });
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }
}
