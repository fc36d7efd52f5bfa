package org.nmpcgraph.ui.common;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.nmpcgraph.fault.InputException;

/** Runs slow work off the JavaFX thread and hands its outcome back on it. */
public final class Background {
    private Background() {}

    /** Cancelling the returned task interrupts the work, and neither callback is then called. */
    public static <T> Task<T> run(Callable<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
        return start(
                new Task<T>() {
                    @Override
                    protected T call() throws Exception {
                        return work.call();
                    }
                },
                onResult,
                onRefusal);
    }

    /**
     * Starts a task of the caller's own, such as one that reports progress.
     *
     * @param onRefusal receives the message of any failure. A fault of the program also goes to the error log.
     */
    public static <T> Task<T> start(Task<T> task, Consumer<T> onResult, Consumer<String> onRefusal) {
        task.setOnSucceeded(event -> onResult.accept(task.getValue()));
        task.setOnFailed(event -> fail(task.getException(), onRefusal));
        Thread thread = new Thread(task, "background");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static void fail(Throwable failure, Consumer<String> onRefusal) {
        if (failure instanceof InputException) {
            onRefusal.accept(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            onRefusal.accept("There is not enough memory for this. Try fewer rows or a smaller graph.");
        } else {
            onRefusal.accept("A fault in the program stopped this step.");
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
        }
    }
}
