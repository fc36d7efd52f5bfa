package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.evidence.backtest.Comparison;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ComparisonChart;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Document;

/** One graph in the list of variants: its name, its place in the ranking, and what can be done with it. */
final class VariantRow extends HBox {
    private final int rank;

    VariantRow(
            Hypothesis hypothesis,
            Document document,
            Optional<Comparison> comparison,
            Variants variants,
            ChartStyle style) {
        List<Comparison.Entry> ranking = comparison.map(Comparison::ranking).orElse(List.of());
        getStyleClass().add("variant");
        rank = (int) ranking.stream()
                .takeWhile(entry -> !entry.hypothesis().means(hypothesis.graph()))
                .count();
        Optional<Comparison.Entry> entry = ranking.stream().skip(rank).findFirst();
        boolean kept = document.variants().contains(hypothesis);
        boolean drawn = hypothesis.means(document.graph());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("drawn"), drawn);

        Circle key = new Circle(4, fill(entry.isPresent() ? ComparisonChart.colourOf(rank, style) : style.grid()));
        Label name = new Label(hypothesis.name());
        name.setTooltip(Action.tooltip(hypothesis.name()));
        Label standing = new Label(
                entry.map(own -> describe(own, comparison.orElseThrow())).orElse("Not ranked yet")
                        + (kept && drawn ? " · on the canvas" : ""));
        standing.getStyleClass().addAll("note", Styles.TEXT_MUTED);
        standing.setTooltip(Action.tooltip("The root mean square error of forecasts of held-back rows."));
        VBox words = new VBox(name, standing);
        words.setMinWidth(0);
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(key, words);
        if (kept && !drawn) {
            getChildren().add(new Action("Restore", () -> variants.restore(hypothesis)).button());
        }
        if (kept) {
            offer("Rename…", Feather.EDIT_2, () -> variants.rename(hypothesis));
            offer("Delete", Feather.TRASH_2, () -> variants.delete(hypothesis));
        }
    }

    /** From 0 for the best; graphs that are not ranked come last. */
    int rank() {
        return rank;
    }

    private void offer(String text, Feather icon, Runnable effect) {
        getChildren().add(new Action(text, effect).withIcon(icon).iconButton());
    }

    private static String describe(Comparison.Entry entry, Comparison comparison) {
        return "Error " + comparison.errorOf(entry) + ", " + entry.standing().phrase();
    }

    private static Color fill(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }
}
