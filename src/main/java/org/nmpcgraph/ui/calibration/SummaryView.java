package org.nmpcgraph.ui.calibration;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.LearnedConstant;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.picture.table.ErrorsTable;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Disclosure;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.ResultView;

/** How a calibration went: the verdict, each output's errors, and the warnings. */
final class SummaryView extends VBox {
    SummaryView(CalibratedModel calibrated) {
        super(8);
        FitSummary summary = calibrated.summary();
        String extent = Counts.of(summary.records(), "measured row") + " for "
                + Numerals.rounded(summary.effectiveConstants(), 2) + " effective constants.";
        getChildren()
                .addAll(
                        Notes.paragraph(
                                calibrated.assessment().verdict().sentence(),
                                "headline",
                                JsonWriter.nameOf(calibrated.assessment().verdict())),
                        new ResultView(ErrorsTable.of(calibrated)),
                        new HBox(
                                Disclosure.ofReasons()
                                        .holding(Stream.concat(
                                                        calibrated.assessment().reasons().stream(), Stream.of(extent))
                                                .toList()),
                                Notes.warnings(summary.warnings())));
        List<LearnedConstant> constants = calibrated.assessment().constants();
        constants.stream()
                .map(LearnedConstant::component)
                .distinct()
                .forEach(id -> getChildren()
                        .add(Notes.paragraph(
                                Labels.capitalised(Labels.of(calibrated.model().graph(), id)) + " has\n"
                                        + calibrated.assessment().constantsOf(id).stream()
                                                .map(LearnedConstant::inWords)
                                                .collect(Collectors.joining("\n")),
                                "note")));
        if (summary.stoppedEarly()) {
            getChildren().add(Notes.paragraph("Stopped early.", "note", Styles.TEXT_MUTED));
        }
    }
}
