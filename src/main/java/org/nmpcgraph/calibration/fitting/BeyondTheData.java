package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.function.Margins;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/** Settles how a fit's functions go on beyond the history, which no fit can tell. */
public final class BeyondTheData {
    /** A driver that rises or falls with time as closely as this stands for time itself. */
    private static final double CLOCKLIKE = 0.999;

    private BeyondTheData() {}

    /**
     * A driver that never moved has no effect, and the effect of time itself fades, unless a formula says otherwise.
     * Takes the problem as the fit saw it.
     */
    public static Fit carryOn(Fit fit, FitProblem problem) {
        double[] times = Vectors.of(problem.lastMeasuredRow() + 1, problem.timeline()::time);
        Constants constants = fit.constants();
        for (int link = 0; link < problem.links().size(); link++) {
            MonotoneFunction function = constants.functions().get(link);
            List<Margins.Outlook> outlooks = new ArrayList<>();
            for (int input = 0; input < function.axes().size(); input++) {
                Optional<double[]> driver = problem.driverOf(link, input).map(own -> Arrays.copyOf(own, times.length));
                function = driver.isEmpty() || Errors.varies(driver.get())
                        ? function
                        : function.heldAt(input, driver.get()[0]);
                boolean isTime = driver.isPresent() && isClocklike(times, driver.get());
                outlooks.add(isTime ? Margins.Outlook.DAMPED : Margins.Outlook.STEADY);
            }
            if (problem.links().get(link).law().isEmpty()) {
                constants = constants.withFunction(link, Margins.around(function, outlooks));
            }
        }
        return fit.withConstants(constants);
    }

    /** The arrows that read a driver which is the same in all rows. */
    static Set<LinkInput> neverMoved(FitProblem problem) {
        return LinkInput.allOf(problem.links()).stream()
                .filter(arrow -> !problem.driverOf(arrow.link(), arrow.input())
                        .map(Errors::varies)
                        .orElse(true))
                .collect(Collectors.toSet());
    }

    public static boolean isClocklike(double[] times, double[] values) {
        return Math.abs(Errors.correlation(times, values)) > CLOCKLIKE;
    }
}
