package org.nmpcgraph.ui.common;

import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.layout.Region;
import org.jfree.data.Range;

/** Lets a drag across a chart pick a stretch of its horizontal axis, which is shaded meanwhile. */
final class SpanPicker extends Region {
    /** A shorter drag is a click. */
    private static final double LEAST_PIXELS = 4;

    private final Consumer<Range> onPicked;
    private double start;

    SpanPicker(Consumer<Range> onPicked) {
        this.onPicked = onPicked;
        getStyleClass().add("span");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    void begin(double x) {
        start = x;
    }

    void extendTo(double x, Rectangle2D plot) {
        double left = Math.max(plot.getMinX(), Math.min(start, x));
        resizeRelocate(left, plot.getMinY(), Math.min(plot.getMaxX(), Math.max(start, x)) - left, plot.getHeight());
        setVisible(getWidth() >= LEAST_PIXELS);
    }

    void end(DoubleUnaryOperator positionAt) {
        if (isVisible()) {
            setVisible(false);
            onPicked.accept(new Range(
                    positionAt.applyAsDouble(getLayoutX()), positionAt.applyAsDouble(getLayoutX() + getWidth())));
        }
    }
}
