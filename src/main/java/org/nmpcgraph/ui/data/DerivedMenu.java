package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.DerivedColumn.Kind;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Workspace;

/** Offers the columns that can be derived from a column or from time. They are kept in the graph. */
final class DerivedMenu {
    /** The next few rows, and a day, week or year at the usual rates. */
    private static final int[] SPANS = {1, 2, 3, 4, 5, 6, 7, 8, 12, 24, 52, 365};

    private final Workspace workspace;

    private DerivedMenu(Workspace workspace) {
        this.workspace = workspace;
    }

    static MenuButton of(Workspace workspace, ColumnRow row) {
        MenuButton menu = DataMenus.inCell("Derive", () -> new DerivedMenu(workspace).items(row));
        menu.getStyleClass().addAll("derive", Styles.FLAT);
        menu.setAccessibleHelp("Compute a column from " + row.column().name());
        return menu;
    }

    static void remove(Workspace workspace, DerivedColumn recipe) {
        workspace.edit(
                "Remove derived column",
                graph -> graph.withDerivedColumns(graph.derivedColumns().stream()
                        .filter(other -> !other.equals(recipe))
                        .toList()));
    }

    static String describe(DerivedColumn recipe) {
        String span = Counts.of(recipe.rows(), "row");
        return switch (recipe.kind()) {
            case GROWTH_RATE -> "The change of " + recipe.source() + " over " + span + ", in percent.";
            case DIFFERENCE -> "The change of " + recipe.source() + " over " + span + ".";
            case LOGARITHM -> "The natural logarithm of " + recipe.source() + ".";
            case LAG -> recipe.source() + " as it was " + span + " earlier.";
            case TIME -> "Time itself, for a trend.";
            case SEASON_SINE -> "A yearly wave that peaks in early April.";
            case SEASON_COSINE -> "A yearly wave that peaks at New Year.";
            case YEARLY_WAVE -> "A yearly wave that peaks " + Counts.of(recipe.peak(), "day") + " after New Year.";
            case DAILY_WAVE -> "A daily wave that peaks at " + recipe.peak() + ":00.";
            case WEEKDAY -> "The weekday, from 1 on Monday to 7 on Sunday.";
            case WEEKEND -> "1 on Saturday and Sunday, and otherwise 0.";
            case SINGLE_WEEKDAY -> "1 on day " + recipe.peak() + " of the week, and otherwise 0.";
        };
    }

    private List<MenuItem> items(ColumnRow row) {
        String source = row.column().name();

        List<MenuItem> items = new ArrayList<>(List.of(
                spans("Growth rate", "Over ", Kind.GROWTH_RATE, source),
                spans("Difference", "Over ", Kind.DIFFERENCE, source),
                spans("Lag", "By ", Kind.LAG, source),
                item("Logarithm", recipe(Kind.LOGARITHM, source, 1)),
                new SeparatorMenuItem(),
                item("Time itself", recipe(Kind.TIME, "", 1))));
        row.recipe()
                .ifPresent(recipe -> items.addAll(List.of(
                        new SeparatorMenuItem(),
                        new Action("Remove this column", () -> remove(workspace, recipe)).menuItem())));
        return items;
    }

    private Menu spans(String title, String preposition, Kind kind, String source) {
        Menu menu = new Menu(title);
        IntStream.of(SPANS)
                .filter(rows -> rows == 1 || rows < table().rowCount())
                .forEach(rows ->
                        menu.getItems().add(item(preposition + Counts.of(rows, "row"), recipe(kind, source, rows))));
        return menu;
    }

    private MenuItem item(String text, DerivedColumn recipe) {
        return new Action(
                        text,
                        () -> workspace.edit(
                                "Derive column",
                                graph -> graph.withDerivedColumns(
                                        Stream.concat(graph.derivedColumns().stream(), Stream.of(recipe))
                                                .distinct()
                                                .toList())))
                .menuItem();
    }

    /** The graph's own recipe if it has this one already, and otherwise a new one with a free name. */
    private DerivedColumn recipe(Kind kind, String source, int rows) {
        List<DerivedColumn> existing = workspace.graph().derivedColumns();
        String wish = nameOf(kind, source, rows);
        for (int copy = 1; ; copy++) {
            DerivedColumn recipe = new DerivedColumn(copy == 1 ? wish : wish + " #" + copy, kind, source, rows);
            if (existing.contains(recipe) || table().column(recipe.name()).isEmpty()) {
                return recipe;
            }
        }
    }

    private static String nameOf(Kind kind, String source, int rows) {
        String span = rows == 1 ? "" : " over " + rows;
        return switch (kind) {
            case GROWTH_RATE -> source + " growth" + span;
            case DIFFERENCE -> source + " change" + span;
            case LOGARITHM -> "log " + source;
            case LAG -> source + " lag " + rows;
            case TIME -> "Trend";

            default -> throw new IllegalArgumentException("The menu does not offer " + kind);
        };
    }

    private Table table() {
        return Bindings.of(workspace.graph(), workspace.tableInView().orElseThrow())
                .table();
    }
}
