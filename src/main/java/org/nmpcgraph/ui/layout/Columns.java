package org.nmpcgraph.ui.layout;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Sets its children one below another, in as many columns as the width allows and about equally high. */
public class Columns extends Pane {
    private static final double NARROWEST = 258;
    private static final double GUTTER = 20;
    private static final double GAP = 10;

    /** Lower columns would part a title from what follows it. */
    private static final double LOWEST = 150;

    private final double narrowest;

    public Columns() {
        this(NARROWEST);
    }

    public Columns(double narrowest) {
        this.narrowest = narrowest;
    }

    private @Nullable Node columnHead;

    /** Lets one child begin a column, where there are several, so that it is in sight in a low pane. */
    protected final void beginColumnWith(Node child) {
        columnHead = child;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        return snappedLeftInset() + narrowest + snappedRightInset();
    }

    @Override
    protected double computePrefHeight(double width) {
        double known = width < 0 ? computePrefWidth(-1) : width;
        return snappedTopInset() + leastHeight(heightsAt(known), countAt(known)) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        List<Node> parts = getManagedChildren();
        double[] heights = heightsAt(getWidth());
        double limit = leastHeight(heights, countAt(getWidth()));
        double width = columnAt(getWidth());
        double left = snappedLeftInset();
        double top = 0;
        for (int index = 0; index < heights.length; index++) {
            if (top + heights[index] > limit || isForcedBreak(index, countAt(getWidth()))) {
                left += width + GUTTER;
                top = 0;
            }
            layoutInArea(
                    parts.get(index), left, snappedTopInset() + top, width, heights[index], 0, HPos.LEFT, VPos.TOP);
            top += heights[index] + GAP;
        }
    }

    private boolean isForcedBreak(int index, int columns) {
        return columns > 1 && index > 0 && getManagedChildren().get(index).equals(columnHead);
    }

    private int countAt(double width) {
        return Math.max(1, (int) (withOneGutter(width) / (narrowest + GUTTER)));
    }

    private double columnAt(double width) {
        return Math.floor(withOneGutter(width) / countAt(width) - GUTTER);
    }

    private double withOneGutter(double width) {
        return width - snappedLeftInset() - snappedRightInset() + GUTTER;
    }

    private double[] heightsAt(double width) {
        double column = columnAt(width);
        return this.<Node>getManagedChildren().stream()
                .mapToDouble(part -> Math.ceil(Math.max(part.minHeight(column), part.prefHeight(column))))
                .toArray();
    }

    /** The lowest height at which the parts fit into so many columns, to within a gap. */
    private double leastHeight(double[] heights, int columns) {
        double all = Arrays.stream(heights).sum() + GAP * (heights.length - 1);
        double limit = Math.max(Arrays.stream(heights).max().orElse(0), Math.min(all, LOWEST));
        while (columnsNeeded(heights, limit, columns) > columns) {
            limit += GAP;
        }
        return limit;
    }

    private int columnsNeeded(double[] heights, double limit, int available) {
        int columns = 1;
        double top = 0;
        for (int index = 0; index < heights.length; index++) {
            if (top + heights[index] > limit || isForcedBreak(index, available)) {
                columns++;
                top = 0;
            }
            top += heights[index] + GAP;
        }
        return columns;
    }
}
