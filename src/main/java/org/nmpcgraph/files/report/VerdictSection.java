package org.nmpcgraph.files.report;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.series.spelling.Counts;

/** Whether the data support the graph, and the errors behind that. */
final class VerdictSection {
    private VerdictSection() {}

    static void write(CalibratedModel calibrated, Page page) {
        Assessment assessment = calibrated.assessment();
        FitSummary summary = calibrated.summary();
        page.within(
                "section",
                "verdict " + JsonWriter.nameOf(assessment.verdict()),
                () -> page.text("h2", assessment.verdict().sentence()).list("reasons", assessment.reasons()));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Parameter", "Error of the fit", "Error on held-back data", "Greatest error"));
        for (FitSummary.Output output : summary.outputs()) {
            rows.add(List.of(
                    Labels.of(calibrated.model().graph(), output.id()),
                    Figures.percent(output.error()),
                    Figures.percent(output.heldOutError()),
                    Figures.percent(output.maxRelativeError())));
        }
        page.table(rows)
                .text(
                        "p",
                        "note",
                        "The first two are root mean squares, as a share of the parameter’s standard deviation; the"
                                + " greatest error is a share of its range. Calibrated on "
                                + Counts.of(summary.records(), "measured row")
                                + " with the "
                                + JsonWriter.nameOf(calibrated.options().method()) + " method and seed "
                                + calibrated.options().seed() + (summary.stoppedEarly() ? ", and stopped early." : "."))
                .list("warnings", summary.warnings());
    }
}
