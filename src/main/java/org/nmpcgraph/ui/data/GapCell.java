package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Workspace;

/** Shows how many values a column lacks and what is done about them, which for a driver the user may choose. */
final class GapCell {
    private GapCell() {}

    static Node of(Workspace workspace, ColumnRow row) {
        Label count = ColumnTable.muted(row.summary().missingInWords());
        count.getStyleClass().add("gap-count");
        HBox cell = new HBox(6, count);
        cell.setAlignment(Pos.CENTER_LEFT);
        if (!row.drivers().isEmpty() && !row.summary().isEmpty()) {
            Between rule = row.drivers().get(0).between();
            MenuButton rules = DataMenus.inCell(title(rule), () -> choices(workspace, row, rule));
            rules.setTooltip(Action.tooltip("In gaps and between rows: " + explain(rule)));
            rules.setMinWidth(MenuButton.USE_PREF_SIZE);
            cell.getChildren().add(rules);
            row.summary()
                    .hint()
                    .filter(hint -> rule == Between.LINEAR)
                    .ifPresent(hint -> cell.getChildren().add(suggestion(workspace, row, hint)));
        } else if (!row.readers().isEmpty() && row.summary().missing() > 0) {
            cell.getChildren().add(ColumnTable.muted("not scored"));
        }
        return cell;
    }

    private static List<MenuItem> choices(Workspace workspace, ColumnRow row, Between current) {
        return Stream.of(Between.values())
                .map(rule -> DataMenus.choice(
                        title(rule) + ": " + explain(rule), rule == current, () -> apply(workspace, row, rule)))
                .toList();
    }

    private static Button suggestion(Workspace workspace, ColumnRow row, Between hint) {
        String shape = hint == Between.HOLD ? "steps" : "totals";
        Button button = new Action("Treat as " + shape, () -> apply(workspace, row, hint))
                .withIcon(Feather.ZAP)
                .button();
        button.getStyleClass().addAll("suggestion", Styles.SMALL, Styles.FLAT, Styles.ACCENT);
        button.setTooltip(Action.tooltip("This column looks like " + shape + ". If so, " + explain(hint) + "."));
        return button;
    }

    private static void apply(Workspace workspace, ColumnRow row, Between rule) {
        workspace.edit("Change gap rule", graph -> {
            Graph changed = graph;
            for (Parameter driver : row.drivers()) {
                changed = changed.with(driver.withBetween(rule));
            }
            return changed;
        });
    }

    private static String title(Between rule) {
        return switch (rule) {
            case LINEAR -> "Straight line";
            case HOLD -> "Previous value";
            case PRECEDING -> "Next value";
        };
    }

    private static String explain(Between rule) {
        return switch (rule) {
            case LINEAR -> "it moves evenly from one value to the next";
            case HOLD -> "each value holds until the next, like a set-point";
            case PRECEDING -> "each value covers the time before its row, like daily rain";
        };
    }
}
