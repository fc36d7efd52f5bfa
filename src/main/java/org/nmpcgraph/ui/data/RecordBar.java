package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.records.RecordChoice;

/** Above the columns of a long table: the record that they are shown for, or the offer to take it as records. */
final class RecordBar extends VBox {
    RecordBar(Workspace workspace, DataLoader loader) {
        RecordChoice choice = new RecordChoice(workspace, false);
        Label words = new Label();
        words.setLabelFor(choice);
        HBox chooser = new HBox(words, choice);
        chooser.getStyleClass().addAll("banner", Styles.ACCENT);
        Action take = new Action("Take as records", loader::takeAsRecords);
        workspace.documentProperty().subscribe(document -> {
            Records taken = document.records().orElse(Records.NONE);
            words.setText(Prose.of(
                    "One graph for " + describe(taken) + (taken.byName().size() > 1 ? ". Shown:" : ".")));
            if (taken.areNamed()) {
                getChildren().setAll(chooser);
            } else if (document.data().mayBeRecords()) {
                getChildren()
                        .setAll(Banner.info(
                                "These columns come from "
                                        + describe(document.data()
                                                .table()
                                                .orElseThrow()
                                                .records()) + ". One graph can learn from all of them.",
                                take));
            } else {
                getChildren().clear();
            }
        });
    }

    /** Such as "5 records of “Store”". */
    static String describe(Records records) {
        return Counts.of(records.byName().size(), "record") + " of " + Names.quoted(records.column());
    }
}
