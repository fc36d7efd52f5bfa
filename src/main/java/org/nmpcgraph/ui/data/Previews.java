package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.read.options.ReadingLog.Line;
import org.nmpcgraph.ui.common.Action;

/** The import view's two tables: the file as the reader understood it, and as it is written. */
final class Previews {
    /** A table view builds every column, seen or not. */
    private static final int MOST_COLUMNS = 60;

    private static final double COLUMN_WIDTH = 146;
    private static final double LETTER_WIDTH = 7.5;
    private static final double ROW_HEIGHT = 26;

    private Previews() {}

    static Node asUnderstood(PreviewRows rows) {
        List<ColumnSummary> summaries = rows.summaries();
        TableView<Integer> view = view(rowNumbers(rows.count()));
        view.setId("as-understood");
        if (rows.records().areNamed()) {
            view.getColumns().add(column(rows.records().column(), widthFor(rows.recordAt(0)), rows::recordAt));
        }
        view.getColumns().add(column("Time", widthFor(rows.timeAt(rows.count() - 1)), rows::timeAt));
        for (ColumnSummary summary : summaries.subList(0, Math.min(summaries.size(), MOST_COLUMNS))) {
            TableColumn<Integer, String> values =
                    column("", widthFor(titleOf(summary.column())), row -> rows.cellAt(row, summary.column()));
            values.setGraphic(header(summary));
            values.getStyleClass().add("numbers");
            view.getColumns().add(values);
        }
        if (summaries.size() > MOST_COLUMNS) {
            view.getColumns()
                    .add(column("and " + (summaries.size() - MOST_COLUMNS) + " more", COLUMN_WIDTH, row -> "…"));
        }
        return view;
    }

    static Node asWritten(List<Line> lines) {
        TableView<Line> view = view(lines);
        view.setPlaceholder(new Label("Nothing could be read."));
        TableColumn<Line, String> numbers = column("Line", 64, line -> Integer.toString(line.number()));
        numbers.getStyleClass().add("line-numbers");
        view.getColumns().add(numbers);
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        for (int index = 0; index < width; index++) {
            int cell = index;
            view.getColumns()
                    .add(column(
                            Integer.toString(index + 1),
                            COLUMN_WIDTH,
                            line -> cell < line.cells().size()
                                    ? line.cells().get(cell).replace('\n', ' ')
                                    : ""));
        }
        return view;
    }

    /** The column's name, with its unit unless the name has it already. */
    static String titleOf(Column column) {
        boolean plain = column.unit().isEmpty()
                || column.name().contains(column.unit() + ")")
                || column.name().contains(column.unit() + "]");
        return plain ? column.name() : column.name() + " (" + column.unit() + ")";
    }

    private static double widthFor(String text) {
        return Math.min(2 * COLUMN_WIDTH, Math.max(COLUMN_WIDTH, 30 + LETTER_WIDTH * text.length()));
    }

    private static Node header(ColumnSummary summary) {
        Label name = new Label(titleOf(summary.column()));
        name.setTooltip(Action.tooltip(name.getText()));
        Label missing = new Label(summary.missingInWords());
        missing.getStyleClass().addAll("missing-count", Styles.TEXT_MUTED);
        VBox header = new VBox(4, name, new SmallPlot(summary), missing);
        header.setAlignment(Pos.CENTER_RIGHT);
        header.getStyleClass().add("column-summary");
        return header;
    }

    private static <R> TableView<R> view(List<R> rows) {
        TableView<R> view = new TableView<>(FXCollections.observableList(rows));
        view.setFixedCellSize(ROW_HEIGHT);
        view.setAccessibleText("Preview of the table");
        view.getStyleClass().addAll("preview", Styles.DENSE);
        return view;
    }

    private static <R> TableColumn<R, String> column(String title, double width, Function<R, String> text) {
        TableColumn<R, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    /** A million rows need no million objects. */
    private static List<Integer> rowNumbers(int count) {
        return new AbstractList<>() {
            @Override
            public Integer get(int row) {
                return row;
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
