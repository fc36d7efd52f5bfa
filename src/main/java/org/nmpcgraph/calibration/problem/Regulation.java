package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.simulation.Signal;
import org.nmpcgraph.model.statistics.CauseScreen;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * A driver that is steered against an output, as a heater is by a thermostat. It then moves to cancel what the graph
 * leaves out, so one run through the history shows no effect of it, and only the innovations do.
 */
public record Regulation(Parameter driver, Parameter output) {
    /** In standard errors. The output's last value must also explain a notable share of the driver. */
    private static final double LEAST_SCORE = 5;

    /**
     * Granger's test, for a reaction that undoes the driver's own effect. It allows for the past of all drivers, since
     * a season that moves both the driver and the output would pass for a reaction.
     */
    public static List<Regulation> allIn(FitProblem problem) {
        List<Parameter> drivers = problem.network().signals().stream()
                .map(Signal::driver)
                .distinct()
                .toList();
        List<double[]> pasts = drivers.stream()
                .flatMap(driver -> CauseScreen.pastOf(problem.scoresOf(driver.id())).stream())
                .toList();
        List<Regulation> found = new ArrayList<>();
        for (Parameter output : problem.outputs()) {
            double[] measured = problem.scoresOf(output.id());
            Map<String, Sign> effects = Reach.signsUpstream(problem.graph(), output.id());
            for (Parameter driver : drivers) {
                double[] values = problem.scoresOf(driver.id());
                double[] next = Vectors.of(
                        values.length, row -> row < 2 || Double.isNaN(measured[row - 1]) ? Double.NaN : values[row]);
                CauseScreen.Lead lead = new CauseScreen(next, pasts).at(Errors.lastBefore(measured));
                double needed = Math.max(LEAST_SCORE * LEAST_SCORE, Thresholds.NOTABLE * Errors.count(next));
                if (lead.strength() > needed && effects.getOrDefault(driver.id(), lead.sign()) != lead.sign()) {
                    found.add(new Regulation(driver, output));
                }
            }
        }
        return found;
    }

    public String inWords() {
        return Labels.inText(driver) + " reacts to " + Labels.inText(output)
                + ", as under feedback control. Its effect is learned and judged from row to row, and a forecast takes it as given.";
    }
}
