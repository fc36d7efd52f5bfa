package org.nmpcgraph.improvement;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.calibration.scoring.Weighted;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.statistics.Errors;

/**
 * The null model with every column added in many ways at once. The evidence drops what does not help, so it needs no
 * search, and what is left can be read as a graph.
 *
 * @param responses by output id
 * @param signs by output id, the drivers that are left and the way that each goes on the whole
 */
record BroadFit(boolean inPercent, Map<String, List<Response>> responses, Map<String, Map<Parameter, Sign>> signs) {
    /** Only so many columns for each output are fitted: those that match it best at first look. */
    static final int MOST_COLUMNS = 8;

    /** Takes a graph that has a driver, linked or not, for every usable column. */
    static BroadFit of(Graph graph, SearchRows rows, Workers workers) {
        RollingOrigins origins = rows.originsFor(graph);
        History history = origins.history();
        Fitter fitter = new Fitter(workers::checkpoint);
        Map<String, List<DriverColumns>> columns = new LinkedHashMap<>();
        for (int output = 0; output < history.outputs().size(); output++) {
            columns.put(history.outputs().get(output).id(), screened(graph, history, output, rows));
        }
        List<DriverColumns> all =
                columns.values().stream().flatMap(List::stream).toList();

        List<RegressorGroup> groups = Stream.concat(
                        history.outputs().stream().map(output -> DriverColumns.startOf(output.id(), history)),
                        all.stream().flatMap(DriverColumns::groups))
                .toList();
        List<Candidate> tried =
                workers.map(NullModel.specificationsFor(history), own -> NullModel.tried(own, groups, origins, fitter));
        Candidate best = Weighted.of(tried).candidates().get(0);
        Fit fit = new Thinning(best.specification(), rows.columns().usable().size(), workers)
                .of(
                        origins.whole().complete(best.problem(), best.specification()),
                        best.finished(origins, fitter).latest(),
                        all);

        Map<String, List<Response>> responses = new LinkedHashMap<>();
        Map<String, Map<Parameter, Sign>> signs = new LinkedHashMap<>();
        columns.forEach((id, own) -> {
            List<DriverColumns> left = own.stream()
                    .filter(driver -> !driver.responsesIn(fit).isEmpty())
                    .toList();
            responses.put(
                    id,
                    left.stream()
                            .flatMap(driver -> driver.responsesIn(fit).stream())
                            .toList());
            signs.put(id, new LinkedHashMap<>());
            left.forEach(driver -> signs.get(id).put(driver.driver, driver.signIn(fit)));
        });
        return new BroadFit(best.specification().inPercent(), responses, signs);
    }

    private static List<DriverColumns> screened(Graph graph, History history, int output, SearchRows rows) {
        double[] measured = history.measured(output);
        CauseScreen quick = new CauseScreen(measured, CauseScreen.pastOf(measured));
        CauseScreen slow = new CauseScreen(measured, List.of());
        double persistence = Errors.persistence(Errors.standardised(measured));
        Parameter effect = history.outputs().get(output);
        List<Parameter> causes = new Equation(graph, effect).causes();
        record Screened(Parameter driver, CauseScreen.Lead lead, double strength) {}
        return graph.parameters().stream()
                .filter(driver -> driver.isDriver()
                        && rows.columns().isUsable(graph, driver)
                        && !rows.followsTheClock(graph, driver))
                // A twin of the output would leave the true causes nothing to explain.
                .filter(driver -> causes.contains(driver)
                        || (rows.columns().admit(driver, effect)
                                && !rows.columns().isUnknown(driver)))
                .map(driver -> {
                    double[] values = history.valuesOf(driver.id());
                    CauseScreen.Lead lead = quick.leadOf(values, true);
                    return new Screened(
                            driver,
                            lead,
                            Math.max(lead.strength(), slow.leadOf(values, false).strength() / persistence));
                })
                .sorted(Comparator.comparingDouble(screened -> -screened.strength()))
                .limit(MOST_COLUMNS)
                .map(screened -> new DriverColumns(
                        screened.driver(),
                        history.valuesOf(screened.driver().id()),
                        screened.lead(),
                        history.outputs().get(output).id(),
                        rows))
                .toList();
    }
}
