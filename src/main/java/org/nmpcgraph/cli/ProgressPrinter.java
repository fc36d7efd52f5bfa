package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.Progress;

/** Prints a line of progress every few seconds, so that a quick calibration stays quiet. */
final class ProgressPrinter implements CalibrationListener {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final PrintWriter err;
    private Duration next = PAUSE;

    ProgressPrinter(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void onProgress(Progress progress) {
        if (progress.elapsed().compareTo(next) >= 0) {
            next = progress.elapsed().plus(PAUSE);
            err.println(String.format(
                    Locale.ROOT,
                    "%3.0f%%  error %.3f  %s",
                    100 * progress.fraction(),
                    progress.totalError(),
                    progress.activity()));
            err.flush();
        }
    }
}
