package org.nmpcgraph.calibration.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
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
            setDaemon(true);
        }
    }

    /** Unwinds work to where it can hand over its best so far. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public Workers(CalibrationOptions options, CalibrationListener listener) {
        this.listener = listener;
        timeLimit = options.timeLimit();
        pool = Executors.newFixedThreadPool(options.threads(), Worker::new);
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** Throws if the user or the time limit says so: to {@link #unlessStopped}, or a {@link CancellationException}. */
    public void checkpoint() {
        listener.checkCancelled();
        if (stopped
                || listener.decision() == CalibrationListener.Decision.STOP_AND_KEEP
                || (timeLimit != null && elapsed().compareTo(timeLimit) > 0)) {
            stopped = true;
            throw new Stopped();
        }
    }

    /** Nothing if a checkpoint stops the work. */
    public <T> Optional<T> unlessStopped(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Stopped early) {
            return Optional.empty();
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
