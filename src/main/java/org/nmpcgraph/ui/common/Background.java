package org.nmpcgraph.ui.common;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;

/** Runs slow work off the JavaFX thread and hands its outcome back on it. */
public final class Background {
    private static final Executor DISK = Executors.newSingleThreadExecutor(Background::daemon);

    private Background() {}

    /** Cancelling the returned worker interrupts the work, and neither callback is then called. */
    public static <T> Worker<T> run(Callable<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
        return start(taskOf("", work), onResult, onRefusal);
    }

    /** For writing files: the work starts after all that was queued this way, so a later write always wins. */
    public static <T> void inTurn(Callable<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
        DISK.execute(reporting(taskOf("", work), onResult, onRefusal));
    }

    /** The same for work with no result. */
    public static void inTurn(Runnable work, Consumer<String> onRefusal) {
        inTurn(Executors.callable(work, true), done -> {}, onRefusal);
    }

    /** Blocks until the queued writes are done, as the process must before it ends. */
    public static void awaitWrites() {
        CompletableFuture.runAsync(() -> {}, DISK).join();
    }

    /**
     * Starts a task of the caller's own, such as one that reports progress.
     *
     * @param onRefusal receives the message of any failure. A fault of the program also goes to the error log.
     */
    public static <T> Worker<T> start(Task<T> task, Consumer<T> onResult, Consumer<String> onRefusal) {
        daemon(reporting(task, onResult, onRefusal)).start();
        return task;
    }

    private static <T> Task<T> reporting(Task<T> task, Consumer<T> onResult, Consumer<String> onRefusal) {
        task.setOnSucceeded(event -> onResult.accept(task.getValue()));
        task.setOnFailed(event -> fail(task.getException(), onRefusal));
        return task;
    }

    /** Runs one task at a time. One that is cancelled or replaced reports nothing, even if it had just ended. */
    public static final class Slot {
        private final ObjectProperty<@Nullable Worker<?>> current = new SimpleObjectProperty<>();

        /** The work in progress, or null. */
        public ObservableValue<@Nullable Worker<?>> current() {
            return current;
        }

        public ObservableValue<Boolean> busyProperty() {
            return current.map(worker -> true).orElse(false);
        }

        public <T> void start(Task<T> task, Consumer<T> onResult, Consumer<String> onRefusal) {
            cancel();
            current.set(task);
            Background.start(task, ifCurrent(task, onResult), ifCurrent(task, onRefusal));
        }

        /** The activity, such as "Opening a file", becomes the worker's message. */
        public <T> void run(String activity, Callable<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
            start(taskOf(activity, work), onResult, onRefusal);
        }

        public void cancel() {
            Worker<?> worker = current.get();
            current.set(null);
            if (worker != null) {
                worker.cancel();
            }
        }

        private <T> Consumer<T> ifCurrent(Worker<?> worker, Consumer<T> callback) {
            return outcome -> {
                if (worker.equals(current.get())) {
                    current.set(null);
                    callback.accept(outcome);
                }
            };
        }
    }

    private static <T> Task<T> taskOf(String activity, Callable<T> work) {
        return new Task<>() {
            @Override
            protected T call() throws Exception {
                updateMessage(activity);
                return work.call();
            }
        };
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "background");
        thread.setDaemon(true);
        return thread;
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
