package org.nmpcgraph.ui.common;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.TimeChart;

/** Shows a chart in the window's theme, or a stand-in while there is none. */
public final class ChartPane extends BorderPane {
    /** A chart that can be made in any style, on any thread. */
    public record Drawing(String description, String fileName, Function<ChartStyle, TimeChart> chart) {}

    private final ObservableValue<Theme> theme;
    private final String chartId;
    private final ObjectProperty<Optional<Drawing>> drawing = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable ChartView view;
    private LevelHandles levels = LevelHandles.NONE;
    private Optional<Consumer<Range>> spans = Optional.empty();

    public ChartPane(ObservableValue<Theme> theme, String chartId) {
        this.theme = theme;
        this.chartId = chartId;
        setMinWidth(0);
        theme.subscribe((before, after) -> drawing.get().ifPresent(this::show));
    }

    /** Call it before the first chart is shown. */
    public void offer(LevelHandles handles) {
        levels = handles;
    }

    /** Likewise. A drag then picks a stretch of the horizontal axis. */
    public void offerSpans(Consumer<Range> onPicked) {
        spans = Optional.of(onPicked);
    }

    public void show(Drawing next) {
        TimeChart chart = next.chart().apply(ChartView.styleOf(theme.getValue()));
        if (view == null) {
            view = new ChartView(chart);
            view.setId(chartId);
            view.offer(levels);
            spans.ifPresent(view::offerSpans);
        } else {
            view.setChart(chart);
        }
        view.setAccessibleText(next.description());
        setCenter(view);
        drawing.set(Optional.of(next));
    }

    public void showInstead(Node standIn) {
        setCenter(standIn);
        drawing.set(Optional.empty());
    }

    /** This pane, for as long as it shows a chart. */
    public ObservableValue<Optional<ChartPane>> filledProperty() {
        return drawing.map(shown -> shown.map(any -> this));
    }

    /** The chart that is shown, fixed at the stretch that is in view now. */
    public Drawing asZoomed() {
        Drawing shown = drawing.get().orElseThrow();
        Range stretch = Objects.requireNonNull(view).stretch();
        return new Drawing(shown.description(), shown.fileName(), style -> {
            TimeChart chart = shown.chart().apply(style);
            chart.show(stretch);
            return chart;
        });
    }
}
