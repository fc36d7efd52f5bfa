package org.nmpcgraph.ui.prediction;

import java.util.List;
import org.jfree.data.Range;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.ChartFile;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.TimeChart;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.filing.Exporter;

/** Saves the Prediction tab's chart as it is zoomed, in the light theme. */
public record ChartExport(PredictionPanel panel, Exporter exporter) {

    public Action asPng() {
        return action("Export chart as PNG…", FileType.of("PNG images", ".png"));
    }

    public Action asSvg() {
        return action("Export chart as SVG…", FileType.of("SVG images", ".svg"));
    }

    private Action action(String text, FileType type) {
        return new Action(text, () -> panel.drawing().ifPresent(drawing -> export(drawing, type)))
                .withIcon(Feather.IMAGE)
                .unless(panel.forecastProperty()
                        .map(forecast -> forecast.isEmpty() ? "There is no forecast yet." : ""));
    }

    private void export(Subject.Drawing drawing, FileType type) {
        Range stretch = panel.view().orElseThrow().stretch();
        exporter.export("Export chart", drawing.fileName(), type, file -> {
            TimeChart chart = drawing.chart().apply(ChartStyle.LIGHT);
            chart.show(stretch);
            ChartFile.write(file, new ChartImage(List.of(chart.chart())));
        });
    }
}
