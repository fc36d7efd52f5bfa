package org.nmpcgraph.ui.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.Progress;

/** All that a calibration's threads share with the window's: reports one way, and a decision the other. */
final class Watcher implements CalibrationListener {
    private final BlockingQueue<Progress> reports = new LinkedBlockingQueue<>();
    private volatile Decision decision = Decision.CONTINUE;
    private final Consumer<Progress> onlooker;

    Watcher(Consumer<Progress> onlooker) {
        this.onlooker = onlooker;
    }

    @Override
    public void onProgress(Progress progress) {
        reports.add(progress);
        onlooker.accept(progress);
    }

    @Override
    public Decision decision() {
        return decision;
    }

    void decide(Decision newDecision) {
        decision = newDecision;
    }

    List<Progress> takeReports() {
        List<Progress> taken = new ArrayList<>();
        reports.drainTo(taken);
        return taken;
    }
}
