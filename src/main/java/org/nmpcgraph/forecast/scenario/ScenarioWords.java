package org.nmpcgraph.forecast.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.series.spelling.Counts;

/** Says what a scenario does. */
public final class ScenarioWords {
    private ScenarioWords() {}

    /** Such as "Rain repeats its last season, times 0.7; Sun is held, plus 2 MJ." */
    public static String of(Scenario scenario, Graph graph) {
        List<String> clauses = Scenario.driversOf(graph).stream()
                .filter(driver -> scenario.plans().containsKey(driver.id()))
                .map(driver -> of(driver, scenario.planOf(driver.id()), graph.scoresOf(driver.id())))
                .toList();
        String where = scenario.record().isEmpty() ? "" : "In “" + scenario.record() + "” alone, ";
        return clauses.isEmpty() ? "The drivers follow the data." : where + String.join("; ", clauses) + ".";
    }

    /** Names the drivers that are drawn from their past, if there are any. */
    public static Optional<String> ofUnknown(List<Parameter> drivers) {
        return Optional.of(drivers.stream().map(Labels::inText).toList())
                .filter(names -> !names.isEmpty())
                .map(names -> "The future of " + Labels.list(names)
                        + " is unknown, so the band covers what the past suggests.");
    }

    private static String of(Parameter driver, DriverPlan plan, Map<String, Double> scores) {
        if (plan.scale() == 0) {
            return Labels.inText(driver) + " is set to "
                    + scores.entrySet().stream()
                            .filter(score -> score.getValue() == plan.shift())
                            .map(score -> "“" + score.getKey() + "”")
                            .findFirst()
                            .orElseGet(() -> (Numerals.rounded(plan.shift(), 4) + " " + driver.unit()).strip());
        }
        String future = switch (plan.future()) {
            case DATA -> " follows the data";
            case UNKNOWN -> " is drawn from its own past";
            case HOLD -> " is held at its value at the origin";
            case REPEAT -> " repeats its last " + (plan.season() > 0 ? Counts.of(plan.season(), "row") : "season");
        };
        String given = " is given for " + Counts.of(plan.values().byTime().size(), "time") + " and otherwise";
        String shift = (plan.shift() < 0 ? ", minus " : ", plus ") + Numerals.rounded(Math.abs(plan.shift()), 4) + " "
                + driver.unit();
        return Labels.inText(driver)
                + (plan.values().isEmpty() ? "" : given)
                + future
                + (plan.scale() == 1 ? "" : ", times " + Numerals.rounded(plan.scale(), 4))
                + (plan.shift() == 0 ? "" : shift.stripTrailing());
    }
}
