package org.nmpcgraph.benchmark;

import java.awt.geom.Rectangle2D;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;

/**
 * Times the editor on a graph of 500 components, in software rendering and with no display. A frame is the time from
 * one pulse to the next, with pulses running flat out and one drag event in each.
 */
public final class CanvasBenchmark {
    private static final int WARM_UP = 300;
    private static final int ROUNDS = 300;

    private final Graph graph = storesOnAGrid();
    private final Workspace workspace = new Workspace();
    private final GraphEditor editor = GraphEditor.on(workspace);
    private final Scene scene =
            new Scene(new BorderPane(editor.canvas(), null, editor.inspector(), null, editor.palette()), 1440, 600);

    private CanvasBenchmark() {
        Theme.LIGHT.apply();
        scene.getStylesheets().add(Theme.commonStylesheet());
        workspace.open(Document.of(graph));
        double[] wave = IntStream.range(0, 1_000)
                .mapToDouble(row -> Math.sin(row / 30.0) + 0.2 * Math.sin(row))
                .toArray();
        workspace.fitProperty().set(graph.parameters().stream().collect(Collectors.toMap(Parameter::id, any -> wave)));
        Stage stage = new Stage();
        stage.setScene(scene);
        stage.show();
    }

    public static void main(String[] arguments) {
        Map.of(
                        "glass.platform", "Monocle",
                        "monocle.platform", "Headless",
                        "headless.geometry", "1440x600-32",
                        "prism.order", "sw",
                        "javafx.animation.fullspeed", "true")
                .forEach(System::setProperty);
        Platform.startup(() -> new CanvasBenchmark().run());
    }

    private void run() {
        System.out.println(graph.components().size() + " components");
        Graph loose = Removal.link(graph, new Link("in50", "net50", 0));
        repeat("validation after an edit", () -> WellFormedness.check(loose));
        repeat(
                "whole edit, with routing and panels",
                () -> workspace.edit("Flip", new Arrow("in50", Arrow.OUTPUT)::flippedIn));
        editor.commands().fit();
        drag("frame while dragging, all in view", () -> {
            editor.commands().actualSize();
            drag(
                    "frame while dragging, at 100%",
                    () -> {
                        editor.commands().switchView();
                        drag("frame while dragging, simple view", Platform::exit);
                    });
        });
    }

    private static void repeat(String title, Runnable work) {
        Laps laps = new Laps(title);
        while (laps.next()) {
            work.run();
        }
    }

    private void drag(String title, Runnable afterwards) {
        Node canvas = scene.lookup("#canvas");
        Diagram shown = editor.drawing().diagram();
        Rectangle2D all = shown.bounds(0);
        Position offset = shown.figure("Store 55")
                .centre()
                .minus(new Position(all.getCenterX(), all.getCenterY()))
                .times(editor.canvas().zoomProperty().getValue());
        Point2D start = canvas.localToScene(
                canvas.getLayoutBounds().getCenterX() + offset.x(),
                canvas.getLayoutBounds().getCenterY() + offset.y());
        send(canvas, MouseEvent.MOUSE_PRESSED, start);
        Laps laps = new Laps(title);
        scene.addPostLayoutPulseListener(new Runnable() {
            private int frame;

            @Override
            public void run() {
                if (laps.next()) {
                    send(
                            canvas,
                            MouseEvent.MOUSE_DRAGGED,
                            start.add(frame++ % 30, 0)
                                    .add(
                                            0,
                                            -110
                                                    * editor.canvas()
                                                            .zoomProperty()
                                                            .getValue()));
                    Platform.requestNextPulse();
                    return;
                }
                scene.removePostLayoutPulseListener(this);
                send(
                        canvas,
                        MouseEvent.MOUSE_RELEASED,
                        start.add(0, -110 * editor.canvas().zoomProperty().getValue()));
                if (!"Move".equals(workspace.undoLabelProperty().getValue())) {
                    System.out.println("The drag moved nothing, so that figure is void.");
                }
                workspace.undo();
                Platform.runLater(afterwards);
            }
        });
        Platform.requestNextPulse();
    }

    private static void send(Node node, EventType<MouseEvent> type, Point2D at) {
        node.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                at.getX(),
                at.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    /** A hundred leaky stores in rows of ten, and their driver. */
    private static Graph storesOnAGrid() {
        Map<String, Position> positions = new HashMap<>(Map.of("Store 0", new Position(-150, 0)));
        for (int store = 1; store <= 100; store++) {
            Position corner = new Position((store - 1) % 10 * 540, (store - 1) / 10 * 240);
            positions.put("in" + store, corner);
            positions.put("net" + store, corner.plus(110, 0));
            positions.put("fill" + store, corner.plus(220, 0));
            positions.put("out" + store, corner.plus(220, 80));
            positions.put("Store " + store, corner.plus(380, 0));
        }
        return Moves.to(Sketch.stores(100), positions);
    }

    /** Times the intervals between calls, and reports them once it has enough. */
    private static final class Laps {
        private final String title;
        private final double[] millis = new double[ROUNDS];
        private int lap = -WARM_UP;
        private long last = System.nanoTime();
        private long processorAtStart;

        Laps(String title) {
            this.title = title;
        }

        boolean next() {
            long now = System.nanoTime();
            if (lap >= 0) {
                millis[lap] = (now - last) / 1e6;
            } else if (lap == -1) {
                processorAtStart = processorNanos();
            }
            last = now;
            if (++lap < ROUNDS) {
                return true;
            }
            Arrays.sort(millis);
            System.out.printf(
                    Locale.ROOT,
                    "%-38s median %6.2f ms, 95th percentile %6.2f ms, processor time %6.2f ms%n",
                    title,
                    millis[ROUNDS / 2],
                    millis[ROUNDS * 95 / 100],
                    (processorNanos() - processorAtStart) / 1e6 / ROUNDS);
            return false;
        }

        /** Of the application's own threads, which leaves out the compiler and other programs. */
        private static long processorNanos() {
            return Arrays.stream(ManagementFactory.getThreadMXBean().getAllThreadIds())
                    .map(id -> Math.max(0, ManagementFactory.getThreadMXBean().getThreadCpuTime(id)))
                    .sum();
        }
    }
}
