package org.nmpcgraph.ui.decisions;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import org.jfree.data.Range;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.impact.Effect;
import org.nmpcgraph.decision.impact.EventStudy;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.answer.ImpactWords;
import org.nmpcgraph.picture.chart.CourseChart;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.ui.calibration.Obstacles;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.CommitField;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.hypotheses.Analysis;
import org.nmpcgraph.ui.hypotheses.AnalysisBar;
import org.nmpcgraph.ui.hypotheses.OutputChoice;

/** What an event changed. Its period is typed, or picked by a drag across the chart. */
final class EventPage extends AnswerPage {
    private record Found(Period event, Impact impact) {}

    private final ObservableValue<CalibrationOptions> options;
    private final Analysis<Found> study;
    private final Background.Slot drawing = new Background.Slot();
    private final CommitField from = new CommitField("event-from", complaint, text -> read());
    private final CommitField until = new CommitField("event-until", complaint, text -> read());
    private final OutputChoice choice = new OutputChoice(this::draw);

    /** The event that was last studied, so that one that is cancelled or refused is not taken up again unasked. */
    private Optional<Period> tried = Optional.empty();

    EventPage(Workspace workspace, ObservableValue<CalibrationOptions> options) {
        super(workspace, "event");
        this.options = options;
        study = new Analysis<>(
                workspace,
                document -> new Analysis.Basis(
                        Set.of(Meaning.of(document.graph())), document.data().table()));
        from.setPromptText("date of the event");
        until.setPromptText("last measurement");
        ObservableValue<String> unasked = workspace
                .decisionsProperty()
                .map(asked -> asked.event().isEmpty() ? "Type the event’s date, or drag across the chart." : "");
        Action start =
                new Action("Estimate again", this::start).withIcon(Feather.PLAY).unless(unasked);
        Action remove = new Action("Remove the event", () -> ask(Optional.empty()))
                .withIcon(Feather.TRASH_2)
                .unless(unasked);
        ask(
                new AnalysisBar(study, start, "This effect is out of date: the graph or the data have changed."),
                row(
                        labelled("From", from, "The first time that the event may have touched."),
                        labelled("Until", until, "The last time to count."),
                        choice,
                        start.iconButton(),
                        remove.iconButton()));
        picture.offerSpans(this::pick);
        workspace.openingProperty().subscribe((before, after) -> {
            tried = Optional.empty();
            Platform.runLater(this::follow);
        });
        workspace.decisionsProperty().map(Decisions::event).subscribe(event -> {
            from.display(event.map(Period::from).orElse(""));
            until.display(event.map(Period::until).orElse(""));
        });
        inViewProperty()
                .flatMap(seen -> seen ? workspace.documentProperty() : null)
                .subscribe(document -> Platform.runLater(this::follow));
        study.resultProperty().subscribe((before, after) -> follow());
    }

    void abandon() {
        study.cancel();
    }

    private void read() {
        Period event = new Period(from.getText(), until.getText());
        workspace.document().data().table().map(Table::time).ifPresent(time -> {
            if (event.firstRowIn(time) >= event.endIn(time)) {
                throw new InputException("No row lies in this period. The data run from " + time.label(0) + " to "
                        + time.label(time.size() - 1) + ".");
            }
        });
        ask(Optional.of(event).filter(any -> !event.from().isEmpty()));
    }

    /** A drag that reaches the last row leaves the end open, for the rows that are yet to come. */
    private void pick(Range stretch) {
        TimeAxis time = workspace.document().data().table().orElseThrow().time();
        int[] rows = IntStream.range(0, time.size())
                .filter(row -> stretch.contains(time.at(row)))
                .toArray();
        if (rows.length > 0) {
            int last = rows[rows.length - 1];
            ask(Optional.of(new Period(time.label(rows[0]), last == time.size() - 1 ? "" : time.label(last))));
        }
    }

    private void ask(Optional<Period> event) {
        complaint.setText("");
        workspace.decide(event.isPresent() ? "Set event" : "Remove event", asked -> asked.withEvent(event));
    }

    private void follow() {
        if (!inViewProperty().getValue()) {
            return;
        }
        String obstacle = Obstacles.of(workspace);
        if (!obstacle.isEmpty()) {
            drawing.cancel();
            lack(new EmptyState(Feather.FLAG, "What did an event change?", obstacle));
            return;
        }
        if (!workspace.decisions().event().equals(tried)) {
            start();
        }
        choice.offer(outputs().stream().map(Labels::nameOf).toList());
        draw();
    }

    private void start() {
        study.cancel();
        tried = workspace.decisions().event();
        Graph graph = workspace.graph();
        CalibrationOptions chosen = options.getValue();
        tried.ifPresent(event -> workspace
                .document()
                .data()
                .table()
                .ifPresent(table -> study.start(
                        listener -> new Found(event, EventStudy.run(graph, table, event, true, chosen, listener)))));
    }

    private Optional<Impact> impact() {
        return study.resultProperty()
                .getValue()
                .filter(found -> workspace.decisions().event().equals(Optional.of(found.event())))
                .map(Found::impact);
    }

    private List<Parameter> outputs() {
        return impact().map(
                        found -> found.effects().stream().map(Effect::parameter).toList())
                .orElse(workspace.graph().outputs());
    }

    private void draw() {
        drawing.cancel();
        impact().ifPresentOrElse(found -> draw(found, found.effects().get(choice.index())), this::drawMeasurements);
    }

    private void draw(Impact impact, Effect effect) {
        picture.show(new ChartPane.Drawing(
                "Measured against expected",
                effect.parameter().name() + " effect",
                style -> CourseChart.of(effect, style)));
        List<Effect> placebos = impact.placebosOf(effect);
        answer(
                ImpactWords.of(effect),
                impact.warnings(),
                Notes.marked(ImpactWords.ofJumps(impact), Feather.ALERT_TRIANGLE, Styles.WARNING),
                Notes.paragraph(ImpactWords.CONDITION + " " + ImpactWords.ofPlacebos(placebos), "note"),
                note(placebos.stream().map(ImpactWords::ofPlacebo).collect(Collectors.joining("\n"))));
    }

    private void drawMeasurements() {
        Graph graph = workspace.graph();
        Table table = workspace.document().data().table().orElseThrow();
        Parameter output = outputs().get(choice.index());
        answer(
                tried.isEmpty() ? "What did an event change? Type its date, or drag across the time after it." : "",
                List.of(),
                note("The graph is calibrated on the rows before the event alone. " + ImpactWords.CONDITION));
        drawing.run(
                "Drawing",
                () -> Course.measured(graph, table, output),
                course -> picture.show(
                        new ChartPane.Drawing("Measurements", output.name(), style -> CourseChart.of(course, style))),
                complaint::setText);
    }
}
