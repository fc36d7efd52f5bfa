package org.nmpcgraph.ui;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.ui.canvas.CanvasRobot;
import org.nmpcgraph.ui.document.Freshness;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Follows docs/tutorial.md in the window and takes its screenshots. It writes to docs/images, so it runs only when it
 * is named: {@code mvn test -Dtest=TutorialPictures}
 */
class TutorialPictures extends WindowTest {
    private static final Path IMAGES = Path.of("docs", "images");
    private static final int FADING_MILLIS = 600;

    @Test
    void ofAGraphDrawnFromNothing() throws IOException {
        photograph(".start-screen .page", "tutorial-start");
        answer("New graph");
        CanvasRobot canvas = new CanvasRobot(this);
        canvas.drawSoilGraph("Precipitation", "Sunshine", "Soil moisture");
        Graph untidy = onFx(workspace::graph);
        answer("Tidy layout");
        await(() -> !workspace.graph().equals(untidy));
        awaitText("Well formed");
        photograph("#canvas", "tutorial-graph");

        files.willPick(Path.of("sample-graphs", "soil-moisture-simulated.csv"));
        choose("Load data…");
        awaitText("Data: soil-moisture");
        photograph(".panels", "tutorial-data");
        answer("Treat as totals");

        clickOn("#calibrate");
        awaitForecast();
        photograph(".panels", "tutorial-forecast");
        drag("#what-if .driver .slider .thumb").moveBy(-60, 0).drop();
        photograph(".panels", "tutorial-what-if");

        clickOn("#hypotheses-tab");
        photograph(".panels", "tutorial-verdict");
        answer("Backtest");
        answer("Run backtest");
        awaitText("Rows ahead");
        photograph(".panels", "tutorial-backtest");

        answer("Verdict");
        canvas.click(canvas.arrowOf(onFx(this::modulatorId), 0));
        clickOn("#calibrate");
        await(() -> workspace.freshness() == Freshness.CURRENT);
        clickOn("#hypotheses-tab");
        photograph(".panels", "tutorial-wrong");
    }

    @Test
    void ofTheSample() throws IOException {
        clickOn(".sample-card");
        awaitText("Data: soil-moisture");
        clickOn("#calibrate");
        awaitForecast();
        new CanvasRobot(this).click("infiltration");
        photograph(".root", "window");
    }

    private String modulatorId() {
        return workspace.graph().components().stream()
                .filter(component -> ComponentType.of(component) == ComponentType.MODULATOR)
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** Saves the node as it is shown, with the pointer out of the way. */
    private void photograph(String query, String name) throws IOException {
        moveTo(stage.getWidth() - 1, 1);
        sleep(FADING_MILLIS);
        WaitForAsyncUtils.waitForFxEvents();
        Image image = onFx(() -> lookup(query).<Node>query().snapshot(null, null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        ImageIO.write(picture, "png", IMAGES.resolve(name + ".png").toFile());
    }
}
