package org.nmpcgraph.calibration.control;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to calibrate. The defaults need no tuning.
 *
 * @param threads changes the time taken and nothing else
 * @param timeLimit after which calibration stops and keeps the best so far; null for none
 */
public record CalibrationOptions(
        Method method, long seed, int threads, @Nullable Duration timeLimit) {

    private static final int MOST_THREADS = 256;

    public CalibrationOptions {
        if (threads < 1) {
            throw new IllegalArgumentException("Calibration needs at least one thread");
        }
    }

    public static CalibrationOptions defaults() {
        return new CalibrationOptions(Method.DEFAULT, 1, Runtime.getRuntime().availableProcessors(), null);
    }

    public CalibrationOptions withMethod(Method newMethod) {
        return new CalibrationOptions(newMethod, seed, threads, timeLimit);
    }

    public CalibrationOptions withSeed(long newSeed) {
        return new CalibrationOptions(method, newSeed, threads, timeLimit);
    }

    public CalibrationOptions withThreads(int newThreads) {
        return new CalibrationOptions(method, seed, Math.min(newThreads, MOST_THREADS), timeLimit);
    }

    public CalibrationOptions withTimeLimit(@Nullable Duration newLimit) {
        return new CalibrationOptions(method, seed, threads, newLimit);
    }
}
