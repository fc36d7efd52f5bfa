package org.nmpcgraph.decision.budget;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.decision.Difference;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Total;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;

/** Splits a budget by scaling each driver's future as a whole, by the same factor in every record. */
public final class Allocator {
    private static final int CURVE_POINTS = 24;

    private final Budget budget;
    private final List<ScenarioRunner> records;
    private final Scenario plan;
    private final List<Outlay> outlays;
    private final Parameter output;
    private final double[] planned;
    private final List<Range> limits;

    private Allocator(Budget budget, List<ScenarioRunner> records, Scenario plan) {
        this.budget = budget;
        this.records = records;
        this.plan = plan;
        outlays = budget.driverIds().stream()
                .map(id -> Outlay.of(records.get(0).leverOf(budget.parameterId(), id), records, plan))
                .toList();
        output = (Parameter) records.get(0).model().graph().get(budget.parameterId());
        planned = outlays.stream().mapToDouble(Outlay::planned).toArray();
        limits = outlays.stream()
                .map(budget.beyondTheData() ? Outlay::allowed : Outlay::seen)
                .toList();
    }

    /**
     * Starts from the forecasts' scenario, and runs some hundreds of futures. A scenario for one record confines the budget to that.
     *
     * @throws InputException if the budget does not suit the model, or cannot be spent within the limits
     * @throws CancellationException if the thread is interrupted
     */
    public static Allocation split(Budget budget, RecordForecasts all) {
        String only = all.byName().size() == 1
                ? all.records().names().get(0)
                : all.prospects().stream()
                        .map(prospect -> prospect.scenario().record())
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
        RecordForecasts within = only.isEmpty() ? all : all.only(only);
        Scenario plan = within.first().scenario().onlyIn(only);
        List<ScenarioRunner> records =
                within.prospects().stream().map(ScenarioForecast::outset).toList();
        if (budget.driverIds().size() < 2) {
            throw new InputException("A budget is split among two or more drivers.");
        }
        if (budget.amount().stream().anyMatch(amount -> !(amount > 0 && Double.isFinite(amount)))) {
            throw new InputException("The budget must be a number above 0.");
        }
        if (records.stream()
                .allMatch(record -> record.origin() == record.table().rowCount() - 1)) {
            throw new InputException(
                    "There is nothing to plan: no row follows the origin. Add rows with the drivers’ planned values.");
        }
        return new Allocator(budget, records, plan).split();
    }

    private Allocation split() {
        double[] even = budget.amount().isEmpty()
                ? planned
                : BestSplit.inProportion(
                        planned, limits, spendable(budget.amount().getAsDouble()));
        double[] best = BestSplit.from(even, limits, amounts -> totalOf(amounts).orElse(Double.NEGATIVE_INFINITY));
        List<ScenarioForecast> split = prospectsOf(best);
        List<Forecast> proposed = split.stream().map(ScenarioForecast::forecast).toList();
        Difference difference = new Difference(output.id(), Period.ALL);
        Estimate gain = difference.between(split, prospectsOf(planned));
        return new Allocation(
                budget,
                IntStream.range(0, best.length)
                        .mapToObj(driver -> shareOf(driver, best[driver]))
                        .toList(),
                scenarioOf(best),
                Total.of(records.get(0).model(), proposed, output.id(), Period.ALL),
                gain,
                budget.amount().isEmpty() ? gain : difference.between(split, prospectsOf(even)),
                Stream.concat(
                                warningsOn(best),
                                proposed.stream()
                                        .map(Forecast::warnings)
                                        .filter(own -> !own.isEmpty())
                                        .limit(1)
                                        .flatMap(List::stream))
                        .distinct()
                        .toList());
    }

    private double spendable(double amount) {
        Range possible = new Range(
                limits.stream().mapToDouble(Range::min).sum(),
                limits.stream().mapToDouble(Range::max).sum());
        if (Math.abs(possible.clamp(amount) - amount) > 1e-9 * amount) {
            throw new InputException("A budget of " + Numerals.rounded(amount, 7) + " is too "
                    + (amount < possible.min() ? "small" : "large") + ": within "
                    + (budget.beyondTheData() ? "their ranges" : "what the data have seen") + ", these drivers take "
                    + (amount < possible.min() ? "at least " : "at most ")
                    + Numerals.rounded(possible.clamp(amount), 7) + "."
                    + (budget.beyondTheData() ? "" : " Change it, or allow values beyond the data."));
        }
        return amount;
    }

    private Stream<String> warningsOn(double[] best) {
        List<String> units = outlays.stream()
                .map(outlay -> outlay.driver().unit())
                .filter(unit -> !unit.isBlank())
                .distinct()
                .toList();
        List<String> held = IntStream.range(0, best.length)
                .filter(driver -> {
                    Outlay outlay = outlays.get(driver);
                    return DoubleStream.of(
                                    limits.get(driver).min(), limits.get(driver).max())
                            .anyMatch(limit -> limit > outlay.allowed().min()
                                    && limit < outlay.allowed().max()
                                    && Math.abs(best[driver] - limit) <= 1e-9 * limit);
                })
                .mapToObj(driver -> Labels.nameOf(outlays.get(driver).driver()))
                .toList();
        return Stream.concat(
                Stream.of("The drivers have different units, " + Labels.list(units) + ", and are added up as they are.")
                        .filter(any -> units.size() > 1),
                Stream.of("The split stops at the edge of what the data have seen of " + Labels.list(held)
                                + ". Going beyond it might gain more, but is less sure.")
                        .filter(any -> !held.isEmpty()));
    }

    private Allocation.Share shareOf(int driver, double proposed) {
        double most = Math.max(proposed, outlays.get(driver).seen().max());
        double least = Math.min(proposed, outlays.get(driver).seen().min());
        double[] amounts = DoubleStream.concat(
                        IntStream.rangeClosed(0, CURVE_POINTS)
                                .mapToDouble(point -> least + (most - least) * point / CURVE_POINTS),
                        DoubleStream.of(planned[driver], proposed))
                .sorted()
                .distinct()
                .toArray();
        double usual = totalOf(planned).orElse(Double.NaN);
        return new Allocation.Share(
                outlays.get(driver),
                proposed,
                amounts,
                Arrays.stream(amounts)
                        .map(amount -> {
                            double[] changed = planned.clone();
                            changed[driver] = amount;
                            return totalOf(changed).orElse(Double.NaN) - usual;
                        })
                        .toArray());
    }

    private Scenario scenarioOf(double[] amounts) {
        Scenario scenario = plan;
        for (int driver = 0; driver < amounts.length; driver++) {
            scenario = outlays.get(driver).spending(amounts[driver], scenario);
        }
        return scenario;
    }

    private List<ScenarioForecast> prospectsOf(double[] amounts) {
        Scenario scenario = scenarioOf(amounts);
        return records.stream()
                .map(record -> new ScenarioForecast(record, scenario, record.forecast(scenario), List.of(), List.of()))
                .toList();
    }

    /** Nothing if the forecast diverges. */
    private OptionalDouble totalOf(double[] amounts) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Scenario scenario = scenarioOf(amounts);
        try {
            return OptionalDouble.of(records.stream()
                    .flatMapToDouble(
                            record -> Arrays.stream(record.forecaster().expected(output, record.tableUnder(scenario)))
                                    .skip(record.origin() + 1L))
                    .sum());
        } catch (InputException diverged) {
            return OptionalDouble.empty();
        }
    }
}
