package org.nmpcgraph.calibration.paper;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.solver.MonotoneStep;
import org.nmpcgraph.calibration.solver.NormalEquations;
import org.nmpcgraph.calibration.solver.Penalty;
import org.nmpcgraph.calibration.solver.Roughness;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Probe;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Equations (25) and (27): the monotone spline of least squares through a calibration set, (26) or (28). Bends cost a
 * little, the more the noisier the set is, which also settles the spline where it has no records.
 *
 * @param second ignored by a curve
 * @param wanted the output at each row; NaN leaves the row out
 */
record Regression(double[] first, double[] second, double[] wanted) {
    /** Of a curve. A surface gets a third along each input. */
    private static final int MOST_INTERVALS = 9;

    /** A function with the old one's directions, and knots across the inputs. */
    MonotoneFunction replace(MonotoneFunction old) {
        int intervals = Math.min((int) Math.sqrt(Errors.count(wanted)) / 2, MOST_INTERVALS);
        List<Axis> axes = new ArrayList<>();
        for (Axis axis : old.axes()) {
            double[] inputs = axes.isEmpty() ? first : second;
            double[] ends = {StatUtils.min(inputs), StatUtils.max(inputs)};
            axes.add(axis.withKnots(Knots.over(ends, Math.max(1, old.axes().size() == 1 ? intervals : intervals / 3))));
        }
        MonotoneFunction start = MonotoneFunction.following(axes, old::value);
        double[] errors = Vectors.of(wanted.length, row -> wanted[row] - start.value(first[row], second[row]));
        double deviation = HeavyTails.deviationOf(errors);
        NormalEquations equations = new NormalEquations(start.size());
        Probe probe = new Probe();
        for (int row : Vectors.present(wanted)) {
            double[] slopes = new double[start.size()];
            start.value(first[row], second[row], probe);
            start.addGradient(probe, 1, slopes, 0);
            equations.add(slopes, errors[row], HeavyTails.weight(errors[row], deviation));
        }
        equations.finishData();
        double[] coefficients = start.coefficients();
        equations.add(new Roughness(axes, 0, Penalty.FLAT_VARIANCE).of(coefficients), deviation * deviation);
        MonotoneStep step = new MonotoneStep(new Constants(List.of(start), new double[0]), 0);
        return start.withCoefficients(
                step.from(coefficients, equations, NormalEquations.RIDGE).orElse(coefficients));
    }
}
