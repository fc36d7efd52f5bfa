package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.Margins;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;

/** Settles how a fit's functions go on beyond the history, which no fit can tell. */
public final class BeyondTheData {
    /** A driver that rises or falls with time as closely as this stands for time itself. */
    private static final double CLOCKLIKE = 0.999;

    private BeyondTheData() {}

    /** A driver that never moved has no effect, and the effect of time itself fades, unless a formula says otherwise. Takes the problem as the fit saw it. */
    public static Fit carryOn(Fit fit, FitProblem problem) {
        double[] times = IntStream.rangeClosed(0, problem.lastMeasuredRow())
                .mapToDouble(problem.timeline()::time)
                .toArray();
        List<MonotoneFunction> functions = new ArrayList<>();
        for (MonotoneFunction fitted : fit.constants().functions()) {
            if (fitted instanceof LawFunction) {
                functions.add(fitted);
                continue;
            }
            MonotoneFunction function = fitted;
            List<Margins.Outlook> outlooks = new ArrayList<>();
            for (int input = 0; input < fitted.axes().size(); input++) {
                Optional<double[]> driver =
                        problem.driverOf(functions.size(), input).map(values -> Arrays.copyOf(values, times.length));
                if (driver.filter(BeyondTheData::isConstant).isPresent()) {
                    function = function.heldAt(input, driver.get()[0]);
                }
                boolean isTime =
                        driver.filter(values -> isClocklike(times, values)).isPresent();
                outlooks.add(isTime ? Margins.Outlook.DAMPED : Margins.Outlook.STEADY);
            }
            functions.add(Margins.around(function, outlooks));
        }
        return fit.withConstants(new Constants(functions, fit.constants().initialState()));
    }

    /** The arrows that read a driver which is the same in all rows. */
    static Set<LinkInput> neverMoved(FitProblem problem) {
        return LinkInput.allOf(problem.links()).stream()
                .filter(arrow -> problem.driverOf(arrow.link(), arrow.input())
                        .filter(BeyondTheData::isConstant)
                        .isPresent())
                .collect(Collectors.toSet());
    }

    private static boolean isConstant(double[] scores) {
        return StatUtils.max(scores) - StatUtils.min(scores) < 1e-9;
    }

    public static boolean isClocklike(double[] times, double[] values) {
        return Math.abs(Errors.correlation(times, values)) > CLOCKLIKE;
    }
}
