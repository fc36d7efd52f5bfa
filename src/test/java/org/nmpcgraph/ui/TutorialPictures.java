package org.nmpcgraph.ui;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.ui.canvas.CanvasRobot;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.suggestions.GraphFinder;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Follows docs/tutorial.md in the window and takes its screenshots. It writes to docs/images, so it runs only when it
 * is named: {@code mvn test -Dtest=TutorialPictures}
 */
class TutorialPictures extends WindowTest {
    private static final Path IMAGES = Path.of("docs", "images");
    private static final Path DATA = Path.of("sample-graphs", "advertising-simulated.csv");
    private static final int DATASETS_WITH_AN_OVERLAY = 5;
    private static final int FADING_MILLIS = 600;

    @Test
    void ofADraftFromData() throws IOException {
        search.behaveLike(GraphFinder.IMPROVER);
        photograph(".root", "tutorial-start");
        files.willPick(DATA);
        answer("Start from data…");
        answer("Sales");
        answer("Draft a graph");
        await(() -> lookup("#suggestion-chart").tryQuery().isPresent());
        photograph(".root", "tutorial-draft");
    }

    @Test
    void ofAFirstGuessImproved() throws IOException {
        search.behaveLike(GraphFinder.IMPROVER);
        answer("New graph");
        CanvasRobot canvas = new CanvasRobot(this);
        canvas.addParameter("Advertising", canvas.pointInView(0.2, 0.3));
        canvas.addParameter("Price", canvas.pointInView(0.2, 0.7));
        canvas.addParameter("Sales", canvas.pointInView(0.8, 0.5));
        canvas.link("Advertising", "Sales", "The higher Advertising, the higher Sales");
        canvas.link("Price", "Sales", "The higher Price, the lower Sales");
        awaitText("Well formed");
        photograph("#canvas", "tutorial-graph");
        files.willPick(DATA);
        choose("Load data…");
        awaitText("Data: advertising");
        clickOn("#calibrate");
        awaitForecast();
        photograph(".panels", "tutorial-forecast");

        answer("Simple view");
        clickOn("#suggestions-tab");
        awaitText("Accept");
        await(() -> !textOnScreen().contains("Stop"));
        moveTo("#suggestion-1");
        await(() -> plotOf("#suggestion-chart").getDatasetCount() == DATASETS_WITH_AN_OVERLAY);
        save(".root", "tutorial-suggestions");
        clickOn("#suggestion-1 .button");
        await(() -> workspace.freshness() == Freshness.CURRENT);

        clickOn("#prediction-tab");
        awaitForecast();
        answer("What if…");
        drag("#what-if .driver .slider .thumb").moveBy(-60, 0).drop();
        photograph(".panels", "tutorial-what-if");
        clickOn("#hypotheses-tab");
        photograph(".panels", "tutorial-verdict");
        answer("Backtest");
        answer("Run backtest");
        awaitText("errors by rows ahead");
        photograph(".panels", "tutorial-backtest");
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

    /** Saves the node as it is shown, with the pointer out of the way. */
    private void photograph(String query, String name) throws IOException {
        moveTo(stage.getWidth() - 1, 1);
        save(query, name);
    }

    private void save(String query, String name) throws IOException {
        sleep(FADING_MILLIS);
        WaitForAsyncUtils.waitForFxEvents();
        Image image = onFx(() -> stage.getScene().lookup(query).snapshot(null, null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        ImageIO.write(picture, "png", IMAGES.resolve(name + ".png").toFile());
    }
}
