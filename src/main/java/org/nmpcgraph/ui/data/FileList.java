package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Workspace;

/** The loaded files, each with what was guessed about it and the way to correct that. */
final class FileList extends ScrollPane {
    private final DataLoader loader;
    private final VBox files = new VBox(12);

    FileList(Workspace workspace, DataLoader loader) {
        this.loader = loader;
        getStyleClass().add("side-panel");
        HBox buttons = new HBox(
                8, small(loader.chooseFiles().button()), small(loader.paste().button()));
        VBox form = new VBox(buttons, files, calendarOf(workspace));
        form.getStyleClass().add("form");
        setContent(form);
        workspace.dataProperty().subscribe(this::show);
    }

    /** It needs dates. */
    private Node calendarOf(Workspace workspace) {
        Label title = new Label("HOLIDAYS AND EVENTS");
        title.getStyleClass().add("caption");
        VBox calendar = new VBox(
                6,
                title,
                new HolidayChoice(workspace),
                small(loader.chooseEvents().button()),
                Notices.sentence(
                        "A list of dates, with or without names, becomes a column. Drag it onto the canvas to make it a driver."));
        calendar.visibleProperty()
                .bind(workspace
                        .dataProperty()
                        .map(data -> data.table()
                                .filter(table -> table.time().isCalendar())
                                .isPresent()));
        calendar.managedProperty().bind(calendar.visibleProperty());
        return calendar;
    }

    private void show(Dataset data) {
        files.getChildren().setAll(data.sources().stream().map(this::entry).toList());
        if (data.sources().size() > 1) {
            Label title = new Label("JOINED ON TIME");
            title.getStyleClass().add("caption");
            VBox joined = new VBox(
                    3,
                    title,
                    Notices.sentence(ColumnSummary.extentOf(data.table().orElseThrow())));
            data.notices().forEach(notice -> joined.getChildren().add(Notices.sentence(notice)));
            files.getChildren().add(joined);
        }
    }

    private Node entry(DataSource source) {
        Label name = new Label(source.name());
        name.getStyleClass().add(Styles.TEXT_BOLD);
        name.setTooltip(Action.tooltip(source.file().toString()));
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        Button review = small(new Action("Review…", () -> loader.review(source)).button());
        review.getStyleClass().add(Styles.FLAT);
        Button remove = small(new Action("Remove " + source.name(), () -> loader.remove(source))
                .withIcon(Feather.X)
                .iconButton());
        remove.getStyleClass().add("remove-file");
        HBox title = new HBox(name, review, remove);
        title.setAlignment(Pos.CENTER_LEFT);
        VBox entry = new VBox(3, title);
        entry.getChildren().addAll(Notices.of(source));
        return entry;
    }

    private static Button small(Button button) {
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }
}
