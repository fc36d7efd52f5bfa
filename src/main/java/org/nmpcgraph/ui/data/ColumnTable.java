package org.nmpcgraph.ui.data;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.canvas.gestures.ColumnDrag;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Workspace;

/** A line for each column of the data: what it looks like, which parameter reads it, and how its gaps are treated. */
final class ColumnTable extends TableView<ColumnRow> {
    private static final double ROW_HEIGHT = 34;

    private final Workspace workspace;
    private @Nullable Table requested;
    private List<ColumnSummary> summaries = List.of();

    ColumnTable(Workspace workspace) {
        this.workspace = workspace;
        setId("data-columns");
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setAccessibleText("Data columns");

        setPlaceholder(new Label());
        setRowFactory(table -> draggableRow());
        add("Column", 150, 200, ColumnTable::name);
        add("Course", 134, 134, row -> new SmallPlot(row.summary())).setMaxWidth(134);
        add("Range", 116, 160, row -> range(row.summary()));
        add("Parameter", 144, 160, row -> BindingMenu.of(workspace, row));
        add("Gaps", 344, 350, row -> GapCell.of(workspace, row));
        add("", 82, 82, row -> DerivedMenu.of(workspace, row)).setMaxWidth(82);
        List<TableColumn<ColumnRow, ?>> wide = List.copyOf(getColumns());
        double narrowest = wide.stream().mapToDouble(TableColumn::getMinWidth).sum();
        add("Column", 150, 200, row -> twoLines(name(row), new SmallPlot(row.summary())));
        add("Parameter, range and gaps", 350, 420, this::settings);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        // Beside the canvas there is no room for all in one line.
        widthProperty().map(width -> width.doubleValue() < narrowest).subscribe(narrow -> {
            getColumns().forEach(column -> column.setVisible(wide.contains(column) != narrow));
            setFixedCellSize(narrow ? 2 * ROW_HEIGHT : ROW_HEIGHT);
        });
        workspace.documentProperty().subscribe(document -> update());
        workspace.recordProperty().subscribe((before, after) -> update());
    }

    static Label muted(String text) {
        Label label = new Label(text);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        return label;
    }

    private Node settings(ColumnRow row) {
        HBox line = new HBox(
                10, BindingMenu.of(workspace, row), range(row.summary()), new Spacer(), DerivedMenu.of(workspace, row));
        line.setAlignment(Pos.CENTER_LEFT);
        return twoLines(line, GapCell.of(workspace, row));
    }

    private static Node twoLines(Node upper, Node lower) {
        VBox lines = new VBox(4, upper, lower);
        lines.setAlignment(Pos.CENTER_LEFT);
        return lines;
    }

    private void update() {
        Graph graph = workspace.graph();
        Bindings bindings =
                workspace.tableInView().map(table -> Bindings.of(graph, table)).orElse(null);
        if (bindings == null) {
            requested = null;
            summaries = List.of();
            getItems().clear();
        } else if (!bindings.table().equals(requested)) {
            summarise(bindings);
        } else {
            List<ColumnRow> rows = summaries.stream()
                    .map(summary -> rowOf(summary, graph, bindings))
                    .toList();
            if (!rows.equals(getItems())) {
                getItems().setAll(rows);
            }
        }
    }

    private void summarise(Bindings bindings) {
        Table table = bindings.table();
        requested = table;
        Background.run(
                () -> ColumnSummary.of(table, bindings.categories()),
                done -> {
                    if (table.equals(requested)) {
                        boolean oneMore = !summaries.isEmpty() && done.size() == summaries.size() + 1;
                        summaries = done;
                        update();
                        scrollTo(oneMore ? done.size() - 1 : 0);
                    }
                },
                workspace.messageProperty()::set);
    }

    private static ColumnRow rowOf(ColumnSummary summary, Graph graph, Bindings bindings) {
        return new ColumnRow(
                summary,
                bindings.parametersOf(summary.column()),
                graph.derivedColumns().stream()
                        .filter(recipe -> recipe.name().equals(summary.column().name()))
                        .findFirst());
    }

    private static Node name(ColumnRow row) {
        Label name = new Label(
                Previews.titleOf(row.column()),
                new FontIcon(row.recipe().isPresent() ? Feather.CORNER_DOWN_RIGHT : Feather.MOVE));
        name.getStyleClass().add("column-name");
        String origin =
                row.recipe().map(recipe -> "\n" + DerivedMenu.describe(recipe)).orElse("");
        name.setTooltip(Action.tooltip(name.getText() + origin + "\nDrag it onto the canvas to make a parameter."));
        return name;
    }

    private static Node range(ColumnSummary summary) {
        Label range = muted(summary.range());
        range.setTooltip(Action.tooltip(summary.range()));
        return range;
    }

    private static TableRow<ColumnRow> draggableRow() {
        TableRow<ColumnRow> row = new TableRow<>();
        row.setOnDragDetected(drag -> {
            if (!row.isEmpty()) {
                Dragboard dragboard = row.startDragAndDrop(TransferMode.COPY);
                dragboard.setDragView(row.lookup(".column-name").snapshot(null, null));
                dragboard.setContent(ColumnDrag.content(
                        row.getItem().column().name(), row.getItem().column().unit()));
                drag.consume();
            }
        });
        return row;
    }

    private TableColumn<ColumnRow, ColumnRow> add(
            String title, double minWidth, double width, Function<ColumnRow, Node> content) {
        TableColumn<ColumnRow, ColumnRow> column = new TableColumn<>(title);
        column.setMinWidth(minWidth);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable ColumnRow row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(empty || row == null ? null : content.apply(row));
            }
        });
        getColumns().add(column);
        return column;
    }
}
