package org.nmpcgraph.ui.suggestions;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.FoldingPane;

/** The Suggestions tab: what the search has found, beside the forecast of the one that is pointed at. */
public final class SuggestionsPanel extends FoldingPane {

    private final Workspace workspace;
    private final Suggesting suggesting;
    private final SuggestionList list;
    private final PreviewChart chart;
    private final Label summary = Notes.paragraph("", "note", Styles.TEXT_MUTED);
    private final Button again;
    private final Button acceptAll = new Button("Accept all");
    private final Node strip;
    private final BorderPane found = new BorderPane();
    private final Node searchInvitation;
    private final Node draftInvitation;

    /** {@code draft} asks what to forecast, for a document with data and no graph. */
    public SuggestionsPanel(
            Workspace workspace,
            Suggesting suggesting,
            ObservableValue<Optional<ScenarioForecast>> present,
            ObservableValue<Boolean> calibrating,
            Action draft) {
        this.workspace = workspace;
        this.suggesting = suggesting;
        SuggestionPreview preview = suggesting.preview();
        list = new SuggestionList(suggesting);
        chart = new PreviewChart(workspace, present, preview.glimpseProperty(), calibrating);
        strip = stripOf(suggesting);
        again = suggesting
                .search()
                .withText(new SimpleStringProperty("Search on"))
                .button();
        again.managedProperty().bind(again.visibleProperty());
        searchInvitation = new EmptyState(
                Feather.SEARCH,
                "Could this graph forecast better?",
                "After each calibration, edits such as a delay, a hidden store or another column are tried, and those that the data support are listed here.",
                suggesting.search().button());
        draftInvitation = new EmptyState(
                Feather.SEARCH,
                "No graph yet",
                "Say which columns to forecast, and get a graph from the data to correct.",
                draft.button());
        acceptAll.managedProperty().bind(acceptAll.visibleProperty());
        acceptAll.setOnAction(event -> suggesting
                .shortlistProperty()
                .getValue()
                .flatMap(Shortlist::pickAll)
                .ifPresent(suggesting::accept));
        setId("suggestions");
        getStylesheets().add(Theme.stylesheet(SuggestionsPanel.class, "suggestions.css"));
        layOut();
        list.letPointAtAll(acceptAll);
        suggesting.shortlistProperty().subscribe(shortlist -> show());
        workspace.graphProperty().map(graph -> graph.components().isEmpty()).subscribe((before, after) -> show());
        Runnable point = () -> list.pointedAtProperty()
                .getValue()
                .filter(any -> workspace.panelProperty().get() == Panel.SUGGESTIONS)
                .ifPresentOrElse(pick -> preview.show(pick, present.getValue()), preview::clear);
        Stream.of(list.pointedAtProperty(), workspace.panelProperty(), present)
                .forEach(property -> property.addListener((observable, before, after) -> point.run()));
    }

    /** The chart, while there is one. */
    public ObservableValue<Optional<ChartPane>> chartProperty() {
        return chart.chartProperty();
    }

    private static Node stripOf(Suggesting suggesting) {
        return new ProgressStrip(
                suggesting.progressProperty(),
                suggesting
                        .shortlistProperty()
                        .map(now -> now.filter(any -> any.offer().request().isForDraft()))
                        .map(draft -> draft.isPresent() ? "Drafting a graph…" : "Looking for a better graph…"),
                new Action("Stop", suggesting::stop).withIcon(Feather.SQUARE).button());
    }

    private void layOut() {
        summary.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(summary, Priority.ALWAYS);
        HBox heading = new HBox(summary, again, acceptAll, new SteeringMenu(workspace, suggesting));
        heading.getStyleClass().add("heading");
        found.setTop(heading);
        found.setCenter(list);
        found.getStyleClass().add("found");
        found.prefWidthProperty().bind(widthProperty().multiply(0.46));
    }

    /** The strip is at the foot, so that no row moves under the pointer when the search ends. */
    private void show() {
        Optional<Shortlist> shortlist = suggesting.shortlistProperty().getValue();
        boolean blank = workspace.graph().components().isEmpty();
        setLeft(shortlist.isPresent() ? found : null);
        setCenter(
                shortlist
                                .filter(now -> !blank || now.offer().phase() != Offer.Phase.FAILED)
                                .isPresent()
                        ? chart
                        : blank ? draftInvitation : searchInvitation);
        found.setBottom(shortlist.filter(Shortlist::isSearching).isPresent() ? strip : null);
        summary.setText(shortlist.map(Shortlist::summary).orElse(""));
        again.setVisible(!blank && shortlist.filter(Shortlist::isCutShort).isPresent());
        acceptAll.setVisible(shortlist.filter(now -> now.open().size() > 1).isPresent());
        shortlist.ifPresentOrElse(list::show, list::clear);
    }
}
