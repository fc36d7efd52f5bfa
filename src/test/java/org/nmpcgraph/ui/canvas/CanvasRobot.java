package org.nmpcgraph.ui.canvas;

import java.util.Locale;
import java.util.concurrent.Callable;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.FxTest;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Works the editor with the mouse and the keyboard, in the user's verbs. Components go by their name or their id. */
public final class CanvasRobot {
    private static final long PATIENCE_MILLIS = 90_000;

    private final FxRobot robot;
    private final BaseRobot hands;
    private final CanvasView view;
    private int gestures;

    public CanvasRobot(FxRobot robot) {
        this.robot = robot;
        this.hands = robot.robotContext().getBaseRobot();
        this.view = ask(() -> robot.lookup("#canvas").query());
    }

    /** Draws the paper's soil graph on an empty canvas, with these names for its measured parameters. */
    public void drawSoilGraph(String rain, String sun, String moisture) {
        addParameter(rain, pointInView(0.11, 0.25));
        addParameter(sun, pointInView(0.11, 0.7));
        addParameter(moisture, pointInView(0.82, 0.35));
        dragFromPalette(Stencil.LATENT, pointInView(0.5, 0.7));
        typeAndEnter("Evaporation");
        link(rain, moisture, "the faster " + moisture + " grows");
        link("Evaporation", moisture, "the faster " + moisture + " falls");
        link(sun, "Evaporation", "The higher " + sun + ", the higher Evaporation");
        link(moisture, ask(() -> figure("Evaporation").component().sources().get(0)));
    }

    /** How many clicks, double-clicks and drags it has taken so far. */
    public int gestures() {
        return gestures;
    }

    public void addParameter(String name, Position at) {
        doubleClick(at);
        typeAndEnter(name);
    }

    public void dragFromPalette(Stencil stencil, Position to) {
        hold(MouseButton.PRIMARY, middleOf(find("#stencil-" + stencil.name().toLowerCase(Locale.ROOT))), onScreen(to));
        letGo(MouseButton.PRIMARY);
    }

    public void link(String source, String target) {
        drag(rimOf(source), centreOf(target));
    }

    /** Links two parameters by the sentence that contains the words. */
    public void link(String cause, String effect, String words) {
        link(cause, effect);
        choose(words);
    }

    /** Clicks the item of the open menu or popover whose text contains the words. */
    public void choose(String words) {
        click(ask(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> menu.getScene().getRoot().lookupAll(".label").stream())
                .filter(label -> ((Label) label).getText().contains(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu offers " + words))));
    }

    public void click(String component) {
        click(centreOf(component));
    }

    public void click(Position point) {
        clicks(onScreen(point), MouseButton.PRIMARY, 1);
    }

    public void click(Node node) {
        clicks(middleOf(node), MouseButton.PRIMARY, 1);
    }

    /** Finds a control and its place in one turn, since a list makes its rows anew whenever it is laid out. */
    public void clickOn(String query) {
        Point2D place = ask(() -> {
            layOutSceneOf(view);
            return centreOnScreen(robot.lookup(query).match(FxTest::isShown).query());
        });
        clicks(place, MouseButton.PRIMARY, 1);
    }

    /** The headless toolkit, unlike a real one, does not follow the click with a request for the menu. */
    public void rightClick(Position point) {
        Point2D screen = onScreen(point);
        clicks(screen, MouseButton.SECONDARY, 1);
        robot.interact(() -> {
            Point2D scene = view.localToScene(view.screenToLocal(screen));
            view.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    scene.getX(),
                    scene.getY(),
                    screen.getX(),
                    screen.getY(),
                    false,
                    null));
        });
    }

    /** Away from the user, as for scrolling up. The headless toolkit scrolls one pixel a notch. */
    public void turnWheel(int pixels) {
        for (int notch = 0; notch < pixels; notch++) {
            hands.scrollMouse(1);
        }
        settle();
    }

    public void doubleClick(Position point) {
        clicks(onScreen(point), MouseButton.PRIMARY, 2);
    }

    public void drag(Position from, Position to) {
        startDragging(from, to);
        letGo(MouseButton.PRIMARY);
    }

    public void startDragging(Position from, Position to) {
        hold(MouseButton.PRIMARY, onScreen(from), onScreen(to));
    }

    public void hold(MouseButton button, Point2D from, Point2D to) {
        gestures++;
        hands.moveMouse(from);
        robot.robotContext().getMouseRobot().pressNoWait(button);
        hands.moveMouse(from.midpoint(to));
        hands.moveMouse(to);
        settle();
    }

    public void moveTo(Position point) {
        hands.moveMouse(onScreen(point));
        settle();
    }

    public void letGo(MouseButton button) {
        robot.robotContext().getMouseRobot().releaseNoWait(button);
        settle();
    }

    public void type(String text) {
        Scene scene = ask(view::getScene);
        text.codePoints()
                .forEach(character -> hands.typeKeyboard(scene, KeyCode.UNDEFINED, Character.toString(character)));
        settle();
    }

    public void typeAndEnter(String text) {
        type(text);
        press(KeyCode.ENTER);
    }

    /** Replaces the text of a field in the inspector. */
    public void fill(String field, String text) {
        click(find("#" + field));
        press(KeyCode.SHORTCUT, KeyCode.A);
        type(text);
    }

    /** Presses the keys together. */
    public void press(KeyCode... keys) {
        Runnable chord = () -> {};
        for (int index = keys.length - 1; index >= 0; index--) {
            KeyCode key = keys[index];
            Runnable inner = chord;
            chord = () -> holding(key, inner);
        }
        chord.run();
    }

    public void holding(KeyCode key, Runnable action) {
        robot.robotContext().getKeyboardRobot().pressNoWait(key);
        action.run();
        robot.robotContext().getKeyboardRobot().releaseNoWait(key);
        settle();
    }

    public Node find(String query) {
        return ask(() -> robot.lookup(query).query());
    }

    /** The point of the graph at these shares of the canvas's width and height. */
    public Position pointInView(double across, double down) {
        return ask(() -> view.viewport().toGraph(new Position(across * view.getWidth(), down * view.getHeight())));
    }

    public Position centreOf(String component) {
        return ask(() -> figure(component).centre());
    }

    /** A handle: a place just outside the component where no link arrives. */
    public Position rimOf(String component) {
        return ask(() -> figure(component).sides(view.viewport().span(6)).stream()
                .filter(side -> view.viewport().shows(side) && Spot.at(view, side) instanceof Spot.OnRim)
                .findFirst()
                .orElseThrow());
    }

    public Route routeOf(String source, String target) {
        return ask(() -> view.diagram()
                .route(Link.into(figure(target).component()).stream()
                        .filter(link -> link.source().equals(figure(source).id()))
                        .findFirst()
                        .orElseThrow()));
    }

    public Position arrowOf(String component, int index) {
        return ask(() -> view.diagram().positionOf(new Arrow(figure(component).id(), index)));
    }

    public Point2D onScreen(Position point) {
        return ask(() -> view.toScreen(point));
    }

    private Figure figure(String nameOrId) {
        return view.diagram()
                .figure(view.drawing().graph().parameters().stream()
                        .filter(parameter -> parameter.name().equals(nameOrId))
                        .map(Parameter::id)
                        .findFirst()
                        .orElse(nameOrId));
    }

    private Point2D middleOf(Node node) {
        return ask(() -> {
            layOutSceneOf(node);
            return centreOnScreen(node);
        });
    }

    private static void layOutSceneOf(Node node) {
        node.getScene().getRoot().applyCss();
        node.getScene().getRoot().layout();
    }

    private static Point2D centreOnScreen(Node node) {
        return node.localToScreen(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
    }

    private void clicks(Point2D screen, MouseButton button, int count) {
        gestures++;
        hands.moveMouse(screen);
        for (int click = 0; click < count; click++) {
            hands.pressMouse(button);
            hands.releaseMouse(button);
        }
        settle();
    }

    /** Input passes through the event queue more than once before it reaches a node. */
    private void settle() {
        for (int round = 0; round < 4; round++) {
            ask(() -> view);
        }
    }

    private static <T> T ask(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, query);
    }
}
