package org.nmpcgraph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.ui.canvas.CanvasRobot;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Pond;
import org.nmpcgraph.ui.layout.WindowLayout;

class MainWindowTest extends WindowTest {
    @Test
    void shortcutsUndoAndRedoAndTheTitleAndStepsFollow() {
        interact(() -> workspace.open(Pond.calibrated()));
        interact(() -> workspace.edit("Delete", graph -> Removal.components(graph, Set.of("Outflow", "spill"))));
        awaitText("Model out of date");
        assertThat(stage.getTitle()).startsWith("*Sketch");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(onFx(workspace::graph)).isEqualTo(Pond.GRAPH);
        assertThat(onFx(FxTest::textOnScreen)).contains("3  Model");

        push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(onFx(workspace::graph).find("Outflow")).isEmpty();
    }

    @Test
    void savingByShortcutIncludesTheTextThatIsStillBeingTyped() {
        interact(() -> workspace.open(Pond.uncalibrated()));
        CanvasRobot user = new CanvasRobot(this);
        user.click("Level");
        user.fill("unit", "cm");
        files.willPick(folder.resolve("pond.nmpc.json"));

        push(KeyCode.SHORTCUT, KeyCode.S);

        awaitText("Saved pond.nmpc.json");
        assertThat(((Parameter) GraphFile.read(folder.resolve("pond.nmpc.json")).get("Level")).unit())
                .isEqualTo("cm");
        assertThat(stage.getTitle()).startsWith("pond – ");
    }

    @Test
    void aSavedGraphReopensWithItsModelAndWithoutItIfThatIsDamaged() throws IOException {
        Path file = folder.resolve("pond.nmpc.json");
        interact(() -> workspace.open(Pond.calibrated()));
        files.willPick(file);
        choose("Save");
        awaitText("Saved pond.nmpc.json");

        open(file);
        assertThat(workspace.document().model().orElseThrow().fingerprint()).isEqualTo(Pond.MODEL.fingerprint());

        Files.writeString(file, Files.readString(file).replace("\"members\"", "\"mambers\""));
        open(file);
        awaitText("saved model is damaged");
        assertThat(workspace.graph()).isEqualTo(Pond.GRAPH);
    }

    @Test
    void theToolbarShowsARunningCalibrationWhateverIsEditedMeanwhile() {
        interact(() -> workspace.open(Pond.uncalibrated()));

        String meanwhile = onFx(() -> {
            lookup("#calibrate").queryButton().fire();
            workspace.edit("Delete", graph -> Removal.components(graph, Set.of("Outflow", "spill")));
            return lookup("#step-3").queryButton().getText();
        });

        assertThat(meanwhile).isEqualTo("3  Calibrating…");
        awaitText("3  Model out of date");
    }

    @Test
    void onASmallScreenTheWindowLeavesRoomForItsTitleBar() {
        double height = onFx(() -> {
            WindowSize.fit(stage, new Rectangle2D(0, 0, 1366, 768), new WindowLayout().frameProperty());
            return stage.getHeight();
        });

        assertThat(height).isBetween(700.0, 740.0);
    }

    @Test
    void theStartScreenSaysThatASampleIsOpeningAndCancelKeepsItFromOpening() {
        Node strip = onFx(() -> {
            lookup(".sample-card").queryButton().fire();
            Node shown = lookup(".banner").match(Node::isVisible).query();
            from(shown).lookup("Cancel").queryButton().fire();
            return shown;
        });
        assertThat(strip.isVisible()).isFalse();

        interact(() -> lookup(".sample-card").queryButton().fire());
        await(() -> workspace.opening() > 0);

        assertThat(onFx(workspace::opening)).isEqualTo(1);
        assertThat(strip.isVisible()).isFalse();
    }

    @Test
    void startingFromDataLeavesTheOpenGraphBehind() throws IOException {
        interact(() -> workspace.open(Pond.uncalibrated()));
        choose("Start screen and samples");
        files.willPick(Files.writeString(folder.resolve("wind.csv"), "day,Wind\n1,5\n2,7\n"));

        answer("Start from data…");
        answer("Don’t save");

        awaitText("Data: wind.csv");
        assertThat(onFx(workspace::graph).components()).isEmpty();
    }

    @Test
    void aNewGraphTakesKeysAtOnce() {
        answer("New graph");

        push(KeyCode.N).push(KeyCode.ENTER);

        assertThat(onFx(workspace::graph).parameters()).hasSize(1);
    }

    @Test
    void theThemeIsRemembered() {
        choose("Dark theme");
        await(() -> workspace.themeProperty().get().isDark());
        Background.awaitWrites();

        assertThat(new Settings(desktop.folder()).themeProperty().get()).isEqualTo(Theme.DARK);
    }

    @Test
    void helpShowsTheNotationAndTheMenusOwnShortcuts() {
        choose("Notation");
        choose("Notation");
        awaitText("The higher Inflow, the faster Level grows");
        choose("Shortcuts");
        awaitText("Save as…");
        awaitText("Double-click the paper");
        assertThat(onFx(() -> Window.getWindows().stream().map(Window::getWidth).toList()))
                .hasSize(3)
                .as("the theme would cut dialogs off at 600")
                .allMatch(width -> width >= 1000);
    }

    @Test
    void noTwoMenuItemsShareAShortcut() {
        assertThat(lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .map(MenuItem::getAccelerator)
                        .filter(Objects::nonNull))
                .hasSizeGreaterThan(20)
                .doesNotHaveDuplicates();
    }

    @Test
    void aDroppedGraphOpensAndOtherFilesLoadAsData() {
        List<Object> done = new ArrayList<>();
        FileDrops drops = new FileDrops(
                (document, afterwards) -> {
                    done.add(document);
                    afterwards.run();
                },
                done::add);

        drops.open(List.of(Path.of("rain.csv"), Path.of("Soil.NMPC.JSON")));
        drops.open(List.of(Path.of("rain.csv"), Path.of("sun.xlsx")));

        assertThat(done)
                .containsExactly(
                        Path.of("Soil.NMPC.JSON"),
                        List.of(Path.of("rain.csv")),
                        List.of(Path.of("rain.csv"), Path.of("sun.xlsx")));
    }
}
