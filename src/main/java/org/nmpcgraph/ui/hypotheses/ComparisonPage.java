package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.evidence.backtest.Comparison;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ComparisonChart;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.FoldingPane;

/** The variants of the graph: their list and ranking, and their forecasts over one another. */
final class ComparisonPage extends FoldingPane {
    /** What the page shows of the document. Moving a component or loading data leaves it the same. */
    private record Lineup(List<Hypothesis> kept, Meaning drawn) {}

    private final Workspace workspace;
    private final Variants variants;
    private final ObservableValue<Optional<Comparison>> result;
    private final ChartPane picture;
    private final OutputChoice choice = new OutputChoice(this::draw);
    private final VBox list = new VBox(6);
    private final Node invitation = new EmptyState(
            Feather.GIT_BRANCH,
            "Which version of the graph forecasts best?",
            "Keep this graph, change the drawing, and rank them: each is calibrated on the earlier rows and"
                    + " forecasts the same later ones.");

    ComparisonPage(Workspace workspace, Variants variants, Analyses analyses) {
        this.workspace = workspace;
        this.variants = variants;
        Action start = analyses.startComparison();
        result = analyses.comparison().resultProperty();
        picture = new ChartPane(workspace.themeProperty(), "comparison-chart");
        list.setId("variants");
        setTop(new AnalysisBar(
                analyses.comparison(), start, "This ranking is out of date: the graphs or the data have changed."));
        setCenter(picture);
        setRight(Notes.sidePanel(new HBox(8, variants.keep().button(), start.button()), choice, list));
        result.subscribe(comparison -> show());
        workspace.themeProperty().subscribe((before, after) -> show());
        workspace
                .documentProperty()
                .map(document -> new Lineup(document.variants(), Meaning.of(document.graph())))
                .subscribe((before, after) -> show());
    }

    ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    private void show() {
        Optional<Comparison> comparison = comparison();

        ChartStyle style = ChartView.styleOf(workspace.themeProperty().get());
        list.getChildren().clear();
        comparison.ifPresent(ranked -> list.getChildren().add(Notes.paragraph(ranked.conclusion(), Styles.TEXT_BOLD)));
        Variants.withDrawing(workspace.document()).stream()
                .map(hypothesis -> new VariantRow(hypothesis, workspace.document(), comparison, variants, style))
                .sorted(Comparator.comparingInt(VariantRow::rank))
                .forEach(list.getChildren()::add);
        comparison.ifPresent(ranked -> list.getChildren().add(Notes.warnings(ranked.warnings())));
        choice.offer(comparison.stream()
                .flatMap(ranked -> ranked.scored().stream())
                .map(Column::name)
                .toList());
        draw();
    }

    private void draw() {
        int scored = choice.index();
        comparison()
                .ifPresentOrElse(
                        ranked -> picture.show(new ChartPane.Drawing(
                                "The graphs’ forecasts of held-back rows",
                                ranked.scored().get(scored).name() + " comparison",
                                style -> ComparisonChart.of(ranked, scored, style))),
                        () -> picture.showInstead(invitation));
    }

    /** The latest comparison, under the names that its graphs have now. */
    private Optional<Comparison> comparison() {
        List<Hypothesis> now = Variants.withDrawing(workspace.document());
        return result.getValue()
                .map(ranked -> ranked.renamed(then -> now.stream()
                        .filter(hypothesis -> hypothesis.means(then.graph()))
                        .findFirst()
                        .map(Hypothesis::name)
                        .orElse(then.name() + " (earlier)")));
    }
}
