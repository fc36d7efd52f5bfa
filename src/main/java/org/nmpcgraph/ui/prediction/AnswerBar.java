package org.nmpcgraph.ui.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.GoalAnswer;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioWords;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.answer.TotalWords;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Disclosure;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Prose;

/** Above the chart: the answer in a sentence, with the reasons and the warnings a click away. */
final class AnswerBar extends HBox {

    private final Label answer = Notes.paragraph("", "answer");
    private final Disclosure reasons = Disclosure.ofReasons();
    private final Disclosure warnings = Disclosure.ofWarnings();

    AnswerBar() {
        answer.setId("answer");
        answer.setMaxWidth(Double.MAX_VALUE);
        setHgrow(answer, Priority.ALWAYS);
        warnings.setId("forecast-warnings");
        getChildren().addAll(answer, reasons, warnings);
        getStyleClass().add("answer-bar");
    }

    /** What was asked takes the place of the plain forecast. A goal's answer counts only beside its own forecast. */
    void show(Prediction.Ready ready, Outlook outlook, Optional<GoalAnswer> sought) {
        Forecast forecast = outlook.forecast();
        Optional<Headline> headline = ready.headlineOf(outlook.parameter());
        String plain = headline.map(TotalWords::leadOf)
                .orElse(forecast.rowsAhead() == 0 ? "No row follows the origin, so there is nothing to forecast." : "");
        List<String> asked = Stream.concat(
                        sought
                                .filter(found -> outlook.goals().contains(found.goal())
                                        && Arrays.equals(
                                                found.track().value(),
                                                outlook.track().value()))
                                .map(AnswerWords::of)
                                .stream(),
                        outlook.risks().stream().map(risk -> AnswerWords.of(risk, forecast)))
                .toList();
        answer.setText(Prose.of(asked.isEmpty() ? plain : String.join("\n", asked)));
        List<String> why = new ArrayList<>(asked.isEmpty() ? List.of() : List.of(plain));
        headline.filter(own -> own.change().isPresent())
                .map(TotalWords::ofForecast)
                .ifPresent(why::add);
        why.add("It starts from the state that the measurements up to "
                + AnswerWords.timeOf(forecast.time(), forecast.origin()) + " point to.");
        Scenario scenario = ready.prospect().scenario();
        if (!scenario.changesNothing() || ready.unknown().isEmpty()) {
            why.add(ScenarioWords.of(scenario, ready.prospect().outset().model().graph()));
        }
        ScenarioWords.ofUnknown(ready.unknown()).ifPresent(why::add);
        why.add("The band comes from the model’s errors on held-back history, and from how much its fits disagree.");
        reasons.holding(why);
        warnings.holding(ready.inView().warnings());
    }

    /** For a parameter that has no total over the records in view. */
    void showNoTotal(Prediction.Ready ready, Parameter parameter) {
        answer.setText(Prose.of(Labels.inText(parameter) + " is forecast in each of "
                + Counts.of(ready.inView().byName().size(), "record") + "."));
        reasons.holding(ready.totals().isEmpty() ? List.of(AnswerWords.NO_TOTAL) : List.of());
        warnings.holding(ready.inView().warnings());
    }

    void clear() {
        answer.setText("");
        reasons.holding(List.of());
        warnings.holding(List.of());
    }
}
