package org.nmpcgraph.ui.export;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.ChartFile;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.TimeChart;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.filing.Exporter;

/** Saves the chart in view as it is zoomed, in the light theme. */
public record ChartExports(Exporter exporter, ObservableValue<Optional<ChartPane>> inView) {
    public Action asPng() {
        return action("Export chart as PNG…", GraphExports.PNG);
    }

    public Action asSvg() {
        return action("Export chart as SVG…", GraphExports.SVG);
    }

    private Action action(String text, FileType type) {
        return new Action(text, () -> export(inView.getValue().orElseThrow().asZoomed(), type))
                .withIcon(Feather.IMAGE)
                .unless(inView.map(pane -> pane.isEmpty() ? "There is no chart yet." : ""));
    }

    private void export(ChartPane.Drawing drawing, FileType type) {
        exporter.export("Export chart", drawing.fileName(), type, file -> {
            TimeChart chart = drawing.chart().apply(ChartStyle.LIGHT);
            ChartFile.write(file, new ChartImage(List.of(chart.chart())));
        });
    }
}
