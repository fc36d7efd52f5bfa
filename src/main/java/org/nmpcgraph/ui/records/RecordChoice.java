package org.nmpcgraph.ui.records;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.document.Workspace;

/** Chooses one record by its name, or all of them by the empty text. It takes no room unless there are several. */
public final class RecordChoice extends ComboBox<String> {
    private final ObservableValue<String> chosen;
    private final boolean offersAll;
    private List<String> names = List.of();
    private String otherwise = "";
    private boolean showing;

    /** Where all cannot be chosen, the longest stands for them. */
    public RecordChoice(
            Workspace workspace, ObservableValue<String> chosen, Consumer<String> onChoice, boolean offersAll) {
        this.chosen = chosen;
        this.offersAll = offersAll;
        getStyleClass().add("record-choice");
        setAccessibleText("Record");
        setButtonCell(new NameCell());
        setCellFactory(list -> new NameCell());
        managedProperty().bind(visibleProperty());
        workspace
                .documentProperty()
                .subscribe(document -> offer(document.records().orElse(Records.NONE)));
        chosen.subscribe((before, after) -> showChosen());
        valueProperty().subscribe((before, name) -> {
            if (!showing && name != null) {
                onChoice.accept(name);
            }
        });
    }

    /** For the record in view. */
    public RecordChoice(Workspace workspace, boolean offersAll) {
        this(workspace, workspace.recordProperty(), workspace.recordProperty()::set, offersAll);
    }

    private void offer(Records records) {
        setVisible(records.byName().size() > 1);
        otherwise = offersAll || !isVisible() ? "" : records.longest();
        if (!records.names().equals(names)) {
            names = records.names();
            showing = true;
            setValue(null);
            getItems()
                    .setAll(Stream.concat(Stream.of("").filter(all -> offersAll), names.stream())
                            .toList());
        }
        showChosen();
    }

    private void showChosen() {
        showing = true;
        setValue(names.contains(chosen.getValue()) ? chosen.getValue() : otherwise);
        showing = false;
    }

    private final class NameCell extends ListCell<String> {
        NameCell() {
            setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        }

        @Override
        protected void updateItem(@Nullable String name, boolean empty) {
            super.updateItem(name, empty);
            setText(name == null ? null : name.isEmpty() ? "All " + Counts.of(names.size(), "record") : Prose.of(name));
        }
    }
}
