package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Margins;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;

/** Settles how a fit's functions go on beyond the history, which no fit can tell. */
public final class BeyondTheData {

    /** A driver that rises or falls with time as closely as this stands for time itself. */
    private static final double CLOCKLIKE = 0.999;

    private final FitProblem problem;
    private final double[] times;

    /** Takes the problem as the fit saw it. */
    public BeyondTheData(FitProblem problem) {
        this.problem = problem;
        times = IntStream.rangeClosed(0, problem.lastMeasuredRow())
                .mapToDouble(problem.timeline()::time)
                .toArray();
    }

    /** A driver that never moved has no effect, and the effect of time itself fades. */
    public Candidate carryOn(Candidate fit) {
        Constants constants = fit.constants();
        for (int link = 0; link < constants.functions().size(); link++) {
            MonotoneFunction function = constants.functions().get(link);
            List<Margins.Outlook> outlooks = new ArrayList<>();
            for (int input = 0; input < function.axes().size(); input++) {
                Optional<double[]> driver = problem.timeline()
                        .seriesAt(problem.network(), problem.network().inputOfLink(link, input))
                        .map(values -> Arrays.copyOf(values, times.length));
                if (driver.filter(BeyondTheData::isConstant).isPresent()) {
                    function = function.heldAt(input, driver.get()[0]);
                }

                outlooks.add(
                        driver.filter(values -> isClocklike(times, values)).isPresent()
                                ? Margins.Outlook.DAMPED
                                : Margins.Outlook.STEADY);
            }
            constants = constants.withFunction(link, Margins.around(function, outlooks));
        }
        return fit.withConstants(constants);
    }

    private static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    public static boolean isClocklike(double[] times, double[] values) {
        return Math.abs(Errors.correlation(times, values)) > CLOCKLIKE;
    }
}
