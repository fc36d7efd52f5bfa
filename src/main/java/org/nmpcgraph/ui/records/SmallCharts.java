package org.nmpcgraph.ui.records;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.document.Workspace;

/** One parameter in each record, as small charts that fill the pane, a page at a time. A name opens its record. */
public final class SmallCharts extends BorderPane {
    private static final int CHARTS_A_PAGE = 9;

    /** Of a chart's width to its height. */
    private static final double BEST_SHAPE = 1.7;

    private final Workspace workspace;
    private final Pane tiles = new Tiles();
    private final Label place = new Label();
    private final HBox pager;
    private Map<String, Outlook> outlooks = Map.of();
    private int page;

    public SmallCharts(Workspace workspace) {
        this.workspace = workspace;
        setId("small-charts");
        pager = new HBox(
                8,
                turn("Previous records", Feather.CHEVRON_LEFT, -1),
                place,
                turn("Next records", Feather.CHEVRON_RIGHT, 1));
        pager.setAlignment(Pos.CENTER);
        place.getStyleClass().add("note");
        tiles.setMinSize(0, 0);

        setMinSize(0, 0);
        setMargin(tiles, new Insets(4, 0, 4, 10));
        setCenter(tiles);
        workspace.themeProperty().subscribe((before, after) -> draw());
    }

    public void show(Map<String, Outlook> byRecord) {
        outlooks = byRecord;
        draw();
    }

    private Node turn(String text, Feather icon, int pages) {
        return new Action(text, () -> {
                    page += pages;
                    draw();
                })
                .withIcon(icon)
                .iconButton();
    }

    private void draw() {
        page = Math.floorMod(page, Math.max(1, (outlooks.size() + CHARTS_A_PAGE - 1) / CHARTS_A_PAGE));
        int first = page * CHARTS_A_PAGE;
        tiles.getChildren()
                .setAll(outlooks.entrySet().stream()
                        .skip(first)
                        .limit(CHARTS_A_PAGE)
                        .map(own -> tileOf(own.getKey(), own.getValue()))
                        .toList());
        place.setText((first + 1) + " to " + (first + tiles.getChildren().size()) + " of " + outlooks.size());
        VBox foot = new VBox(2);
        foot.setAlignment(Pos.CENTER);
        outlooks.values().stream().findFirst().flatMap(SmallCharts::keyOf).ifPresent(foot.getChildren()::add);
        if (outlooks.size() > CHARTS_A_PAGE) {
            foot.getChildren().add(pager);
        }
        setBottom(foot);
    }

    /** The charts have no legends, so the lines that accompany the forecast are named once for all. */
    private static Optional<Label> keyOf(Outlook outlook) {
        if (outlook.overlays().isEmpty()) {
            return Optional.empty();
        }
        Label key = new Label(Prose.of(outlook.overlays().stream()
                .map(other -> "“" + other.name() + "”")
                .collect(Collectors.joining(", ", "Thin lines beside the forecast: ", ""))));
        key.getStyleClass().add("note");
        return Optional.of(key);
    }

    private Node tileOf(String name, Outlook outlook) {
        Hyperlink title = new Hyperlink(Prose.of(name));
        title.setMnemonicParsing(false);
        title.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        title.setTooltip(Action.tooltip("Show " + name + " alone"));
        title.getStyleClass().add("note");
        title.setOnAction(event -> workspace.recordProperty().set(name));
        ChartView chart = new ChartView(ForecastChart.small(
                outlook, ChartView.styleOf(workspace.themeProperty().get())));
        chart.setAccessibleText("Forecast of " + outlook.title() + " in " + name);
        BorderPane tile = new BorderPane(chart, title, null, null, null);
        tile.setMinSize(0, 0);
        return tile;
    }

    /** Shares all its room out among its children, in the rows and columns that give them the best shape. */
    private static final class Tiles extends Pane {
        @Override
        protected void layoutChildren() {
            int count = getChildren().size();
            double best = Math.sqrt(count * getWidth() / Math.max(1, getHeight()) / BEST_SHAPE);
            int columns = Math.max(1, Math.min(count, (int) Math.round(best)));
            double width = Math.floor(getWidth() / columns);
            double height = Math.floor(getHeight() / Math.ceil((double) count / columns));
            for (int index = 0; index < count; index++) {
                int row = index / columns;
                getChildren().get(index).resizeRelocate(width * (index % columns), height * row, width, height);
            }
        }
    }
}
