package org.nmpcgraph.evidence.backtest;

import java.time.Duration;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.Calibrator;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/** Runs the many calibrations of one analysis in turn, under one progress bar and one time limit. */
public final class Recalibrations {
    private final CalibrationOptions options;
    final CalibrationListener listener;
    private final int total;
    private final long began = System.nanoTime();
    private int done;

    public Recalibrations(CalibrationOptions options, CalibrationListener listener, int total) {
        Duration limit = options.timeLimit();
        this.options = options.withTimeLimit(limit == null ? null : limit.dividedBy(total));
        this.listener = listener;
        this.total = total;
    }

    /** Takes only the rows that it may see. */
    public Calibration on(Graph graph, Table table) {
        listener.checkCancelled();
        String until = table.time().label(table.rowCount() - 1);
        CalibrationListener share = shareOfProgress("Calibration " + (done + 1) + " of " + total + ", up to " + until);
        try (Workers workers = new Workers(options, share)) {
            ProgressFeed feed = new ProgressFeed(workers, share);
            Calibration calibration = Calibrator.calibrate(graph, table, options, workers, feed);
            feed.finish();
            done++;
            return calibration;
        } catch (InputException unsuited) {
            throw new InputException(
                    "The rows up to " + until + " cannot be calibrated on. " + unsuited.getMessage(), unsuited);
        }
    }

    private CalibrationListener shareOfProgress(String activity) {
        int before = done;
        return new CalibrationListener() {
            @Override
            public void onProgress(Progress progress) {
                listener.onProgress(new Progress(
                        (before + progress.fraction()) / total,
                        activity,
                        Duration.ofNanos(System.nanoTime() - began),
                        progress.errorByParameter()));
            }

            @Override
            public Decision decision() {
                return listener.decision();
            }
        };
    }
}
