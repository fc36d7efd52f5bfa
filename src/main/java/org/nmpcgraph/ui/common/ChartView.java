package org.nmpcgraph.ui.common;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.TimeChart;

/** Shows a chart. The wheel zooms about the pointer, a drag pans, a double click shows all, and pointing reads values. */
public final class ChartView extends Region {
    private static final double ZOOM_STEP = 1.25;
    private static final double PIXELS_A_NOTCH = 40;
    private static final double GRIP_PIXELS = 6;

    private final ChartCanvas canvas;
    private final Line cursor = new Line();
    private final Label readout = new Label();
    private TimeChart chart;

    /** The stretch that the chart opened at. Any other is the user's choice. */
    private Range opened;

    private double dragX;
    private Optional<SpanPicker> picker = Optional.empty();
    private LevelHandles levels = LevelHandles.NONE;
    private Optional<LevelHandles.Handle> inHand = Optional.empty();

    public ChartView(TimeChart chart) {
        this.chart = chart;
        chart.show(chart.opening());
        opened = stretch();
        canvas = new ChartCanvas(chart.chart());
        // The stock handlers would rescale the axes without asking the chart for the points of the new stretch.
        canvas.setMouseTransparent(true);
        cursor.getStyleClass().add("cursor");
        readout.getStyleClass().add("readout");
        cursor.visibleProperty().bind(readout.visibleProperty());
        readout.setVisible(false);
        getStyleClass().add("chart-view");
        getChildren().addAll(canvas, cursor, readout);
        getChildren().forEach(child -> child.setManaged(false));
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleText("Chart");
        setOnScroll(this::scroll);
        setOnMouseMoved(this::point);
        setOnMouseExited(event -> readout.setVisible(false));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(event -> release());
        setOnKeyPressed(this::type);
    }

    public static ChartStyle styleOf(Theme theme) {
        return theme.isDark() ? ChartStyle.DARK : ChartStyle.LIGHT;
    }

    public TimeChart chart() {
        return chart;
    }

    void offer(LevelHandles handles) {
        levels = handles;
    }

    /** From now on a drag picks a stretch, and does not pan. */
    void offerSpans(Consumer<Range> onPicked) {
        picker = Optional.of(new SpanPicker(onPicked));
        getChildren().add(picker.get());
    }

    /** Keeps the user's zoom if the new chart covers the same times. */
    void setChart(TimeChart next) {
        boolean keepsZoom = next.extent().equals(chart.extent()) && !stretch().equals(opened);
        next.show(keepsZoom ? stretch() : next.opening());
        opened = keepsZoom ? opened : next.chart().getXYPlot().getDomainAxis().getRange();
        if (inHand.isPresent()) {
            // An axis that followed the line would run away under the pointer.
            next.chart().getXYPlot().getRangeAxis().setRange(valueAxis().getRange());
        }
        chart = next;
        canvas.setChart(next.chart());
        readout.setVisible(false);
    }

    public Range stretch() {
        return axis().getRange();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
    }

    private void scroll(ScrollEvent event) {
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            pan(-event.getDeltaX() / plotArea().getWidth());
        } else {
            zoom(Math.pow(ZOOM_STEP, -event.getDeltaY() / PIXELS_A_NOTCH), positionAt(event.getX()));
        }
        event.consume();
    }

    private void press(MouseEvent event) {
        requestFocus();
        dragX = event.getX();
        inHand = handleAt(event);
        picker.ifPresent(span -> span.begin(event.getX()));
        if (event.getClickCount() == 2) {
            show(chart.extent());
        }
    }

    private void release() {
        Optional<LevelHandles.Handle> held = inHand;
        inHand = Optional.empty();
        held.ifPresent(LevelHandles.Handle::release);
        picker.ifPresent(span -> span.end(this::positionAt));
        setCursor(Cursor.DEFAULT);
    }

    private Optional<LevelHandles.Handle> handleAt(MouseEvent event) {
        return !levels.equals(LevelHandles.NONE) && plotArea().contains(event.getX(), event.getY())
                ? levels.at(valueAt(event.getY()), GRIP_PIXELS * valuesAPixel())
                : Optional.empty();
    }

    /** Within the plot, and with no more digits than a pixel resolves. */
    private double valueAt(double y) {
        double value = valueAxis().getRange().constrain(valueAxis().java2DToValue(y, plotArea(), RectangleEdge.LEFT));
        return BigDecimal.valueOf(value)
                .setScale((int) -Math.floor(Math.log10(valuesAPixel()) + 0.5), RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    private double valuesAPixel() {
        return valueAxis().getRange().getLength() / Math.max(1, plotArea().getHeight());
    }

    private ValueAxis valueAxis() {
        return chart.chart().getXYPlot().getRangeAxis();
    }

    private void drag(MouseEvent event) {
        if (inHand.isPresent()) {
            inHand.get().moveTo(valueAt(event.getY()));
            return;
        }
        if (picker.isPresent()) {
            picker.get().extendTo(event.getX(), plotArea());
            point(event);
            return;
        }
        setCursor(Cursor.CLOSED_HAND);
        pan((dragX - event.getX()) / plotArea().getWidth());
        dragX = event.getX();
    }

    private void type(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case PLUS, EQUALS, ADD -> zoom(1 / ZOOM_STEP, stretch().getCentralValue());
            case MINUS, SUBTRACT -> zoom(ZOOM_STEP, stretch().getCentralValue());
            case LEFT -> pan(-0.1);
            case RIGHT -> pan(0.1);
            case HOME -> show(chart.extent());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void zoom(double factor, double about) {
        Range now = stretch();
        show(new Range(about + factor * (now.getLowerBound() - about), about + factor * (now.getUpperBound() - about)));
    }

    private void pan(double share) {
        show(Range.shift(stretch(), share * stretch().getLength(), true));
    }

    private void show(Range stretch) {
        readout.setVisible(false);
        if (Double.isFinite(stretch.getLength())) {
            chart.show(stretch);
        }
    }

    private void point(MouseEvent event) {
        setCursor(handleAt(event).isPresent() ? Cursor.V_RESIZE : Cursor.DEFAULT);
        Rectangle2D area = plotArea();
        Optional<TimeChart.Readout> found = Optional.of(event)
                .filter(pointer -> area.contains(pointer.getX(), pointer.getY()))
                .flatMap(pointer -> chart.readAt(positionAt(pointer.getX())))
                .filter(values -> stretch().contains(values.position()));
        readout.setVisible(found.isPresent());
        found.ifPresent(values -> {
            double x = snapPositionX(axis().valueToJava2D(values.position(), area, RectangleEdge.BOTTOM)) + 0.5;
            cursor.setStartX(x);
            cursor.setEndX(x);
            cursor.setStartY(area.getMinY());
            cursor.setEndY(area.getMaxY());
            readout.setText(Prose.of(values.text()));
            readout.applyCss();
            readout.autosize();
            double left = x + 12 + readout.getWidth() < getWidth() ? x + 12 : x - 12 - readout.getWidth();
            double top = Math.max(0, Math.min(event.getY() + 12, getHeight() - readout.getHeight() - 4));
            readout.relocate(snapPositionX(left), snapPositionY(top));
        });
    }

    private double positionAt(double x) {
        return axis().java2DToValue(x, plotArea(), RectangleEdge.BOTTOM);
    }

    private Rectangle2D plotArea() {
        return canvas.getRenderingInfo().getPlotInfo().getDataArea();
    }

    private ValueAxis axis() {
        return chart.chart().getXYPlot().getDomainAxis();
    }
}
