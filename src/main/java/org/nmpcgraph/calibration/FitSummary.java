package org.nmpcgraph.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How well a calibration went.
 *
 * @param stoppedEarly whether the user or the time limit ended it
 * @param records the rows that hold a measurement. Version 1 counted each output's apart.
 * @param effectiveConstants how many constants were free in effect
 * @param warnings what the user should know about the data and the fit
 * @param byRecord none unless several records were fitted
 */
public record FitSummary(
        boolean stoppedEarly,
        int records,
        double effectiveConstants,
        List<Output> outputs,
        List<String> warnings,
        List<OfRecord> byRecord) {

    /**
     * One output's errors.
     *
     * @param error the root mean square error of the free run over the standard deviation
     * @param maxRelativeError the paper's measure: the greatest error over the range
     * @param heldOutError like the error, but of forecasts of held-back stretches; NaN if none were made
     */
    public record Output(String id, double error, double maxRelativeError, double heldOutError) {}

    /**
     * How one of several records fared.
     *
     * @param rows those that hold a measurement
     * @param errors for each output, the root mean square error one row ahead, in its unit
     * @param heldOutErrors the same of long forecasts of held-back rows; NaN if none were made
     * @param misfit how many times the usual record's those errors one row ahead are, on the scale of the fit
     */
    public record OfRecord(String name, int rows, List<Double> errors, List<Double> heldOutErrors, double misfit) {
        /** With few rows, twice the usual error may be chance. */
        public boolean fits() {
            return !(misfit > 2 + 2 / Math.sqrt(rows));
        }
    }

    public FitSummary {
        byRecord = List.copyOf(byRecord);
        outputs = List.copyOf(outputs);
        warnings = List.copyOf(warnings);
    }

    public FitSummary stopped() {
        return new FitSummary(true, records, effectiveConstants, outputs, warnings, byRecord);
    }

    public double error() {
        return mean(Output::error);
    }

    /** The paper's total error: the greatest of the outputs'. */
    public double maxRelativeError() {
        return outputs.stream().mapToDouble(Output::maxRelativeError).max().orElse(Double.NaN);
    }

    /** NaN if nothing was held back. */
    public double heldOutError() {
        return mean(Output::heldOutError);
    }

    private double mean(ToDoubleFunction<Output> figure) {
        return outputs.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
