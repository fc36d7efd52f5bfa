package org.nmpcgraph.calibration.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The threads of one calibration, and the user's say over them. Results come in order, whatever their number. */
public final class Workers implements AutoCloseable {
    private final CalibrationListener listener;
    private final ExecutorService pool;
    private final long began = System.nanoTime();
    private final @Nullable Duration timeLimit;
    private volatile boolean stopped;

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(task, "calibration");
        }
    }

    public Workers(CalibrationOptions options, CalibrationListener listener) {
        this.listener = listener;
        timeLimit = options.timeLimit();
        pool = Executors.newFixedThreadPool(options.threads(), task -> {
            Thread thread = new Worker(task);
            thread.setDaemon(true);
            return thread;
        });
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** Throws {@link Stopped} or {@link CancellationException} if the user or the time limit says so. */
    public void checkpoint() {
        checkCancelled();
        if (stopped
                || listener.decision() == CalibrationListener.Decision.STOP_AND_KEEP
                || (timeLimit != null && elapsed().compareTo(timeLimit) > 0)) {
            stopped = true;
            throw new Stopped();
        }
    }

    /** For work that must be done even after a stop. */
    public void checkCancelled() {
        if (listener.decision() == CalibrationListener.Decision.CANCEL
                || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Whether a checkpoint has cut work short. */
    public boolean stopped() {
        return stopped;
    }

    /** Runs the job on every item in parallel. A job that calls this again does that work itself. */
    public <T, R> List<R> map(List<T> items, Function<T, R> job) {
        if (Thread.currentThread() instanceof Worker) {
            return items.stream().map(job).toList();
        }
        List<Callable<R>> tasks =
                items.stream().<Callable<R>>map(item -> () -> job.apply(item)).toList();
        try {
            List<R> results = new ArrayList<>();
            for (Future<R> future : pool.invokeAll(tasks)) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
