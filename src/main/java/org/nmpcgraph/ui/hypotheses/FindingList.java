package org.nmpcgraph.ui.hypotheses;

import java.util.Comparator;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.ui.canvas.Remedy;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.WrappingCell;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;

/** What the data say about each arrow, the troubled ones first. A click selects the link on the canvas. */
final class FindingList extends ListView<FindingList.Claim> {
    /** One input of a coupling or modulator. */
    record Claim(Link link, ArrowFinding finding) {}

    private final Workspace workspace;
    private final Graph graph;

    FindingList(Workspace workspace, CalibratedModel calibrated) {
        this.workspace = workspace;
        graph = calibrated.model().graph();
        setId("link-findings");
        setAccessibleText("Findings for each link");
        Set<String> inner = LinkPatterns.stageParts(graph);
        getItems()
                .setAll(calibrated.assessment().links().stream()
                        .filter(found -> !inner.contains(found.id()))
                        .flatMap(found -> Link.into(graph.get(found.id())).stream()
                                .map(link -> new Claim(link, found.arrows().get(link.index()))))
                        .sorted(Comparator.comparing(claim -> Badge.of(claim.finding())))
                        .toList());
        setCellFactory(list -> new Cell());
        getSelectionModel().selectedItemProperty().subscribe((before, claim) -> selectOnCanvas(claim));
    }

    private void selectOnCanvas(@Nullable Claim claim) {
        if (claim != null) {
            workspace.select(Set.of(claim.link().target()));
        }
    }

    private Node rowFor(Claim claim) {
        Badge badge = Badge.of(claim.finding());
        Label finding = new Label(badge.title());
        finding.getStyleClass().addAll("finding-tag", badge.styleClass());
        VBox words = new VBox(
                2,
                Notes.paragraph(
                        Sentences.ofInput(
                                graph, claim.link().target(), claim.link().index()),
                        "note",
                        "claim"));
        if (!claim.finding().explanation().isEmpty()) {
            words.getChildren().add(Notes.paragraph(Badge.detailOf(claim.finding()), "note", "explanation"));
        }
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox row = new HBox(8, finding, words);
        row.setAlignment(Pos.CENTER_LEFT);
        Remedy.of(claim.link(), claim.finding())
                .filter(remedy -> workspace.freshness() == Freshness.CURRENT)
                .map(remedy -> new Action(remedy.verb(), () -> workspace.edit(remedy.label(), remedy.edit()))
                        .withIcon(remedy.icon()))
                .ifPresent(action -> row.getChildren().add(action.button()));
        return row;
    }

    private final class Cell extends WrappingCell<Claim> {
        Cell() {
            // The row may be the chosen one already, while the canvas has moved on.
            setOnMouseClicked(click -> selectOnCanvas(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Claim claim, boolean empty) {
            super.updateItem(claim, empty);
            setGraphic(claim == null ? null : rowFor(claim));
        }
    }
}
