package org.nmpcgraph.decision.budget;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.BoundData;

/**
 * One driver that a budget is split among. Amounts are sums over the forecast's rows and over the records.
 *
 * @param allowed the amounts that keep each of its rows within its range
 * @param seen those that also keep it within the values of its history, or of its plan
 */
public record Outlay(Parameter driver, double planned, Range allowed, Range seen) {
    /**
     * @throws InputException unless the driver's future can be scaled
     */
    static Outlay of(Parameter driver, List<ScenarioRunner> records, Scenario plan) {
        DoubleSummaryStatistics future = new DoubleSummaryStatistics();
        DoubleSummaryStatistics known = new DoubleSummaryStatistics();
        for (ScenarioRunner record : records) {
            double[] values = BoundData.of(record.model().graph(), record.tableUnder(plan))
                    .values(driver.id());
            Arrays.stream(values).skip(record.origin() + 1L).forEach(future);
            Arrays.stream(values).forEach(known);
            learnedOf(driver, record).forEach(known);
        }
        if (future.getMin() < 0 || future.getSum() == 0) {
            throw new InputException(Labels.nameOf(driver)
                    + (future.getMin() < 0
                            ? " is planned below zero, so it is no part of a budget."
                            : " is planned at nothing, which no factor can change. Give it some future values."));
        }
        Range history = new Range(known.getMin(), known.getMax());
        return new Outlay(
                driver,
                future.getSum(),
                amountsWithin(driver.range(), future),
                amountsWithin(driver.range().intersect(history), future));
    }

    /** Where the table lacks the start of the history, the model still knows what its functions were given. */
    private static DoubleStream learnedOf(Parameter driver, ScenarioRunner record) {
        Model model = record.model();
        boolean hasHistory = record.table().time().on(model.clock())[0] <= model.startTime() && record.origin() > 0;
        return model.structure().links().stream()
                .filter(link -> !hasHistory
                        && link.type() != ComponentType.DIFFERENTIAL
                        && link.inputs().contains(driver.id()))
                .flatMapToDouble(link ->
                        Arrays.stream(model.coverageOf(link.id(), link.inputs().indexOf(driver.id()))));
    }

    /** The plan itself always counts as within. */
    private static Range amountsWithin(Range values, DoubleSummaryStatistics future) {
        double least = values.min() > 0 ? Math.min(1, values.min() / future.getMin()) : 0;
        return new Range(least * future.getSum(), Math.max(1, values.max() / future.getMax()) * future.getSum());
    }

    /** The plan with this driver's future multiplied so that it comes to an amount. */
    Scenario spending(double amount, Scenario plan) {
        double factor = amount / planned;
        return plan.with(driver.id(), own -> own.withScale(factor * own.scale()).withShift(factor * own.shift()));
    }
}
