package org.nmpcgraph.forecast.question;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.LeastChange;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * The least change of a driver that reaches a goal, or else the one that comes nearest.
 *
 * @param amount the driver's factor or shift
 * @param row at which the goal is to be met
 * @param scenario the one that was started from, with the change
 * @param beyondTheData whether a function is used beyond what it was learned from: at the goal, or on the way there
 *     because of the change
 */
public record GoalAnswer(
        Goal goal,
        Parameter driver,
        boolean reached,
        double amount,
        int row,
        Scenario scenario,
        Forecast forecast,
        boolean beyondTheData) {
    /** A factor goes up to this, and a shift to so many of the driver's spreads. */
    private static final double FURTHEST = 100;

    private static final int DIGITS = 7;

    /**
     * Searches, which takes some tens of forecasts.
     *
     * @throws InputException if the goal does not suit the model or lies outside the forecast's rows
     * @throws CancellationException if the thread is interrupted
     */
    public static GoalAnswer of(Goal goal, ScenarioRunner outset, Scenario start) {
        Model model = outset.model();
        Parameter driver = outset.leverOf(goal.parameterId(), goal.driverId());
        int row = goal.rowIn(outset.table().time(), outset.origin());
        boolean scales = goal.means() == Goal.Means.SCALING;
        double unit = model.scaling().of(driver.id()).spread();
        DoubleUnaryOperator amountOf =
                change -> Double.parseDouble(Numerals.rounded(scales ? 1 + change : change * unit, DIGITS));
        DoubleFunction<Scenario> changed = change -> goal.applied(start, amountOf.applyAsDouble(change));
        Forecast usual = outset.forecast(changed.apply(0));
        Track unchanged = trackOf(goal, usual);
        double direction = Math.signum(goal.value() - unchanged.value()[row]);
        boolean isDefined = model.structure().isDefined(goal.parameterId());
        double spread = (isDefined ? Scale.of(unchanged.value()) : model.usual(goal.parameterId())).spread();
        // Measured from the start, since a very distant goal would swallow the digits of every difference.
        double distance = Math.min(Math.abs(goal.value() - unchanged.value()[row]) / spread, 1e8);
        double least = LeastChange.within(
                new Range(scales ? -1 : -FURTHEST, scales ? FURTHEST - 1 : FURTHEST),
                change -> valueAt(row, goal, outset, changed.apply(change))
                        .map(value -> distance - direction * (value - unchanged.value()[row]) / spread)
                        .orElse(Double.POSITIVE_INFINITY),
                Thresholds.NEGLIGIBLE / 100);
        Forecast forecast = outset.forecast(changed.apply(least));
        boolean reached =
                Math.abs(trackOf(goal, forecast).value()[row] - goal.value()) <= Thresholds.NEGLIGIBLE * spread;
        // Any long future sets a record or two, which says nothing about this answer.
        boolean beyond = IntStream.rangeClosed(forecast.origin() + 1, row)
                .anyMatch(at -> forecast.extrapolated()[at] && (at == row || !usual.extrapolated()[at]));
        return new GoalAnswer(
                goal, driver, reached, amountOf.applyAsDouble(least), row, changed.apply(least), forecast, beyond);
    }

    public Track track() {
        return trackOf(goal, forecast);
    }

    /** Nothing if the forecast diverges. */
    private static Optional<Double> valueAt(int row, Goal goal, ScenarioRunner outset, Scenario scenario) {
        CalibrationListener.SILENT.checkCancelled();
        try {
            return Optional.of(trackOf(goal, outset.forecast(scenario)).value()[row]);
        } catch (InputException diverged) {
            return Optional.empty();
        }
    }

    private static Track trackOf(Goal goal, Forecast forecast) {
        return forecast.track(goal.parameterId()).orElseThrow();
    }
}
