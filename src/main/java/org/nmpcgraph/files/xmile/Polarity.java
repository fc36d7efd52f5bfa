package org.nmpcgraph.files.xmile;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.graph.Sign;

/** Tells whether a formula rises or falls with a variable, by trying it. Learned curves keep their direction throughout. */
final class Polarity {
    private static final double[] TRIED = {-1e9, -1e3, -1, 1, 1e3, 1e9};

    /** The other variables are tried at such values, so that a product with one of them gets no sign. */
    private static final double[] BACKGROUNDS = {-100, -0.5, 0.5, 100};

    private static final double ROUNDING = 1e-9;

    private Polarity() {}

    /** Empty if it does both, or neither. */
    static Optional<Sign> of(Formula formula, String variable) {
        List<String> names = formula.names().distinct().toList();
        Set<Sign> seen = EnumSet.noneOf(Sign.class);
        double[] tried = new double[1];
        for (double background : BACKGROUNDS) {
            // They differ from each other, or a median would not move.
            DoubleSupplier result = formula.compile(name -> {
                double other = background * (1 + names.indexOf(name));
                return name.equals(variable) ? () -> tried[0] : () -> name.equals(Formula.Name.STEP.text()) ? 1 : other;
            });
            double before = Double.NaN;
            for (double value : TRIED) {
                tried[0] = value;
                double now = result.getAsDouble();
                if (Math.abs(now - before) > ROUNDING * Math.abs(now)) {
                    seen.add(now > before ? Sign.PLUS : Sign.MINUS);
                }
                before = now;
            }
        }
        return seen.size() == 1 ? seen.stream().findFirst() : Optional.empty();
    }
}
