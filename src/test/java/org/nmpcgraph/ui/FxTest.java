package org.nmpcgraph.ui;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.UserFolder;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Theme;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Gives each test a stage and a user folder of its own. An exception on the JavaFX thread fails the test. */
public abstract class FxTest extends FxRobot {
    private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 90);

    protected final ScriptedFilePicker files = new ScriptedFilePicker();

    @TempDir
    protected Path folder;

    protected Stage stage;
    protected Desktop desktop;

    @BeforeEach
    final void openStage() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.clearExceptions();
        newStage();
    }

    /** As after a restart: another stage, and the same user folder. */
    protected final void newStage() throws TimeoutException {
        stage = FxToolkit.registerStage(Stage::new);
        desktop = new Desktop(new Dialogs(stage), files, new UserFolder(folder.resolve("home")));
    }

    @AfterEach
    final void closeWindows() throws Throwable {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        Background.awaitWrites();
        WaitForAsyncUtils.checkException();
    }

    /** Shows one feature alone, in the window's look. */
    protected final void show(Callable<Parent> feature, double width, double height) {
        onFx(() -> {
            Theme.LIGHT.apply();
            Scene scene = new Scene(feature.call(), width, height);
            scene.getStylesheets().add(Theme.commonStylesheet());
            stage.setScene(scene);
            return scene;
        });
        showStage();
    }

    protected final void showStage() {
        interact(() -> {
            stage.setX(0);
            stage.setY(0);
            stage.show();
            stage.requestFocus();
        });
    }

    protected static <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(SECONDS.toMillis(PATIENCE_SECONDS), query);
    }

    /** Waits until the condition, evaluated on the JavaFX thread, holds. */
    protected final void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, SECONDS, () -> onFx(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("The condition never held. On screen: " + onFx(FxTest::textOnScreen), never);
        }
    }

    /** Waits until some window shows text that contains the fragment. */
    protected final void awaitText(String fragment) {
        await(() -> textOnScreen().stream().anyMatch(text -> text.contains(fragment)));
    }

    /** Starts something that will wait for an answer in a dialog. */
    protected static void later(Runnable action) {
        Platform.runLater(action);
    }

    /** Waits for a button with this text, in any window, and clicks it. */
    protected final void answer(String text) {
        Predicate<Node> matching =
                node -> node instanceof ButtonBase button && text.equals(button.getText()) && isShown(node);
        await(() -> lookup(matching).tryQuery().isPresent());
        WaitForAsyncUtils.waitForFxEvents();
        clickOn(onFx(() -> lookup(matching).<Node>query()));
    }

    /** TestFX asks only the node itself, and so would find the buttons of a hidden strip. */
    public static boolean isShown(Node node) {
        return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
    }

    /** The visible texts of all windows. Call it on the JavaFX thread. */
    protected static List<String> textOnScreen() {
        return Window.getWindows().stream()
                .flatMap(window -> textsOf(window.getScene().getRoot()))
                .toList();
    }

    private static Stream<String> textsOf(Node node) {
        if (!node.isVisible()) {
            return Stream.of();
        }
        if (node instanceof Parent parent) {
            return parent.getChildrenUnmodifiable().stream().flatMap(FxTest::textsOf);
        }
        return node instanceof Text text && text.getText() != null ? Stream.of(text.getText()) : Stream.of();
    }
}
