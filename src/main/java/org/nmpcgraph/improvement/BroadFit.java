package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.CauseScreen;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Column;

/**
 * The null model with every column added in many ways at once. The evidence drops what does not help, so it needs no
 * search, and what is left can be read as a graph.
 *
 * @param drivers those that are left
 */
record BroadFit(boolean inPercent, Fit fit, List<DriverColumns> drivers) {
    /** Only so many columns for each output are fitted: those that match it best at first look. */
    static final int MOST_COLUMNS = 8;

    /** Takes a graph that has a driver, linked or not, for every usable column. */
    static BroadFit of(Graph graph, SearchRows rows, Workers workers) {
        RollingOrigins origins = rows.originsFor(graph);
        History history = origins.history();
        Fitter fitter = new Fitter(workers::checkpoint);
        List<DriverColumns> all = new ArrayList<>();
        List<RegressorGroup> groups = new ArrayList<>();
        for (Parameter output : history.outputs()) {
            all.addAll(screened(new Equation(graph, output), history, rows));
            groups.add(DriverColumns.startOf(output.id(), history.timeline()));
        }
        all.forEach(driver -> groups.addAll(driver.groups()));
        Candidate best = NullModel.tried(groups, origins, workers).best().finished(origins, fitter);
        Thinning thinning =
                new Thinning(best.specification(), rows.columns().usable().size(), workers);
        Fit fit = thinning.of(best.wholeIn(origins), best.latest(), all);
        all.removeIf(driver -> driver.responsesIn(fit).isEmpty());
        return new BroadFit(best.specification().inPercent(), fit, all);
    }

    private static List<DriverColumns> screened(Equation equation, History history, SearchRows rows) {
        Graph graph = equation.graph();
        double[] measured = history.valuesOf(equation.id());
        CauseScreen quick = new CauseScreen(measured, CauseScreen.pastOf(measured));
        CauseScreen slow = new CauseScreen(measured, List.of());
        double persistence = Errors.persistence(Errors.standardised(measured));
        UsableColumns columns = rows.columns();
        record Screened(Parameter driver, CauseScreen.Lead lead, double strength) {}
        List<Screened> all = new ArrayList<>();
        for (Column column : columns.usable()) {
            Parameter driver = columns.driverFor(graph, column);
            // A twin of the output would leave the true causes nothing to explain.
            boolean isNew = columns.admit(driver, equation.output()) && !columns.isUnknown(driver);
            if ((isNew || equation.causes().contains(driver)) && !rows.followsTheClock(graph, driver)) {
                double[] values = history.valuesOf(driver.id());
                CauseScreen.Lead lead = quick.leadOf(values, NewCauses.LONGEST_LAG);
                all.add(new Screened(
                        driver,
                        lead,
                        Math.max(lead.strength(), slow.leadOf(values, 0).strength() / persistence)));
            }
        }
        all.sort(Comparator.comparingDouble(own -> -own.strength));
        return all.stream()
                .limit(MOST_COLUMNS)
                .map(own ->
                        new DriverColumns(own.driver, history.valuesOf(own.driver.id()), own.lead, equation.id(), rows))
                .toList();
    }
}
