package org.nmpcgraph.ui.export;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.csv.Sheet;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Dialogs;

/** Saves the forecast in view as a table. The stages that only make a link gradual are left out unless asked for. */
record ForecastExport(RecordForecasts all, List<Threshold> thresholds) {
    private static final ButtonType WITHOUT = new ButtonType("Leave them out", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType WITH = new ButtonType("Include them", ButtonBar.ButtonData.OTHER);

    /** Asks only if there are such stages. Empty if the user cancels. */
    Optional<Consumer<Path>> writer(Dialogs dialogs) {
        ScenarioForecast prospect = all.first();
        Set<String> stages = LinkPatterns.stageParts(prospect.outset().model().graph());
        List<Parameter> hidden = prospect.forecast().tracks().stream()
                .map(Track::parameter)
                .filter(parameter -> stages.contains(parameter.id()))
                .toList();
        Optional<ButtonType> answer = hidden.isEmpty()
                ? Optional.of(WITH)
                : dialogs.ask(
                        "Export the hidden stages too?",
                        "They only make links gradual: " + Labels.inText(hidden) + ".",
                        WITHOUT,
                        WITH,
                        Dialogs.CANCEL);
        return answer.filter(button -> !button.equals(Dialogs.CANCEL))
                .map(button -> file -> write(file, button.equals(WITH) ? List.of() : hidden));
    }

    private void write(Path file, List<Parameter> leftOut) {
        if (all.records().areNamed()) {
            Map<String, Table> tables = new LinkedHashMap<>();
            all.byName().forEach((name, own) -> {
                if (own.forecast().rowsAhead() > 0) {
                    tables.put(name, tableOf(own.forecast(), leftOut));
                }
            });
            TableFile.write(file, Sheet.ofRecords("Forecast", tables));
        } else {
            TableFile.write(file, "Forecast", tableOf(all.first().forecast(), leftOut));
        }
    }

    private Table tableOf(Forecast whole, List<Parameter> leftOut) {
        Forecast wanted = new Forecast(
                whole.time(),
                whole.origin(),
                whole.tracks().stream()
                        .filter(track -> !leftOut.contains(track.parameter()))
                        .toList(),
                whole.extrapolated(),
                whole.warnings());
        return ForecastCsv.table(wanted, Risk.allOf(thresholds, whole));
    }
}
