package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.picture.table.EffectsTable;
import org.nmpcgraph.picture.table.LinkEffect;
import org.nmpcgraph.ui.canvas.Remedy;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.ResultView;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;

/** The table of effects. Its selection and the canvas's follow each other, and the selected link is told in words. */
final class EffectsView extends VBox {
    /** With no row selected, so many of the troubled links are told. */
    private static final int MOST_TOLD = 3;

    private final Workspace workspace;
    private final List<LinkEffect> effects;
    private final ResultView table;
    private final VBox details = new VBox(8);
    private final ObservableValue<Optional<Integer>> selected;

    EffectsView(Workspace workspace, List<LinkEffect> effects) {
        super(8);
        this.workspace = workspace;
        this.effects = effects;
        table = new ResultView(EffectsTable.of(effects));
        selected = table.selectedProperty();
        setId("link-findings");
        getChildren().addAll(table, details);
        selected.subscribe(this::tell);
        selected.subscribe((before, row) -> row.map(this::idAt)
                .filter(id -> !workspace.selection().contains(id))
                .ifPresent(id -> workspace.select(Set.of(id))));
        // Out of the scene it lets go of the workspace, which outlives it.
        workspace
                .selectionProperty()
                .when(sceneProperty().map(scene -> true).orElse(false))
                .subscribe(this::follow);
    }

    private String idAt(int row) {
        return effects.get(row).link().target();
    }

    private void follow(Set<String> ids) {
        if (selected.getValue().map(this::idAt).filter(ids::contains).isEmpty()) {
            table.select(IntStream.range(0, effects.size())
                    .boxed()
                    .filter(row -> ids.contains(idAt(row)))
                    .findFirst());
        }
    }

    private void tell(Optional<Integer> row) {
        Stream<LinkEffect> told = row.map(chosen -> Stream.of(effects.get(chosen)))
                .orElseGet(() -> effects.stream()
                        .filter(effect -> effect.badge() != Badge.SUPPORTED)
                        .limit(MOST_TOLD));
        details.getChildren().setAll(told.map(this::detailOf).toList());
    }

    private Node detailOf(LinkEffect effect) {
        VBox words = new VBox(
                2,
                Notes.paragraph(effect.claim(), "note", Styles.TEXT_BOLD),
                Notes.paragraph(Badge.inWords(effect.finding()), "note"));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox detail = new HBox(words);
        detail.getStyleClass().addAll("detail", effect.badge().styleClass());
        Remedy.of(effect.link(), effect.finding())
                .filter(remedy -> workspace.freshness() == Freshness.CURRENT)
                .map(remedy -> new Action(remedy.verb(), () -> workspace.edit(remedy.label(), remedy.edit()))
                        .withIcon(remedy.icon()))
                .ifPresent(action -> detail.getChildren().add(action.button()));
        return detail;
    }
}
