package org.nmpcgraph.files.report;

import java.util.List;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.picture.table.EffectsTable;
import org.nmpcgraph.picture.table.ErrorsTable;
import org.nmpcgraph.picture.table.LinkEffect;
import org.nmpcgraph.picture.table.RecordsTable;
import org.nmpcgraph.series.spelling.Counts;

/** Whether the data support the graph, and the effects and errors behind that. */
final class VerdictSection {
    private VerdictSection() {}

    static void write(CalibratedModel calibrated, Page page) {
        Assessment assessment = calibrated.assessment();
        FitSummary summary = calibrated.summary();
        page.within(
                "section",
                "verdict " + JsonWriter.nameOf(assessment.verdict()),
                () -> page.text("h2", assessment.verdict().sentence()).list("reasons", assessment.reasons()));
        List<LinkEffect> effects = LinkEffect.allOf(calibrated);
        if (!effects.isEmpty()) {
            page.table(EffectsTable.of(effects));
        }
        EffectsTable.ofCategories(calibrated).forEach(page::table);
        if (!summary.byRecord().isEmpty()) {
            page.table(RecordsTable.of(calibrated));
        }
        page.table(ErrorsTable.of(calibrated))
                .text(
                        "p",
                        "note",
                        "Calibrated on "
                                + Counts.of(summary.records(), "measured row")
                                + " with the "
                                + JsonWriter.nameOf(calibrated.options().method()) + " method and seed "
                                + calibrated.options().seed() + (summary.stoppedEarly() ? ", and stopped early." : "."))
                .list("warnings", summary.warnings());
    }
}
