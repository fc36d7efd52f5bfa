package org.nmpcgraph.ui;

import java.util.List;
import java.util.function.Supplier;
import org.nmpcgraph.ui.calibration.Calibrating;
import org.nmpcgraph.ui.calibration.CalibrationPanel;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.data.DataLoader;
import org.nmpcgraph.ui.data.DataPanel;
import org.nmpcgraph.ui.decisions.DecisionsPanel;
import org.nmpcgraph.ui.decisions.Issuing;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;
import org.nmpcgraph.ui.export.ChartExports;
import org.nmpcgraph.ui.export.GraphExports;
import org.nmpcgraph.ui.export.ModelExports;
import org.nmpcgraph.ui.export.ReportExport;
import org.nmpcgraph.ui.filing.Exporter;
import org.nmpcgraph.ui.filing.Filing;
import org.nmpcgraph.ui.help.Help;
import org.nmpcgraph.ui.hypotheses.Analyses;
import org.nmpcgraph.ui.hypotheses.HypothesesPanel;
import org.nmpcgraph.ui.prediction.PredictionPanel;
import org.nmpcgraph.ui.start.DraftQuestion;
import org.nmpcgraph.ui.suggestions.GraphFinder;
import org.nmpcgraph.ui.suggestions.Suggesting;
import org.nmpcgraph.ui.suggestions.SuggestionsPanel;
import org.nmpcgraph.ui.suggestions.VerdictLead;

/** Creates the window's features on one workspace. A new tab, menu item or export is one line here. */
final class Features {
    final Filing filing;
    final GraphEditor editor;
    final DataLoader data;
    final Calibrating calibrating;
    final Analyses analyses;

    final Suggesting suggesting;
    final Action draft;
    final Help help;
    final Panels panels;
    final PredictionPanel prediction;

    final Action exportModel;
    final List<Action> exports;
    final List<Action> dataMenu;
    final List<Action> modelMenu;

    Features(Workspace workspace, Desktop desktop, Filing filing, GraphFinder finder) {
        this.filing = filing;
        Exporter exporter = new Exporter(workspace, desktop);
        editor = GraphEditor.on(workspace);
        data = new DataLoader(workspace, desktop);
        calibrating = new Calibrating(workspace);
        analyses = new Analyses(workspace, calibrating.optionsProperty());

        suggesting = new Suggesting(editor, calibrating, finder);
        draft = new DraftQuestion(workspace, desktop.dialogs(), data::askAboutRecords, suggesting::draft).action();
        help = new Help(desktop.dialogs(), workspace.themeProperty());
        prediction = new PredictionPanel(workspace, desktop, calibrating.start(), data.chooseFiles());

        panels = new Panels(workspace.panelProperty());
        addTabs(workspace, desktop);
        dataMenu = List.of(data.chooseFiles(), data.paste());
        modelMenu = List.of(
                calibrating.start(),
                calibrating.stop(),
                calibrating.cancel(),
                new Issuing(workspace, prediction.forecastsProperty()).action());

        ChartExports chart = new ChartExports(
                exporter,
                panels.chartInFront()
                        .flatMap(front -> prediction.chartProperty().map(forecast -> front.or(() -> forecast))));
        Supplier<String> name = filing.saver()::name;
        GraphExports graph = new GraphExports(exporter, name);
        ModelExports results = new ModelExports(exporter, name, prediction.forecastsProperty());
        exportModel = results.modelFile();
        exports = List.of(
                new ReportExport(exporter, name, prediction.forecastsProperty(), analyses::currentBacktest).action(),
                exportModel,
                results.workbook(),
                results.python(),
                results.xmile(),
                results.forecast(),
                results.functions(),
                graph.asPng(),
                graph.asSvg(),
                chart.asPng(),
                chart.asSvg());
    }

    /** Their titles and their order are those of {@link Panel}. */
    private void addTabs(Workspace workspace, Desktop desktop) {
        panels.add(
                Panel.PROBLEMS,
                () -> new Panels.Page(editor.problems()),
                workspace.problemsProperty().map(all -> all.isEmpty() ? "" : "" + all.size()));
        panels.add(Panel.DATA, () -> new Panels.Page(new DataPanel(workspace, data)));
        panels.add(Panel.CALIBRATION, () -> {
            CalibrationPanel calibration = new CalibrationPanel(workspace, calibrating, data.chooseFiles());
            return new Panels.Page(VerdictLead.above(calibration, workspace), calibration.chartProperty());
        });
        panels.add(Panel.PREDICTION, () -> new Panels.Page(VerdictLead.above(prediction, workspace)));
        panels.add(Panel.DECISIONS, () -> {
            DecisionsPanel decisions = new DecisionsPanel(
                    workspace, prediction.forecastsProperty(), calibrating.optionsProperty(), calibrating.start());
            return new Panels.Page(decisions, decisions.chartProperty());
        });
        panels.add(Panel.HYPOTHESES, () -> {
            HypothesesPanel hypotheses = new HypothesesPanel(
                    workspace, desktop.dialogs(), analyses, prediction.prospectProperty(), calibrating.start());
            return new Panels.Page(hypotheses, hypotheses.chartProperty());
        });
        panels.add(
                Panel.LOOPS,
                () -> new Panels.Page(editor.loops()),
                editor.loops().countProperty());
        panels.add(
                Panel.SUGGESTIONS,
                () -> {
                    SuggestionsPanel suggestions = new SuggestionsPanel(
                            workspace, suggesting, prediction.prospectProperty(), calibrating.runningProperty(), draft);
                    return new Panels.Page(suggestions, suggestions.chartProperty());
                },
                suggesting.countProperty());
        workspace
                .openingProperty()
                .subscribe((before, after) -> workspace.panelProperty().set(Panel.firstFor(workspace.document())));
    }
}
