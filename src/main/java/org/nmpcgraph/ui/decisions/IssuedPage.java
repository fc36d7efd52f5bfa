package org.nmpcgraph.ui.decisions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.track.Outcome;
import org.nmpcgraph.decision.track.Tracking;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.answer.TrackWords;
import org.nmpcgraph.picture.chart.CourseChart;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.hypotheses.OutputChoice;

/** An issued forecast against what has happened since. */
final class IssuedPage extends AnswerPage {
    private final ObservableValue<CalibrationOptions> options;
    private final Action issue;
    private final Background.Slot worker = new Background.Slot();
    private final OutputChoice which = new OutputChoice(this::follow);
    private final OutputChoice choice = new OutputChoice(this::draw);
    private List<Outcome> outcomes = List.of();

    /** All that the outcomes depend on. */
    private List<Object> basis = List.of();

    IssuedPage(Workspace workspace, Action issue, ObservableValue<CalibrationOptions> options) {
        super(workspace, "issued");
        this.options = options;
        this.issue = issue;
        which.setId("issued-forecast");
        which.setAccessibleText("Issued forecast");
        Action withdraw = new Action(
                        "Withdraw",
                        () -> workspace.decide(
                                "Withdraw forecast",
                                decisions -> decisions.withdrawing(latestFirst().get(which.index()))))
                .withIcon(Feather.TRASH_2);
        ask(ProgressStrip.of(worker, worker::cancel), row(which, choice, issue.button(), withdraw.button()));
        inViewProperty()
                .flatMap(seen -> seen ? workspace.documentProperty() : null)
                .subscribe(document -> offer());
    }

    void abandon() {
        worker.cancel();
    }

    private List<IssuedForecast> latestFirst() {
        List<IssuedForecast> all = new ArrayList<>(workspace.decisions().issued());
        Collections.reverse(all);
        return all;
    }

    private void offer() {
        if (inViewProperty().getValue()) {
            which.offer(latestFirst().stream().map(IssuedForecast::name).toList());
            which.setVisible(true);
            follow();
        }
    }

    private void follow() {
        Optional<Table> table = workspace.document().data().table();
        if (latestFirst().isEmpty() || table.isEmpty()) {
            worker.cancel();
            basis = List.of();
            lack(new EmptyState(
                    Feather.SEND,
                    "Did the forecast hold?",
                    "An issued forecast is kept with the graph. Once newer data are loaded, it is drawn against what happened.",
                    issue.button()));
            return;
        }
        IssuedForecast issued = latestFirst().get(which.index());
        Graph graph = workspace.graph();
        List<Object> now = List.of(issued, Meaning.of(graph), table);
        if (!now.equals(basis)) {
            basis = now;
            show(List.of());
            worker.run(
                    "Scoring the forecast",
                    () -> {
                        Tracking tracking = Tracking.of(issued, graph, table.get());
                        return Map.entry(tracking, tracking.outcomes());
                    },
                    scored -> explain(scored.getKey(), scored.getValue(), graph),
                    complaint::setText);
        }
    }

    /** The scores are shown at once, since the cause of an alarm takes a calibration. */
    private void explain(Tracking tracking, List<Outcome> scored, Graph graph) {
        show(scored);
        CalibrationOptions chosen = options.getValue();
        if (scored.stream().anyMatch(Outcome::alarm)) {
            worker.run(
                    "Looking for the cause of the misses",
                    () -> tracking.explainedBy(graph, chosen, CalibrationListener.SILENT),
                    this::show,
                    complaint::setText);
        }
    }

    private void show(List<Outcome> found) {
        outcomes = found;
        picture.setTop(null);
        complaint.setText("");
        choice.offer(found.stream()
                .map(outcome -> Labels.nameOf(outcome.parameter()) + (outcome.alarm() ? " (alarm)" : ""))
                .toList());
        draw();
    }

    private void draw() {
        if (outcomes.isEmpty()) {
            answer("", List.of());
            picture.showInstead(new Region());
            return;
        }
        Outcome outcome = outcomes.get(choice.index());
        picture.setTop(outcome.alarm() ? Banner.error("Alarm: the misses are more than chance.") : null);
        picture.show(new ChartPane.Drawing(
                "The issued forecast against what happened",
                outcome.parameter().name() + " issued",
                style -> CourseChart.of(outcome.course(), style)));
        answer(
                TrackWords.of(outcome),
                List.of(),
                note(
                        "The alarm allows for errors that persist, so a run of misses on one side counts for little more than one."));
    }
}
