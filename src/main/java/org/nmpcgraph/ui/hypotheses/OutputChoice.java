package org.nmpcgraph.ui.hypotheses;

import java.util.List;
import javafx.scene.control.ComboBox;

/** Chooses the output on the chart. It takes no room while there is only one. */
public final class OutputChoice extends ComboBox<String> {
    public OutputChoice(Runnable onChoice) {
        setAccessibleText("Parameter on the chart");
        setMaxWidth(Double.MAX_VALUE);
        managedProperty().bind(visibleProperty());
        offer(List.of());
        getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (index.intValue() >= 0) {
                onChoice.run();
            }
        });
    }

    /** The choice stays if the names are the same as before. */
    public void offer(List<String> names) {
        setVisible(names.size() > 1);
        if (!names.equals(getItems())) {
            getSelectionModel().clearSelection();
            getItems().setAll(names);
            getSelectionModel().selectFirst();
        }
    }

    public int index() {
        return Math.max(0, getSelectionModel().getSelectedIndex());
    }
}
