package org.nmpcgraph.ui.export;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.report.Report;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.FileType;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.filing.Exporter;

/**
 * Saves the report on what is in view.
 *
 * @param name the document's, to suggest for the file
 * @param backtest of the graph as it is drawn, if the user has already run one
 */
public record ReportExport(
        Exporter exporter,
        Supplier<String> name,
        ObservableValue<Optional<RecordForecasts>> prospect,
        Supplier<Optional<Backtest>> backtest) {
    private static final FileType PAGES = FileType.of("Web pages", ".html");

    public Action action() {
        return new Action("Export report as HTML…", this::export)
                .withIcon(Feather.FILE_TEXT)
                .unless(GraphExports.whileBlank(exporter.workspace()));
    }

    private void export() {
        Report report = reportOnView();
        if (report.carriesData()) {
            new DataConsent(exporter.desktop().dialogs()).confirm(Report.CARRIES_DATA, () -> export(report));
        } else {
            save(report);
        }
    }

    private void export(Report report) {
        Optional<Table> history = exporter.workspace().document().data().table();
        Report known = backtest.get()
                .filter(done -> exporter.workspace().freshness() == Freshness.CURRENT)
                .map(report::with)
                .orElse(report);
        boolean lacksBacktest = known.backtest().isEmpty() && known.prospect().isPresent();
        Decisions asked = report.questions().decisions();
        boolean hasDecisions = asked.needData() || asked.budget().isPresent();
        if (history.isEmpty() || !(lacksBacktest || hasDecisions)) {
            save(known);
            return;
        }
        new Wait(exporter.desktop().dialogs(), hasDecisions ? "answers for the report" : "backtest for the report")
                .skippable(() -> save(known))
                .run(
                        listener -> (lacksBacktest ? known.backtestedOn(history.get(), listener) : known)
                                .answeredOn(history.get(), listener),
                        this::save);
    }

    private Report reportOnView() {
        Workspace workspace = exporter.workspace();
        Graph drawn = workspace.graph();
        Graph graph = drawn.name().isBlank() ? drawn.withName(name.get()) : drawn;
        Report plain = workspace
                .document()
                .model()
                .map(model -> Report.of(model, graph))
                .orElseGet(() -> Report.of(graph));
        Report report = prospect.getValue()
                .map(plain::with)
                .orElse(plain)
                .asking(workspace.document().questions());
        return workspace.freshness() == Freshness.DATA_CHANGED
                ? report.remarking("The data have changed since calibration, so the verdict is on earlier data.")
                : report;
    }

    private void save(Report report) {
        exporter.export("Export report", name.get(), PAGES, file -> AtomicFile.writeText(file, report.html()));
    }
}
