package org.nmpcgraph.picture.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Labels;

/**
 * One parameter of a forecast, and the words for it.
 *
 * @param name what to call the forecast's line
 * @param risks of passing its thresholds
 * @param goals to mark on its chart
 */
public record Outlook(
        Forecast forecast, Track track, String name, List<Overlay> overlays, List<Risk> risks, List<Goal> goals) {

    /** The same parameter under another scenario. */
    public record Overlay(String name, int place, double[] values) {}

    public Outlook(Forecast forecast, Track track, String name, List<Overlay> overlays) {
        this(forecast, track, name, overlays, List.of(), List.of());
    }

    public Outlook(Forecast forecast, Track track) {
        this(forecast, track, "forecast", List.of());
    }

    /** With those of the risks and goals that are about this parameter. */
    public Outlook with(List<Risk> allRisks, List<Goal> allGoals) {
        String id = parameter().id();
        return new Outlook(
                forecast,
                track,
                name,
                overlays,
                allRisks.stream()
                        .filter(risk -> risk.parameter().id().equals(id))
                        .toList(),
                allGoals.stream().filter(goal -> goal.parameterId().equals(id)).toList());
    }

    /** With the name of its record in the title, unless that is empty. */
    public Outlook ofRecord(String record) {
        Parameter named =
                parameter().withName(parameter().name() + (record.isEmpty() ? "" : ", " + Labels.ofRecord(record)));
        return new Outlook(
                forecast,
                new Track(named, track.measured(), track.value(), track.low(), track.high(), track.paths()),
                name,
                overlays,
                risks,
                goals);
    }

    /** The measured parameters first, then the latent ones. */
    public static List<Outlook> allOf(ScenarioForecast prospect) {
        return prospect.forecast().tracks().stream()
                .sorted(Comparator.comparing(track -> !track.parameter().measured()))
                .map(track ->
                        new Outlook(prospect.forecast(), track, prospect.name(), overlaysOf(prospect.others(), track)))
                .toList();
    }

    /** With their risks and goals. A stage that only makes a link gradual is left out, unless it is asked about. */
    public static List<Outlook> exportedOf(ScenarioForecast prospect, List<Risk> risks, List<Goal> goals) {
        Set<String> stages = LinkPatterns.stageParts(prospect.outset().model().graph());
        return allOf(prospect).stream()
                .map(outlook -> outlook.with(risks, goals))
                .filter(own -> !stages.contains(own.parameter().id())
                        || !own.risks().isEmpty()
                        || !own.goals().isEmpty())
                .toList();
    }

    /** Each measured output's total over several records. None if they share no time that is forecast. */
    public static List<Outlook> totalsOf(RecordForecasts all) {
        List<ScenarioForecast.Alternative> others = all.otherTotals();
        String name = all.byName().values().stream()
                .filter(own -> !own.scenario().changesNothing())
                .findFirst()
                .orElse(all.first())
                .name();
        return all.total().stream()
                .flatMap(total -> total.tracks().stream()
                        .map(track -> new Outlook(total, track, name, overlaysOf(others, track))))
                .toList();
    }

    /** One parameter in each record, by the record's name. */
    public static Map<String, Outlook> ofEach(RecordForecasts all, Parameter parameter) {
        Map<String, Outlook> outlooks = new LinkedHashMap<>();
        all.byName()
                .forEach((name, own) -> allOf(own).stream()
                        .filter(outlook -> outlook.parameter().equals(parameter))
                        .forEach(outlook -> outlooks.put(name, outlook)));
        return outlooks;
    }

    private static List<Overlay> overlaysOf(List<ScenarioForecast.Alternative> others, Track track) {
        return others.stream()
                .map(other -> new Overlay(
                        other.scenario().name(),
                        other.place(),
                        other.forecast()
                                .track(track.parameter().id())
                                .orElseThrow()
                                .value()))
                .toList();
    }

    public Parameter parameter() {
        return track.parameter();
    }

    public String title() {
        String unit = parameter().unit();
        String remark = parameter().measured() ? unit : unit.isEmpty() ? "latent" : unit + ", latent";
        return Labels.withUnit(Labels.nameOf(parameter()), remark);
    }

    /** The values at one row, a line each, under its time. */
    String describe(int row) {
        StringBuilder text = new StringBuilder(CalendarPeriod.labelOf(forecast.time(), row));
        if (Double.isFinite(track.measured()[row])) {
            text.append("\nMeasured: ").append(withUnit(track.measured()[row]));
        }
        if (Double.isFinite(track.value()[row])) {
            text.append(row > forecast.origin() ? "\nForecast: " : "\nFit: ").append(withUnit(track.value()[row]));
        }
        if (Double.isFinite(track.high()[row] - track.low()[row])) {
            text.append("\n90% band: " + Figures.value(track.low()[row]) + " to " + withUnit(track.high()[row]));
        }
        if (row > forecast.origin()) {
            risks.forEach(risk -> text.append("\n" + Labels.capitalised(AnswerWords.limitOf(risk)) + ": "
                    + AnswerWords.chance(risk.probability()[row])));
            overlays.forEach(other -> text.append("\n" + other.name() + ": " + withUnit(other.values()[row])));
        }
        if (forecast.extrapolated()[row]) {
            text.append("\nExtrapolated beyond what the model has seen");
        }
        return text.toString();
    }

    private String withUnit(double value) {
        return AnswerWords.withUnit(value, parameter());
    }
}
