package org.nmpcgraph.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Difference;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Market;
import org.nmpcgraph.decision.Total;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.decision.budget.Allocator;
import org.nmpcgraph.decision.budget.Outlay;
import org.nmpcgraph.decision.impact.Effect;
import org.nmpcgraph.decision.impact.EventStudy;
import org.nmpcgraph.decision.track.Outcome;
import org.nmpcgraph.decision.track.Tracking;
import org.nmpcgraph.evidence.backtest.Recalibrations;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;

/**
 * Measures on simulated markets how often the ranges of effects, totals and differences hold the truth, how often the
 * alarm sounds, and how much of the best gain a split finds. The system property {@code seeds} sets how many markets
 * each kind gets (default 25), and {@code rows} the length of their history (default 156).
 */
public final class DecisionBenchmark {
    private static final int PAST = Integer.getInteger("rows", 156);
    private static final int AHEAD = PAST / 6;

    private final Tally tally;
    private final Market.Kind kind;
    private final Market market;
    private final RecordForecasts planned;
    private final ScenarioRunner outset;
    private final Forecast forecast;

    private DecisionBenchmark(Tally tally, Market.Kind kind, int seed) {
        this.tally = tally;
        this.kind = kind;
        market = new Market(kind, 1000L * kind.ordinal() + seed, PAST, AHEAD);
        Model model = new Recalibrations(CalibrationOptions.defaults(), CalibrationListener.SILENT, 1)
                .on(market.graph(), market.plan())
                .model();
        planned = RecordForecasts.of(model, market.plan(), Horizon.AUTOMATIC, Scenario.AS_IN_DATA, List.of());
        outset = planned.first().outset();
        forecast = planned.first().forecast();
    }

    public static void main(String[] args) {
        Tally tally = new Tally();
        for (int seed = 1; seed <= Integer.getInteger("seeds", 25); seed++) {
            for (Market.Kind kind : Market.Kind.values()) {
                DecisionBenchmark benchmark = new DecisionBenchmark(tally, kind, seed);
                benchmark.totals();
                benchmark.differences();
                benchmark.alarms();
                benchmark.split();
                if (!Boolean.getBoolean("noEvents")) {
                    benchmark.effect();
                }
            }
        }
        tally.print();
    }

    private void totals() {
        double[] sales = market.sales();
        tally.add(
                "band holds",
                kind,
                IntStream.range(PAST, sales.length)
                                .filter(row -> Course.of(forecast, Market.SALES)
                                        .expectedAt(row)
                                        .holds(sales[row]))
                                .count()
                        / (double) AHEAD);
        for (int rows : new int[] {4, AHEAD}) {
            Total total = Total.of(
                    outset.model(), List.of(forecast), Market.SALES, Period.of(forecast.time(), PAST, PAST + rows - 1));
            tally.add(
                    "total of " + rows + " rows holds",
                    kind,
                    total.sum().holds(Arrays.stream(sales, PAST, PAST + rows).sum()));
        }
    }

    private void differences() {
        for (int channel = 0; channel < Market.CHANNELS.size(); channel++) {
            for (double factor : new double[] {0.5, 1.3}) {
                double[] factors = {1, 1, 1};
                factors[channel] = factor;
                ScenarioForecast changed = planned.first()
                        .next(
                                Scenario.AS_IN_DATA.with(Market.CHANNELS.get(channel), plan -> plan.withScale(factor)),
                                List.of());
                Estimate change =
                        new Difference(Market.SALES, Period.ALL).between(List.of(changed), planned.prospects());
                double truth = market.total(factors) - market.total();
                tally.add("difference holds", kind, change.holds(truth));

                tally.add("difference over the truth", kind, change.value() / truth);
                tally.add("width over the truth", kind, (change.high() - change.low()) / Math.abs(truth));
            }
        }
    }

    private void alarms() {
        IssuedForecast issued = IssuedForecast.of("", planned);
        Function<Table, Outcome> outcomeOf = table -> Tracking.of(issued, market.graph(), table)
                .explainedBy(outset.model())
                .get(0);
        for (int rows : new int[] {4, AHEAD}) {
            tally.add(
                    "false alarm after " + rows + " rows",
                    kind,
                    outcomeOf
                            .apply(market.outcome(sales -> sales).slice(0, PAST + rows))
                            .alarm());
        }
        Outcome fallen = outcomeOf.apply(market.outcome(sales -> 0.85 * sales));
        tally.add("alarm if sales fall 15%", kind, fallen.alarm());
        fallen.cause().ifPresent(cause -> tally.add("  blames the model", kind, cause == Outcome.Cause.MODEL));
        outcomeOf
                .apply(market.outcome(sales -> sales, 0.3, 0.3))
                .cause()
                .ifPresent(cause -> tally.add("blames drivers that were cut", kind, cause == Outcome.Cause.DRIVERS));
    }

    private void split() {
        Allocation allocation =
                Allocator.split(new Budget(Market.SALES, Market.CHANNELS, OptionalDouble.empty(), false), planned);
        List<Outlay> outlays =
                allocation.shares().stream().map(Allocation.Share::outlay).toList();
        double best = market.total();
        for (int point = 0; point < 101 * 101; point++) {
            double[] amounts = {
                allocation.planned() * (point % 101) / 100, allocation.planned() * Math.floorDiv(point, 101) / 100, 0
            };
            amounts[2] = allocation.planned() - amounts[0] - amounts[1];
            if (IntStream.range(0, 3)
                    .allMatch(channel -> outlays.get(channel).seen().clamp(amounts[channel]) == amounts[channel])) {
                best = Math.max(
                        best,
                        market.total(IntStream.range(0, 3)
                                .mapToDouble(channel ->
                                        amounts[channel] / outlays.get(channel).planned())
                                .toArray()));
            }
        }
        double gain = market.total(allocation.scales().values().stream()
                        .mapToDouble(scale -> scale)
                        .toArray())
                - market.total();
        tally.add("gain holds", kind, allocation.gain().holds(gain));
        tally.add("split is called clear", kind, allocation.isClear());
        if (allocation.isClear()) {
            tally.add("  share of the best gain", kind, gain / (best - market.total()));
        }
    }

    private void effect() {
        Effect effect = EventStudy.run(
                        market.graph(),
                        market.outcome(sales -> 0.9 * sales),
                        Period.of(forecast.time(), PAST, PAST + AHEAD / 2),
                        false,
                        CalibrationOptions.defaults(),
                        CalibrationListener.SILENT)
                .effects()
                .get(0);
        tally.add("effect holds", kind, effect.relative().holds(-0.1));
        tally.add("effect of 10% is told from none", kind, effect.isClear());
    }
}
