package org.nmpcgraph.ui.data;

import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;

/** A column's course over time, the size of a word. */
final class SmallPlot extends Pane {
    private static final double WIDTH = 120;
    private static final double HEIGHT = 22;

    SmallPlot(ColumnSummary summary) {
        Polyline line = new Polyline();
        line.getStyleClass().add("small-plot");
        double[] outline = summary.outline();
        for (int at = 0; at < outline.length; at += 2) {
            line.getPoints().addAll(outline[at] * WIDTH, outline[at + 1] * HEIGHT);
        }
        getChildren().add(line);
        setMinSize(WIDTH, HEIGHT);
        setPrefSize(WIDTH, HEIGHT);
        setMaxSize(WIDTH, HEIGHT);
        setAccessibleText("Plot of " + summary.column().name());
    }
}
