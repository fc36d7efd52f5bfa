package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.csv.TabbedText;
import org.nmpcgraph.picture.Typeface;
import org.nmpcgraph.picture.table.ResultTable;

/**
 * A table of results between its title and its note. A click on a heading sorts it, and it is copied as it is sorted.
 * It is as high as its rows, up to a limit. Where it is short of width, its words take two lines.
 */
public final class ResultView extends VBox {
    private static final int MOST_ROWS_IN_VIEW = 12;
    private static final double ONE_LINE = 26;
    private static final double TWO_LINES = 40;
    private static final double HEADER = 30;
    private static final double CELL_MARGINS = 16;
    private static final double SCROLL_BAR = 14;

    private final ResultTable table;
    private final double[] naturalWidths;

    /** Its items are the rows' places in the table. */
    private final TableView<Integer> view = new TableView<>();

    public ResultView(ResultTable table) {
        this.table = table;
        naturalWidths = IntStream.range(0, table.headings().size())
                .mapToDouble(this::naturalWidthOf)
                .toArray();
        IntStream.range(0, naturalWidths.length).mapToObj(this::columnAt).forEach(view.getColumns()::add);
        IntStream.range(0, table.rows().size()).forEach(view.getItems()::add);
        view.setAccessibleText(table.title());
        view.setAccessibleHelp(table.note());
        view.setMinHeight(USE_PREF_SIZE);
        view.setPrefWidth(0);
        view.widthProperty().subscribe(width -> fit(width.doubleValue()));
        view.setOnKeyPressed(this::type);

        Label title = new Label(Prose.of(table.title()));
        title.getStyleClass().add(Styles.TEXT_BOLD);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        HBox heading = new HBox(
                title,
                new Action("Copy the table", this::copy).withIcon(Feather.COPY).iconButton());
        heading.setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("result-table");
        getChildren().addAll(heading, view);
        if (!table.note().isEmpty()) {
            getChildren().add(Notes.paragraph(table.note(), "note", Styles.TEXT_MUTED));
        }
    }

    /** The selected row's place in the table, however it is sorted. */
    public ObservableValue<Optional<Integer>> selectedProperty() {
        return view.getSelectionModel().selectedItemProperty().map(Optional::of).orElse(Optional.empty());
    }

    public void select(Optional<Integer> row) {
        row.ifPresentOrElse(
                chosen -> {
                    view.getSelectionModel().select(chosen);
                    view.scrollTo(chosen);
                },
                view.getSelectionModel()::clearSelection);
    }

    /** A digit sorts by that column, and the same digit again turns the order round. */
    private void type(KeyEvent key) {
        int column = key.getCode().isDigitKey()
                ? "123456789".indexOf(key.getCode().getName().replace("Numpad ", ""))
                : -1;
        if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
            copy();
            key.consume();
        } else if (!key.isShortcutDown() && column >= 0 && column < naturalWidths.length) {
            sortBy(view.getColumns().get(column));
            key.consume();
        }
    }

    private void sortBy(TableColumn<Integer, ?> column) {
        boolean turns = view.getSortOrder().contains(column) && column.getSortType() == TableColumn.SortType.ASCENDING;
        column.setSortType(turns ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
        view.getSortOrder().setAll(List.of(column));
    }

    private void copy() {
        ResultTable sorted =
                table.withRows(view.getItems().stream().map(table.rows()::get).toList());
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, TabbedText.of(sorted)));
    }

    private TableColumn<Integer, ResultTable.Cell> columnAt(int index) {
        ResultTable.Heading heading = table.headings().get(index);
        TableColumn<Integer, ResultTable.Cell> column = new TableColumn<>(heading.text());
        column.getStyleClass().add(heading.overFigures() ? "figures" : "words");
        column.setCellValueFactory(row ->
                new ReadOnlyObjectWrapper<>(table.rows().get(row.getValue()).get(index)));
        column.setCellFactory(own -> new Entry());
        column.setComparator(ResultTable.Cell.ORDER);
        column.setReorderable(false);
        column.setResizable(false);
        return column;
    }

    private double naturalWidthOf(int column) {
        Font font = Font.font(Typeface.FAMILY, FontWeight.BOLD, 12);
        return CELL_MARGINS
                + Stream.of(table.headings().get(column).text(), table.longestIn(column))
                        .mapToDouble(words -> {
                            Text text = new Text(words);
                            text.setFont(font);
                            return Math.ceil(text.getLayoutBounds().getWidth());
                        })
                        .max()
                        .orElseThrow();
    }

    /** Room to spare goes to all columns. A lack of it is borne by those whose words can wrap. */
    private void fit(double width) {
        double room = width - 2 - (table.rows().size() > MOST_ROWS_IN_VIEW ? SCROLL_BAR : 0);
        double natural = Arrays.stream(naturalWidths).sum();
        double wrapping = IntStream.range(0, naturalWidths.length)
                .filter(this::canWrap)
                .mapToDouble(column -> naturalWidths[column])
                .sum();
        double lack = Math.max(0, natural - room);
        double kept = Math.max(0.25, 1 - lack / Math.max(1, wrapping));
        for (int column = 0; column < naturalWidths.length; column++) {
            double factor = lack == 0 ? room / natural : canWrap(column) ? kept : 1;
            view.getColumns().get(column).setPrefWidth(Math.floor(factor * naturalWidths[column]));
        }
        view.setFixedCellSize(lack > 0 && wrapping > 0 ? TWO_LINES : ONE_LINE);
        boolean scrollsSideways = natural - (1 - kept) * wrapping > room + 1;
        view.setPrefHeight(HEADER
                + 2
                + view.getFixedCellSize()
                        * Math.min(MOST_ROWS_IN_VIEW, table.rows().size())
                + (scrollsSideways ? SCROLL_BAR : 0));
    }

    private boolean canWrap(int column) {
        return !table.headings().get(column).overFigures()
                && table.rows().stream().allMatch(row -> row.get(column).style().isEmpty());
    }

    /** What is too long even for two lines is shortened in the middle, and told in full by a tooltip. */
    private static final class Entry extends TableCell<Integer, ResultTable.Cell> {
        private final Label label = new Label();

        Entry() {
            label.setWrapText(true);
            label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            label.maxHeightProperty().bind(heightProperty());
            label.setOnMouseEntered(event -> label.setTooltip(Action.tooltip(label.getText())));
            setGraphic(label);
        }

        @Override
        protected void updateItem(ResultTable.@Nullable Cell cell, boolean empty) {
            super.updateItem(cell, empty);
            label.setText(cell == null ? "" : Prose.of(cell.text()));
            label.getStyleClass().setAll("label");
            label.getStyleClass().addAll(cell == null ? List.of() : cell.style());
        }
    }
}
