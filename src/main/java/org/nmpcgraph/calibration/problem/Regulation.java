package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.LinearFit;

/**
 * A driver that is steered against an output, as a heater is by a thermostat. It then moves to cancel what the graph
 * leaves out, so one run through the history shows no effect of it, and only the innovations do.
 */
public record Regulation(Parameter driver, Parameter output) {
    /** The output's last value must explain this share of what the drivers' past leaves open. */
    private static final double LEAST_SHARE = 0.1;

    /** And that by so many standard errors. */
    private static final double LEAST_SCORE = 5;

    private static final int LAGS = 2;

    /** Takes a problem with a graph. */
    public static List<Regulation> allIn(FitProblem problem) {
        Graph graph = problem.network().structure().graph();
        List<double[]> drivers = graph.parameters().stream()
                .filter(parameter -> parameter.isDriver() && problem.network().nodeOrNone(parameter.id()) >= 0)
                .flatMap(driver ->
                        problem
                                .timeline()
                                .seriesAt(problem.network(), problem.network().nodeOf(driver.id()))
                                .stream())
                .toList();
        List<Regulation> found = new ArrayList<>();
        for (int output = 0; output < problem.outputs().size(); output++) {
            Parameter regulated = problem.outputs().get(output);
            for (Map.Entry<String, Sign> cause :
                    Reach.signsUpstream(graph, regulated.id()).entrySet()) {
                if (graph.get(cause.getKey()) instanceof Parameter driver && driver.isDriver()) {
                    double[] values = problem.timeline()
                            .seriesAt(problem.network(), problem.network().nodeOf(driver.id()))
                            .orElseThrow();
                    if (opposes(values, drivers, problem.measured()[output], cause.getValue())) {
                        found.add(new Regulation(driver, regulated));
                    }
                }
            }
        }
        return found;
    }

    /**
     * Granger's test, for a reaction that undoes the driver's own effect. It allows for the past of all drivers, since a season
     * that moves both the driver and the output would pass for a reaction.
     */
    private static boolean opposes(double[] driver, List<double[]> drivers, double[] output, Sign effect) {
        int[] rows = IntStream.range(LAGS, driver.length)
                .filter(row -> !Double.isNaN(output[row - 1]))
                .toArray();
        if (rows.length < LEAST_SCORE * LEAST_SCORE + LAGS * drivers.size() + 1) {
            return false;
        }
        List<double[]> known = new ArrayList<>(List.of(at(rows, row -> 1)));
        for (double[] series : drivers) {
            IntStream.rangeClosed(1, LAGS).forEach(lag -> known.add(at(rows, row -> series[row - lag])));
        }
        double[] news = LinearFit.of(known, at(rows, row -> driver[row])).residuals();
        double[] ofOutput =
                LinearFit.of(known, at(rows, row -> output[row - 1])).residuals();
        double needed = Math.max(Math.sqrt(LEAST_SHARE), LEAST_SCORE / Math.sqrt(rows.length - known.size()));
        return Errors.rootMeanSquare(news) > 1e-3 && -effect.factor() * Errors.correlation(news, ofOutput) > needed;
    }

    private static double[] at(int[] rows, IntToDoubleFunction series) {
        return Arrays.stream(rows).mapToDouble(series).toArray();
    }

    public String inWords() {
        return Labels.inText(driver) + " reacts to " + Labels.inText(output)
                + ", as under feedback control. Its effect is learned and judged from row to row, and a forecast takes it as given.";
    }
}
