package org.nmpcgraph.ui.hypotheses;

import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.TimeChart;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.common.Theme;

/** Shows a chart in the window's theme, or a stand-in until there is one. */
final class ChartPane extends BorderPane {
    private final ObservableValue<Theme> theme;
    private final String chartId;
    private @Nullable Function<ChartStyle, TimeChart> drawing;

    ChartPane(ObservableValue<Theme> theme, String chartId) {
        this.theme = theme;
        this.chartId = chartId;
        setMinWidth(0);
        theme.subscribe((before, after) -> redraw());
    }

    void showChart(String description, Function<ChartStyle, TimeChart> newDrawing) {
        setAccessibleText(description);
        drawing = newDrawing;
        redraw();
    }

    void showInstead(Node standIn) {
        drawing = null;
        setCenter(standIn);
    }

    private void redraw() {
        if (drawing == null) {
            return;
        }
        TimeChart chart = drawing.apply(ChartView.styleOf(theme.getValue()));
        if (getCenter() instanceof ChartView view) {
            view.setChart(chart);
        } else {
            setCenter(new ChartView(chart));
            getCenter().setId(chartId);
        }
    }
}
