package org.nmpcgraph.ui.start;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Icons;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.filing.Opener;

/** The first thing a user sees: ways to begin, their recent files, and the samples. */
public final class StartScreen extends ScrollPane {
    /** So many cards are in sight on any screen. The others are drawn as they come into it. */
    private static final int FIRST_CARDS = 4;

    private final Opener opener;
    private final HBox wayBack = new HBox();

    /** The first of the {@code beginnings} is emphasised. */
    public StartScreen(Opener opener, Settings settings, List<Action> beginnings) {
        this.opener = opener;
        VBox samples = section("SAMPLES", gallery(settings));
        HBox.setHgrow(samples, Priority.ALWAYS);
        VBox side = new VBox(26, section("BEGIN", buttons(beginnings)), section("RECENT", recentFiles(settings)));
        side.getStyleClass().add("side");
        VBox page = new VBox(masthead(), new HBox(48, side, samples));
        page.getStyleClass().add("page");
        setContent(new StackPane(page));
        setFitToWidth(true);
        getStyleClass().add("start-screen");
        getStylesheets().add(Theme.stylesheet(StartScreen.class, "start.css"));
    }

    /** For a user who came here from a document, which is still open behind this screen. */
    public void offerReturn(Action back) {
        wayBack.getChildren().setAll(back.button());
    }

    private Node masthead() {
        Label title = new Label(Product.NAME);
        title.getStyleClass().add("product");
        Label promise = new Label("Draw what drives what, load its history, and get a forecast. No equations needed.");
        promise.getStyleClass().addAll("promise", Styles.TEXT_MUTED);
        VBox words = new VBox(4, title, promise);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        return new HBox(16, Icons.logo(), words, wayBack);
    }

    private static VBox section(String caption, Node content) {
        Label label = new Label(caption);
        label.getStyleClass().add("caption");
        return new VBox(10, label, content);
    }

    private static Node buttons(List<Action> actions) {
        VBox column = new VBox(8);
        column.getStyleClass().add("beginnings");
        actions.forEach(action -> column.getChildren().add(action.button()));
        column.getChildren().get(0).getStyleClass().add(Styles.ACCENT);
        return column;
    }

    private Node gallery(Settings settings) {
        List<SampleCard> cards = Sample.all().stream()
                .map(sample -> new SampleCard(sample, settings.themeProperty(), () -> opener.open(sample)))
                .toList();
        cards.stream().limit(FIRST_CARDS).forEach(SampleCard::draw);
        Runnable drawInSight = () -> cards.stream()
                .filter(card -> sceneToLocal(card.localToScene(0, 0)).getY()
                        < getViewportBounds().getHeight())
                .forEach(SampleCard::draw);
        // The cards have their places only once the layout is over.
        viewportBoundsProperty().subscribe((before, after) -> Platform.runLater(drawInSight));
        vvalueProperty().subscribe((before, after) -> Platform.runLater(drawInSight));
        return new FlowPane(16, 16, cards.toArray(Node[]::new));
    }

    private Node recentFiles(Settings settings) {
        VBox column = new VBox();
        Label none = new Label("Graphs that you open or save appear here.");
        none.setWrapText(true);
        none.getStyleClass().add(Styles.TEXT_MUTED);
        settings.recentFilesProperty()
                .subscribe(files -> column.getChildren()
                        .setAll(
                                files.isEmpty()
                                        ? List.of(none)
                                        : files.stream().map(this::recentFile).toList()));
        return column;
    }

    private Node recentFile(Path file) {
        Label name = new Label(String.valueOf(file.getFileName()));
        Label folder = new Label(String.valueOf(file.getParent()));
        folder.getStyleClass().addAll("folder", Styles.TEXT_MUTED);
        Button button = new Button(null, new VBox(1, name, folder));
        button.getStyleClass().addAll("recent", Styles.FLAT);
        button.setAccessibleText(name.getText());
        button.setTooltip(Action.tooltip(file.toString()));
        button.setOnAction(event -> opener.open(file));
        return button;
    }
}
