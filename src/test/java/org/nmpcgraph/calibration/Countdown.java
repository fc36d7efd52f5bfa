package org.nmpcgraph.calibration;

import java.util.concurrent.atomic.AtomicLong;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.Progress;

/** Lets so many checkpoints pass and then decides, which stops a calibration at a place and not at a time. */
public final class Countdown implements CalibrationListener {
    private final Decision decision;
    private final long checkpoints;
    private final AtomicLong passed = new AtomicLong();

    public Countdown(Decision decision, long checkpoints) {
        this.decision = decision;
        this.checkpoints = checkpoints;
    }

    /** One that only counts. */
    public static Countdown endless() {
        return new Countdown(Decision.CONTINUE, 0);
    }

    public long passed() {
        return passed.get();
    }

    @Override
    public void onProgress(Progress progress) {}

    @Override
    public Decision decision() {
        return passed.incrementAndGet() > checkpoints ? decision : Decision.CONTINUE;
    }
}
