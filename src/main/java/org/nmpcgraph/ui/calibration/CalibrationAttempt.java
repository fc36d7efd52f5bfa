package org.nmpcgraph.ui.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.picture.chart.Figures;

/**
 * The window's latest calibration, as far as it has come.
 *
 * @param refusal why it failed; empty if it did not
 */
record CalibrationAttempt(Phase phase, List<Parameter> outputs, List<Progress> reports, String refusal) {
    static final CalibrationAttempt NONE = new CalibrationAttempt(Phase.NOT_BEGUN, List.of(), List.of(), "");

    enum Phase {
        NOT_BEGUN,
        RUNNING,
        STOPPING,
        FINISHED,
        FAILED
    }

    static CalibrationAttempt begun(List<Parameter> outputs) {
        return new CalibrationAttempt(Phase.RUNNING, outputs, List.of(), "");
    }

    boolean isBusy() {
        return phase == Phase.RUNNING || phase == Phase.STOPPING;
    }

    Optional<Progress> latest() {
        return reports.isEmpty() ? Optional.empty() : Optional.of(reports.get(reports.size() - 1));
    }

    double fraction() {
        return latest().map(Progress::fraction).orElse(0.0);
    }

    /** What it is doing, while it is busy. */
    String activity() {
        if (phase == Phase.STOPPING) {
            return "Stopping, and keeping the best so far…";
        }
        return latest().map(report -> report.activity() + "… error " + Figures.percent(report.totalError()))
                .orElse("Starting…");
    }

    CalibrationAttempt with(List<Progress> more) {
        return new CalibrationAttempt(
                phase, outputs, Stream.concat(reports.stream(), more.stream()).toList(), refusal);
    }

    CalibrationAttempt in(Phase next) {
        return new CalibrationAttempt(next, outputs, reports, refusal);
    }

    CalibrationAttempt failed(String reason) {
        return new CalibrationAttempt(Phase.FAILED, outputs, reports, reason);
    }
}
